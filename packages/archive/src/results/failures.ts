import { isInputError } from "../errors.js";
import { listSome, plural } from "../wording.js";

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
  /** A stable word, such as `no-values` or `too-few-years`. */
  status: string;
  reason: string;
}

/** A location that is in a file only to fill its grid. */
export const LEFT_OUT: Failure = { status: "left-out", reason: "It is not among the locations of this run." };

/** Whether what `read` gave is the reason for a missing result. */
export function isFailure(result: object): result is Failure {
  return "status" in result;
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

const FAULTS_OF_THE_CALL = /^(invalid-option|invalid-length|years-outside-.*)$/;

/** Turns an error about one location's series into its result. An error that would recur everywhere is thrown. */
export function failureOf(error: unknown): Failure {
  const numerical = isInputError(error) && /^(Projection|Quantreg)Error$/.test(error.name);
  if (!numerical || FAULTS_OF_THE_CALL.test(error.code)) throw error;
  return { status: STATUSES.includes(error.code) ? error.code : "failed", reason: error.message };
}

/** The locations that have no result. */
export function listFailures(
  total: number,
  failure: (location: number) => Failure | null,
): Map<number, Failure> {
  const failures = new Map<number, Failure>();
  for (let location = 0; location < total; location++) {
    const found = failure(location);
    if (found) failures.set(location, found);
  }
  return failures;
}
