import { readFileSync, statSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { ArchiveError, explainFileError } from "../errors.js";

const MAX_MEGABYTES = 500;
const MAX_BYTES = MAX_MEGABYTES * 2 ** 20;

function tooLarge(subject: string): ArchiveError {
  return new ArchiveError(
    "too-large",
    `${subject} is over the limit of ${MAX_MEGABYTES} MB. Keep only the rows and columns in use.`,
  );
}

function unpack(bytes: Buffer, path: string): Uint8Array {
  // A gzip file ends with its unpacked size, modulo 4 GiB. That allows a quick refusal, though a cut file has no size.
  if (bytes.length > 2 ** 24 && bytes.readUInt32LE(bytes.length - 4) > MAX_BYTES)
    throw tooLarge(`${path} is cut short or, once unpacked,`);
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_BYTES });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE")
      throw tooLarge(`${path}, once unpacked,`);
    throw new ArchiveError(
      "damaged-file",
      `Cannot unpack ${path}: it is damaged or cut short (${(error as Error).message}). Download it again.`,
    );
  }
}

/** The bytes of a CSV file, unpacked if it is gzipped, unless it is too large to read. */
export function readTableBytes(path: string): Uint8Array {
  try {
    if (statSync(path).size > MAX_BYTES) throw tooLarge(path);
    const bytes = readFileSync(path);
    return bytes[0] === 0x1f && bytes[1] === 0x8b ? unpack(bytes, path) : bytes;
  } catch (error) {
    throw explainFileError(error, "read", path);
  }
}
