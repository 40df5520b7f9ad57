import { readFileSync, statSync } from "node:fs";
import { type DateOrder, readTable, type Table, TableError } from "@tauline/table";
import { ArchiveError, explainFileError } from "../errors.js";

/** The parsed options of `addTableOptions`. */
export interface TableFlags {
  encoding?: string;
  separator?: string;
  decimal?: "." | ",";
  dateOrder?: DateOrder;
  missing?: string[];
  skipLines?: number;
  /** Each command declares this one itself, since it means more than how to read a cell. */
  calendar?: string;
}

const MAX_MEGABYTES = 500;

/** The flag for each option of `readTable`. */
const FLAGS: Readonly<Record<string, string>> = {
  encoding: "--encoding NAME",
  separator: "--separator MARK",
  decimal: "--decimal point or --decimal comma",
  dateOrder: "--date-order dmy or --date-order mdy",
  missing: "--missing TEXT",
  skip: "--skip-lines N",
  calendar: "--calendar NAME",
};

/** Runs `work`, and adds to a table's error the flag that settles it. */
export function withTableFlags<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof TableError) || !error.details.option) throw error;
    const message = `${error.message.replace(/\.$/, "")} (${FLAGS[error.details.option]}).`;
    throw new ArchiveError(error.code, message, { ...error.details });
  }
}

function readBytes(path: string): Uint8Array {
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

export function parseTable(bytes: Uint8Array, source: string, flags: TableFlags): Table {
  const { encoding, separator, decimal, dateOrder, missing, skipLines: skip, calendar } = flags;
  return withTableFlags(() =>
    readTable(bytes, { source, encoding, separator, decimal, dateOrder, missing, skip, calendar }),
  );
}

/** Reads a CSV file, and leaves its notes to the caller. */
export function readTableFile(path: string, flags: TableFlags): Table {
  return parseTable(readBytes(path), path, flags);
}
