import { type ReadTableOptions, readTable, type Table, TableError } from "@tauline/table";
import { forEachRecord, type TextRecord } from "@tauline/table/internal/reading/records";
import { separatorOf } from "./text-lines.js";

/** Where the rows of a file begin. */
export interface FirstRow extends TextRecord {
  separator: string;
  /** A line of as many cells stands right above it. */
  hasHeader: boolean;
}

const VALUE = /^[-+−.]?\d|^\p{L}{3,9}\.?[- ]\d/u;

/** The first row is the first line that has numbers and dates where a line from further down has them. */
export function findFirstRow(top: readonly string[], options: ReadTableOptions): FirstRow | undefined {
  const skip = options.skip ?? 0;
  const lines = top.slice(skip).filter((line) => /\d/.test(line) && !line.startsWith("#"));
  const usual = lines[Math.floor(0.8 * lines.length)];
  if (usual === undefined) return undefined;
  const separator = options.separator ?? separatorOf(usual);
  const records: TextRecord[] = [];
  forEachRecord(top.slice(skip).join("\n"), separator, skip + 1, (record) => {
    if (record.cells.some(Boolean) && !record.cells[0].startsWith("#")) records.push(record);
  });
  const model = records[Math.floor(0.8 * records.length)]?.cells ?? [];
  const columns = model.flatMap((cell, j) => (VALUE.test(cell) ? [j] : []));
  const first = records.findIndex(
    ({ cells }) =>
      2 * columns.filter((j) => VALUE.test(cells[j] ?? "")).length >= columns.length &&
      cells.length >= model.length,
  );
  if (first < 0 || columns.length === 0) return undefined;
  const hasHeader = (records[first - 1]?.cells.filter(Boolean).length ?? 0) >= Math.min(4, model.length);
  return { ...records[first], separator, hasHeader };
}

/** Reads the rows from `first` on, under the given names. Columns without one are not used. */
export function readBareTable(
  text: string,
  first: FirstRow,
  names: readonly string[],
  options: ReadTableOptions,
): Table {
  const { separator } = first;
  const above = text.split("\n", first.line - 1);
  const header = first.cells.map(
    (_, j) => `"${(names[j]?.trim() || `unnamed ${j + 1}`).replaceAll('"', '""')}"`,
  );
  const start = above.reduce((length, line) => length + line.length + 1, 0);
  const headed = `${"\n".repeat(above.length)}${header.join(separator)}\n${text.slice(start)}`;
  // The header is no line of the file, so every line after it is counted one too high.
  const renumber = (message: string): string =>
    message
      .replace(/the header on line \d+/, "the first row")
      .replace(/(?<=\bline )\d+/, (line) => String(Number(line) - 1));
  try {
    const table = readTable(headed, { ...options, separator, skip: above.length });
    const notes = table.notes.map(renumber);
    if (above.join("").trim() !== "")
      notes.push(`${table.source}: the rows begin on line ${first.line}; the lines above were left out.`);
    return { ...table, lines: table.lines.map((line) => line - 1), notes };
  } catch (error) {
    if (!(error instanceof TableError) || error.details.line === undefined) throw error;
    throw new TableError(error.code, renumber(error.message), {
      ...error.details,
      line: error.details.line - 1,
    });
  }
}
