import { once } from "node:events";
import { closeSync, openSync, writeFileSync } from "node:fs";
import { writeAtomically } from "./atomic-file.js";

/** NaN, null and undefined are missing values, written as empty cells. */
export type CsvValue = string | number | boolean | null | undefined;
export type CsvRows = Iterable<readonly CsvValue[]> | AsyncIterable<readonly CsvValue[]>;

const FORMULA_START = /^\s*[=+\-@]|^[\t\r]/;
/** A number or a `lat_lon` name may start with a minus sign, and can run nothing. */
const NUMERIC_TEXT = /^-[\d.]+(e[-+]?\d+)?(_-?[\d.]+)?$/;
const FLUSH_LENGTH: number = 1 << 16;

/** One cell. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function csvField(value: CsvValue): string {
  if (typeof value === "number") return Number.isNaN(value) ? "" : String(value);
  if (typeof value !== "string") return String(value ?? "");
  const text = FORMULA_START.test(value) && !NUMERIC_TEXT.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One row, with its line end. */
export function csvLine(values: readonly CsvValue[]): string {
  return `${values.map(csvField).join(",")}\n`;
}

async function* csvText(header: readonly string[], rows: CsvRows): AsyncGenerator<string> {
  let text = csvLine(header);
  for await (const row of rows) {
    text += csvLine(row);
    if (text.length >= FLUSH_LENGTH) {
      yield text;
      text = "";
    }
  }
  yield text;
}

/** Streams pieces of text to `path`, atomically, or to standard output when it is undefined or "-". */
export async function writeText(
  path: string | undefined,
  pieces: Iterable<string> | AsyncIterable<string>,
): Promise<void> {
  if (path === undefined || path === "-") {
    for await (const piece of pieces) {
      if (!process.stdout.write(piece)) await once(process.stdout, "drain");
    }
    return;
  }
  await writeAtomically(path, async (temporary) => {
    const descriptor = openSync(temporary, "w");
    try {
      for await (const piece of pieces) writeFileSync(descriptor, piece);
    } finally {
      closeSync(descriptor);
    }
  });
}

/** Streams a table as `writeText` does. */
export function writeCsv(path: string | undefined, header: readonly string[], rows: CsvRows): Promise<void> {
  return writeText(path, csvText(header, rows));
}
