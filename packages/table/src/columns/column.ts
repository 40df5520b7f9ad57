import { parseDateText } from "../cells/date-text.js";
import { isMissingText, isMissingValue } from "../cells/missing.js";
import { isDecoratedNumber, isNumberText } from "../cells/number-text.js";
import { unpackCells } from "../cells/packed-cells.js";
import { plainNumbers } from "../cells/plain-numbers.js";
import { plainText } from "../cells/plain-text.js";
import { TableError, type TableErrorCode } from "../errors.js";
import type { ColumnKind, Table } from "../types.js";

/** The columns with this name, else those that differ only in case or as R would rename them. */
function columnsNamed({ names }: Table, name: string): number[] {
  const wanted = plainText(name);
  const loose = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}_]/gu, ".");
  const find = (matches: (other: string) => boolean): number[] =>
    names.flatMap((other, j) => (matches(other) ? [j] : []));
  const exact = find((other) => other === wanted);
  return exact.length > 0 ? exact : find((other) => loose(other) === loose(wanted));
}

export function hasColumn(table: Table, name: string): boolean {
  return columnsNamed(table, name).length > 0;
}

export function columnIndex(table: Table, name: string): number {
  const { names, source } = table;
  const found = columnsNamed(table, name);
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    const message = `${source} has ${found.length} columns named ${JSON.stringify(name)}. Rename all but one.`;
    throw new TableError("duplicate-column", message, { column: name });
  }
  const listed = names.slice(0, 30).map((other) => JSON.stringify(other));
  const message = `${source} has no column ${JSON.stringify(name)}. Its columns are ${listed.join(", ")}${names.length > 30 ? ", ..." : "."}`;
  throw new TableError("unknown-column", message, { column: name });
}

/** A column's cells as text, with the caller's own missing-value spellings blanked. */
export function cellsOf(table: Table, name: string): string[] {
  const cells = unpackCells(table.packed[columnIndex(table, name)]);
  const { missing = [] } = table.options;
  if (missing.length === 0) return cells;
  // -999 also stands for -999.0 and -999,00.
  const canonical = (cell: string): string =>
    cell.replace(/^(-?\d+)[.,](\d*?)0{0,2}$/, (_, whole, part) =>
      /^0*$/.test(part) ? whole : `${whole}.${part}`,
    );
  const spellings = new Set(missing.map(plainText).map(canonical));
  return cells.map((cell) => (spellings.has(canonical(cell)) ? "" : cell));
}

/** A column's numbers if they are all in the plainest form, and no option changes their meaning. */
export function quickNumbers(table: Table, name: string): Float64Array | undefined {
  const { decimal, missing = [] } = table.options;
  return decimal === "," || missing.length > 0
    ? undefined
    : plainNumbers(table.packed[columnIndex(table, name)], table.rows);
}

/** An error about one cell: `problem` continues the sentence that starts with its value. */
export function cellError(
  code: TableErrorCode,
  table: Table,
  cell: { readonly column: string; readonly row: number; readonly value: string },
  problem: string,
  option?: string,
): TableError {
  const { column, row, value } = cell;
  const line = table.lines[row];
  const place = `${table.source}, line ${line}, column ${JSON.stringify(column)}`;
  return new TableError(code, `${place}: ${JSON.stringify(value.slice(0, 60))} ${problem}`, {
    column,
    line,
    value,
    option,
  });
}

/** What a column holds. One stray word does not turn a column of numbers into categories: it is "mixed". */
export function columnKind(table: Table, name: string): ColumnKind {
  if (quickNumbers(table, name)?.some(Number.isFinite)) return "number";
  let present = 0;
  let numbers = 0;
  let dates = 0;
  let decorated = 0;
  for (const cell of cellsOf(table, name)) {
    if (isNumberText(cell)) numbers++;
    else if (isMissingValue(cell)) continue;
    else if (parseDateText(cell)) dates++;
    else if (isDecoratedNumber(cell)) decorated++;
    present++;
  }
  if (present === 0) return "empty";
  if (numbers === present) return "number";
  if (dates === present) return "date";
  return 2 * (numbers + dates + decorated) > present ? "mixed" : "text";
}

/** A column as trimmed text; null where it is missing. */
export function textColumn(table: Table, name: string): (string | null)[] {
  return cellsOf(table, name).map((cell) => (isMissingText(cell) ? null : cell));
}
