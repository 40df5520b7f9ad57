import { columnKind, numberColumn, textColumn } from "@tauline/table";
import { ArchiveError } from "../errors.js";
import { plural } from "../wording.js";
import { flagTest } from "./agencies.js";
import { simple } from "./column-names.js";
import { joinHalfDays } from "./half-days.js";
import { legendCode } from "./legend.js";
import { isPrecipitation, type Sheet } from "./sheet.js";

/** An amount too small to measure. */
const TRACE = /^(t|tr\.?|trace|ip|< ?0[.,]\d+)$/i;

/** A column's numbers, with 0 for each trace that is written in letters, and NaN for each M. */
function readNumbers({ table }: Sheet, column: string): { values: Float64Array; traces: Set<number> } {
  if (columnKind(table, column) === "number")
    return { values: numberColumn(table, column), traces: new Set() };
  const cells = textColumn(table, column);
  const traces = new Set(cells.flatMap((cell, row) => (TRACE.test(cell ?? "") ? [row] : [])));
  const readWith = (more: Iterable<string>): Float64Array => {
    const missing = [...(table.options.missing ?? []), "M", ...more];
    return numberColumn({ ...table, options: { ...table.options, missing } }, column);
  };
  const values = readWith(new Set([...traces].map((row) => cells[row] as string)));
  return { values, traces };
}

/** Some agencies write -1 for no precipitation, and others for a gap. Either guess would bias the share of wet days. */
function refuseMinusOne({ table, rows, options }: Sheet, column: string, values: Float64Array): void {
  const row = rows.find((each) => values[each] === -1);
  if (row === undefined) return;
  throw new ArchiveError(
    "invalid-values",
    `${table.source}, line ${table.lines[row]}: ${column} is -1, which may mean a dry day or a missing value. If it is a dry day, replace it with 0. If it is missing, give ${options.nameOption("missing", "-1")}.`,
    { line: table.lines[row] },
  );
}

/** The values of one column on the sheet's rows, with codes and flagged days missing, and traces 0. */
export function readValues(sheet: Sheet, column: string): Float64Array {
  const { table, above, rows, agency, options, notes } = sheet;
  const element = simple(sheet.columns.element ?? column);
  const { values: written, traces } = readNumbers(sheet, column);
  const code = legendCode(above) ?? agency?.code?.(element);
  const trace = agency?.traces?.test(element) ? -1 : undefined;
  const dry = agency?.dry?.test(element) ? -1 : undefined;
  const isFlagged = flagTest(agency, table, element);

  const values = new Float64Array(table.rows).fill(Number.NaN);
  const counts = { codes: 0, traces: 0, dry: 0, flagged: 0, negative: 0 };
  for (const row of rows) {
    const isTrace = written[row] === trace || traces.has(row);
    const value = isTrace || written[row] === dry ? 0 : written[row];
    if (value === code) counts.codes++;
    if (value === code || Number.isNaN(value)) continue;
    const flagged = isFlagged(row);
    if (flagged) counts.flagged++;
    if (flagged && !options.keepFlagged) continue;
    if (isTrace) counts.traces++;
    if (written[row] === dry) counts.dry++;
    if (value < 0 && value > -9) counts.negative++;
    values[row] = value;
  }
  // Only an amount has traces. In a column that goes below zero, reading the cell says that it is not a number.
  if (counts.negative > 0 && rows.some((row) => traces.has(row))) numberColumn(table, column);
  if (isPrecipitation(sheet, column)) refuseMinusOne(sheet, column, values);

  const path = table.source;
  const some = (count: number): string => plural(count, "value is", "values are");
  notes.count(path, counts.codes, (n) => `${some(n)} the code ${code}, and taken to be missing.`);
  notes.count(path, counts.traces, (n) => `${some(n)} a trace, and taken to be 0.`);
  notes.count(path, counts.dry, (n) => `${some(n)} -1, which means none, and taken to be 0.`);
  const fate = options.keepFlagged
    ? "and kept as asked"
    : `and taken to be missing; ${options.nameOption("keepFlagged")} keeps flagged values`;
  notes.count(path, counts.flagged, (n) => `${some(n)} flagged as unreliable, ${fate}.`);
  if (agency?.name === "MIDAS") {
    const halves = joinHalfDays(sheet, column, values);
    notes.count(path, halves, (n) => `${some(n)} for only part of a day, and taken to be missing.`);
  }
  return values;
}
