import { isInputError } from "@tauline/archive/internal/errors";
import { type Failure, STATUSES } from "@tauline/archive/internal/results/failures";
import { listSome } from "@tauline/archive/internal/wording";
import { UsageError } from "../shell/errors.js";

const LIBRARY_OPTIONS = /\b(q(Norm|Bulk|Tail)|(norm|bulk|tail|obs)Df|baseYears|blockSize)\b/g;
const FAULTS_OF_THE_CALL = /^(invalid-option|invalid-length|years-outside-.*)$/;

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
