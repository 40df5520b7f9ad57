import { readTable, type Table, TableError } from "@tauline/table";
import { plainText } from "@tauline/table/internal/cells/plain-text";
import { ArchiveError } from "../errors.js";
import type { Reading } from "../series/options.js";
import { GHCN_COLUMNS, isFixedGhcn, isGhcnRow, readFixedGhcn } from "./ghcn.js";
import { separatorOf, splitLine } from "./text-lines.js";

/** A file's table, and the lines above its first row, which may give positions, units and codes. */
export interface StationTable {
  table: Table;
  above: string[];
}

const MOST_LINES_ABOVE = 2000;
/** The last line above the column names, in the Met Office's BADC-CSV and at NASA POWER. */
const END_OF_METADATA = /^"?(data|-END HEADER-)"?[,;\s]*$/;
const SMHI_HEADER = /^"?(Från )?Datum\b.*Kvalitet/;

/** A row of data has a date, or else a year among other numbers. */
function isRow(line: string): boolean {
  const cells = splitLine(line, separatorOf(line));
  const numbers = cells.filter((cell) => /^[-+]?\d[-\d.,:/ TZ]*$/.test(cell));
  const isDated = numbers.length > 1 ? /\d{4}/.test(numbers.join()) : /^[-\d./]{8}/.test(numbers[0] ?? "");
  return (
    isDated && !line.startsWith("#") && 3 * numbers.length >= cells.filter((cell) => cell.length > 2).length
  );
}

function read(text: string, source: string, options: Reading): Table {
  const { separator, decimal, dateOrder, missing, skip } = options;
  return readTable(text, { source, separator, decimal, dateOrder, missing, skip });
}

/** Reads the rows from line `first`, counted from 0, under the given names. Columns without one are not used. */
function readBare(
  text: string,
  top: readonly string[],
  first: number,
  names: readonly string[],
  source: string,
  options: Reading,
): Table {
  const separator = options.separator ?? separatorOf(top[first]);
  const width = splitLine(top[first], separator).length;
  if (names.length > width && names !== GHCN_COLUMNS) {
    throw new ArchiveError(
      "invalid-option",
      `${options.nameOption("header")} names ${names.length} columns, but line ${first + 1} of ${source} has ${width}.`,
      { option: "header" },
    );
  }
  const header = Array.from({ length: width }, (_, j) => names[j]?.trim() || `unnamed ${j + 1}`)
    .map((name) => `"${name.replaceAll('"', '""')}"`)
    .join(separator);
  const start = top.slice(0, first).reduce((length, line) => length + line.length + 1, 0);
  const headed = `${"\n".repeat(first)}${header}\n${text.slice(start)}`;
  // The header is no line of the file, so every line after it is counted one too high.
  const renumber = (message: string): string =>
    message
      .replace(/the header on line \d+/, "the first row")
      .replace(/(?<=\bline )\d+/, (line) => String(Number(line) - 1));
  try {
    const table = read(headed, source, { ...options, separator, skip: first });
    return { ...table, lines: table.lines.map((line) => line - 1), notes: table.notes.map(renumber) };
  } catch (error) {
    if (!(error instanceof TableError) || error.details.line === undefined) throw error;
    throw new TableError(error.code, renumber(error.message), {
      ...error.details,
      line: error.details.line - 1,
    });
  }
}

/** SMHI writes remarks to the right of its first rows, beyond an empty column. */
function withoutRemarks(text: string, header: string): string {
  const separator = separatorOf(header);
  const width = splitLine(header, separator).indexOf("");
  if (width < 1) return text;
  const cell = `(?:"[^"\\n]*"|[^${separator}\\n]*)`;
  return text.replace(new RegExp(`^((?:${cell}[${separator}]){${width - 1}}${cell}).*`, "gm"), "$1");
}

function findTable(text: string, top: readonly string[], source: string, options: Reading): Table {
  const { header, skip } = options;
  if (isFixedGhcn(top[0])) return readFixedGhcn(text, source);
  const first = top.findIndex((line, i) => i >= (skip ?? 0) && isRow(line));
  const isBare = first >= 0 && top.slice(skip ?? 0, first).every((line) => !/\p{L}/u.test(line));
  if (isBare && isGhcnRow(splitLine(top[first], separatorOf(top[first]))))
    return readBare(text, top, first, GHCN_COLUMNS, source, options);
  if (header && first >= 0) return readBare(text, top, first, header, source, options);

  const end = top.findIndex((line) => END_OF_METADATA.test(line));
  if (end > 0 && /BADC-CSV|-BEGIN HEADER-/.test(top.slice(0, end).join()))
    return read(text.replace(/^"?end data"?[,;\s]*$/m, ""), source, { ...options, skip: skip ?? end + 1 });
  const swedish = top.findIndex((line) => SMHI_HEADER.test(line));
  if (swedish >= 0)
    return read(withoutRemarks(text, top[swedish]), source, { ...options, skip: skip ?? swedish });
  return read(text, source, options);
}

/** Finds the table in the text of a station file. */
export function openTable(text: string, source: string, options: Reading): StationTable {
  const top = text.split("\n", MOST_LINES_ABOVE);
  try {
    const table = findTable(text, top, source, options);
    return { table, above: top.slice(0, table.lines[0] - 1).map(plainText) };
  } catch (error) {
    if (!(error instanceof TableError) || error.code !== "no-header") throw error;
    throw new ArchiveError(
      error.code,
      `${source} has no line of column names that matches its rows. Name its columns, in order, with ${options.nameOption("header")}.`,
      { option: "header" },
    );
  }
}
