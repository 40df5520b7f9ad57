import { isInputError, UsageError } from "../shell/errors.js";
import { listSome, plural } from "../shell/notes.js";

/** A location's status is its index here. The numbers are stored in files, so the list only grows at its end. */
export const STATUSES: readonly string[] = [
  "ok",
  "no-values",
  "invalid-values",
  "too-few-years",
  "too-few-values",
  "too-few-exceedances",
  "singular-design",
  "no-spread",
  "no-fit",
  "left-out",
  "failed",
];

/** Why a location has no result. */
export interface Failure {
  /** One of `STATUSES`. */
  status: string;
  reason: string;
}

/** A location that is in a file only to fill its grid. */
export const LEFT_OUT: Failure = { status: "left-out", reason: "It is not among the locations of this run." };

const LIBRARY_OPTIONS = /\b(q(Norm|Bulk|Tail)|(norm|bulk|tail|obs)Df|baseYears|blockSize)\b/g;
const FAULTS_OF_THE_CALL = /^(invalid-option|invalid-length|years-outside-.*)$/;

export function isFailure(result: object): result is Failure {
  return "status" in result;
}

/** The flag of an option: `normDf` is `--norm-df`. */
export function flagName(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** Restates a message of the library in terms of flags. */
export function inFlags(message: string): string {
  return message
    .replace(LIBRARY_OPTIONS, flagName)
    .replace(/Give lat\.$/, "Give its position in the file, or with --lat and --lon.");
}

/** Turns an error about one location's series into its result. An error that would recur everywhere is thrown. */
export function toFailure(error: unknown): Failure {
  const numerical = isInputError(error) && /^(Projection|Quantreg)Error$/.test(error.name);
  if (!numerical || FAULTS_OF_THE_CALL.test(error.code)) throw error;
  return { status: STATUSES.includes(error.code) ? error.code : "failed", reason: inFlags(error.message) };
}

/** The library knows no files or flags. This names both in what it refuses. */
export async function namingFiles<T>(files: readonly string[], work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!isInputError(error) || (error.name as string) !== "ProjectionError") throw error;
    throw new UsageError(error.code, `${listSome(files, 3)}: ${inFlags(error.message)}`, error.details);
  }
}

/** One sentence or two for each kind of failure, with the reason of its first location. */
export function describeFailures(
  failures: ReadonlyMap<number, Failure>,
  label: (location: number) => string,
): string[] {
  const groups = new Map<string, number[]>();
  for (const [location, { status }] of failures) {
    if (status === LEFT_OUT.status) continue;
    if (!groups.has(status)) groups.set(status, []);
    groups.get(status)?.push(location);
  }
  return [...groups.values()].map((locations) => {
    const reason = failures.get(locations[0])?.reason;
    if (locations.length === 1) return `${label(locations[0])}: ${reason}`;
    return `${plural(locations.length, "location")} (${listSome(locations.map(label), 5)}). At the first: ${reason}`;
  });
}
