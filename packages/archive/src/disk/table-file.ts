import { readFileSync, statSync } from "node:fs";
import { ArchiveError, explainFileError } from "../errors.js";

const MAX_MEGABYTES = 500;

/** The bytes of a CSV file, unless it is too large to read. */
export function readTableBytes(path: string): Uint8Array {
  try {
    if (statSync(path).size <= MAX_MEGABYTES * 2 ** 20) return readFileSync(path);
  } catch (error) {
    throw explainFileError(error, "read", path);
  }
  throw new ArchiveError(
    "too-large",
    `${path} is over the limit of ${MAX_MEGABYTES} MB. Keep only the columns in use.`,
  );
}
