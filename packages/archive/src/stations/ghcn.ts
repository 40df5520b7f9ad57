import { columnKind, numberColumn, type Table, tableFromColumns, textColumn } from "@tauline/table";
import { ArchiveError } from "../errors.js";
import { findName, simple } from "./column-names.js";

// NOAA's GHCN-Daily. The archive's own files are in tenths, but its download services write the same column names over
// degrees Fahrenheit and inches, or degrees Celsius and millimetres.

/** The columns of the files by station and by year, which have no header. */
export const GHCN_COLUMNS: readonly string[] =
  "ID DATE ELEMENT DATA_VALUE M_FLAG Q_FLAG S_FLAG OBS_TIME".split(" ");

const ID = /^(GHCND:)?[A-Z]{2}(?=.*\d{2})[\w-]{9}$/;
const TEMPERATURE = /^t(max|min|avg|obs)$/;
/** No air is hotter than this in degrees Fahrenheit, or colder than minus this. */
const MOST_FAHRENHEIT = 140;
/** So many values are whole, or whole tenths, by their units and not by chance. */
const TELLING = 20;

type System = "tenths" | "metric" | "standard";
const UNITS: [RegExp, Record<System, string>][] = [
  [TEMPERATURE, { tenths: "0.1 degC", metric: "degC", standard: "degF" }],
  [/^prcp$/, { tenths: "0.1 mm", metric: "mm", standard: "in" }],
  [/^(snow|snwd)$/, { tenths: "mm", metric: "mm", standard: "in" }],
  [/^(awnd|wsf[125g])$/, { tenths: "0.1 m s-1", metric: "m s-1", standard: "mph" }],
];

export function isGhcnId(id: string | null | undefined): boolean {
  return ID.test(id ?? "");
}

/** Whether a line starts with an id, a date and an element. */
export function isGhcnRow(line: string): boolean {
  const [, id] = /^[" ]*(\S{11})[" ]*([,;\t| ])[^a-z]{8,14}\2[" ]*[A-Z][A-Z\d]{3}[" ]*\2/.exec(line) ?? [];
  return isGhcnId(id);
}

/** Whether a line is of a .dly file, which has a month of one element on each line. */
export function isFixedGhcn(line: string): boolean {
  return isGhcnId(line.slice(0, 11)) && /^\d{6}[A-Z][A-Z\d]{3}[-\d ]{4}\d/.test(line.slice(11));
}

/** A .dly file as a table with a row for each day. A day has five characters of value, and three flags. */
export function readFixedGhcn(text: string, source: string): Table {
  const columns: Record<string, string[]> = { ID: [], DATE: [], ELEMENT: [], DATA_VALUE: [], Q_FLAG: [] };
  const lines: number[] = [];
  for (const [i, line] of text.split("\n").entries()) {
    if (line.trim() === "") continue;
    if (!isFixedGhcn(line) || line.length < 266) {
      const message = `${source}, line ${i + 1}: this is not a whole month of a GHCN-Daily file. Download the file again.`;
      throw new ArchiveError("damaged-file", message);
    }
    for (let day = 1, at = 21; day <= 31; day++, at += 8) {
      if (line.startsWith("-9999", at)) continue;
      columns.ID.push(line.slice(0, 11));
      columns.DATE.push(line.slice(11, 17) + String(day).padStart(2, "0"));
      columns.ELEMENT.push(line.slice(17, 21));
      columns.DATA_VALUE.push(line.slice(at, at + 5));
      columns.Q_FLAG.push(line.charAt(at + 6));
      lines.push(i + 1);
    }
  }
  return { ...tableFromColumns(columns, { source }), lines: Int32Array.from(lines) };
}

/** The system of units that a file with a column for each element is in, if its values leave no doubt. */
function systemOf(table: Table): System | undefined {
  const valuesOf = (pattern: RegExp): number[] =>
    table.names
      .filter((name) => pattern.test(simple(name)) && columnKind(table, name) === "number")
      .flatMap((name) => Array.from(numberColumn(table, name).filter((value) => Math.abs(value) < 999)));
  const inSteps = (values: number[], step: number): boolean =>
    values.every((value) => Math.abs(value / step - Math.round(value / step)) < 1e-6);
  const degrees = valuesOf(TEMPERATURE);
  const rain = valuesOf(/^prcp$/).filter((value) => value > 0);
  const column = findName(table.names, "prcp");
  // A dry file shows inches only by how its zeros are written.
  const isDryInInches =
    rain.length === 0 && column !== undefined && textColumn(table, column).includes("0.00");

  // A few stray values prove nothing.
  const fractions = degrees.filter((value) => !Number.isInteger(value)).length;
  if (fractions > 0) return fractions > degrees.length / 4 && inSteps(rain, 0.1) ? "metric" : undefined;
  const large = degrees.filter((value) => Math.abs(value) > MOST_FAHRENHEIT).length > degrees.length / 50;
  if (large) return inSteps(rain, 1) ? "tenths" : undefined;
  if (!inSteps(rain, 0.1)) return inSteps(rain, 0.01) ? "standard" : undefined;
  if (isDryInInches && degrees.length >= TELLING) return "standard";
  if (rain.length < TELLING) return undefined;
  if (inSteps(rain, 1)) return "tenths";
  return inSteps(rain, 0.1) && degrees.length === 0 ? "metric" : undefined;
}

/** The units of an element, or undefined if the file does not show them. */
export function ghcnUnits(table: Table, element: string): string | undefined {
  const system = findName(table.names, "element") === undefined ? systemOf(table) : "tenths";
  return system && UNITS.find(([pattern]) => pattern.test(element))?.[1][system];
}
