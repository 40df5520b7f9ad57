import { isInputError } from "@tauline/archive/internal/errors";
import { type Failure, failureOf } from "@tauline/archive/internal/results/failures";
import { listSome } from "@tauline/archive/internal/wording";
import { UsageError } from "../shell/errors.js";
import { flagName } from "./flag-names.js";

const LIBRARY_OPTIONS = /\b(q(Norm|Bulk|Tail)|(norm|bulk|tail|obs)Df|baseYears|blockSize)\b/g;

/** Restates a message of the library in terms of flags. */
export function inFlags(message: string): string {
  return message
    .replace(LIBRARY_OPTIONS, flagName)
    .replace(/Give lat\.$/, "Give its position in the file, or with --lat and --lon.");
}

/** `failureOf`, in terms of flags. */
export function toFailure(error: unknown): Failure {
  const { status, reason } = failureOf(error);
  return { status, reason: inFlags(reason) };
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
