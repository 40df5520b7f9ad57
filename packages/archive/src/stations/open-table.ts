import { readTable, type Table, TableError } from "@tauline/table";
import { plainText } from "@tauline/table/internal/cells/plain-text";
import { ArchiveError } from "../errors.js";
import type { Reading } from "../series/options.js";
import { findFirstRow, readBareTable } from "./bare-table.js";
import { withoutUnits } from "./column-names.js";
import { GHCN_COLUMNS, isFixedGhcn, isGhcnRow, readFixedGhcn } from "./ghcn.js";
import { separatorOf, splitLine } from "./text-lines.js";

/** A file's table, and the lines above its first row, which may give positions, units and codes. */
export interface StationTable {
  table: Table;
  above: string[];
}

const MOST_LINES_ABOVE = 2000;
/** The last line above the column names, in the Met Office's BADC-CSV and at NASA POWER. */
const END_OF_METADATA = /^[" ]*(data|-END HEADER-)[",;\s]*$/i;
const FLAG = /^(qc|flag|quality)$/i;
const SMHI_HEADER = /(Datum|dygn)\b.*Kvalitet\b/i;

/** SMHI writes remarks to the right of its first rows, beyond an empty column. */
function withoutRemarks(text: string, header: string): string {
  const separator = separatorOf(header);
  const width = splitLine(header, separator).indexOf("");
  if (width < 1) return text;
  const cell = `(?:"[^"\\n]*"|[^${separator}\\n]*)`;
  return text.replace(new RegExp(`^((?:${cell}[${separator}]){${width - 1}}${cell}).*`, "gm"), "$1");
}

function findTable(text: string, top: readonly string[], source: string, reading: Reading): Table {
  const { header, separator, decimal, dateOrder, missing, skip } = reading;
  const options = { source, separator, decimal, dateOrder, missing, skip };
  if (isFixedGhcn(top[0])) return readFixedGhcn(text, source);
  const isLong = top.some(isGhcnRow);
  const first = header || isLong ? findFirstRow(top, options) : undefined;
  if (first && isLong && (header || !first.hasHeader))
    return readBareTable(text, first, GHCN_COLUMNS, options);
  if (first && header) {
    if (header.length <= first.cells.length) return readBareTable(text, first, header, options);
    throw new ArchiveError(
      "invalid-option",
      `${reading.nameOption("header")} names ${header.length} columns, but line ${first.line} of ${source} has ${first.cells.length}.`,
      { option: "header" },
    );
  }

  const end = top.findIndex((line) => END_OF_METADATA.test(line));
  if (skip === undefined && end > 0 && /BADC-CSV|-BEGIN HEADER-/i.test(top.slice(0, end).join())) {
    const body = text.split("\n").map((line, i) => (i <= end || /\bend data\b/i.test(line) ? "" : line));
    return readTable(body.join("\n"), options);
  }
  const swedish = top.findIndex((line) => SMHI_HEADER.test(line));
  if (swedish >= 0)
    return readTable(withoutRemarks(text, top[swedish]), { ...options, skip: skip ?? swedish });
  return readTable(text, options);
}

/** Where every value is followed by a column of one name, such as `qc`, each is named after the value before it. */
function withOwnFlags(table: Table): Table {
  const names = table.names.map((name, j, all) =>
    j > 0 && FLAG.test(name) && all.indexOf(name) !== all.lastIndexOf(name)
      ? `${withoutUnits(all[j - 1])} ${name}`
      : name,
  );
  return { ...table, names };
}

/** Finds the table in the text of a station file. */
export function openTable(text: string, source: string, options: Reading): StationTable {
  const top = text.split("\n", MOST_LINES_ABOVE).map(plainText);
  try {
    const table = withOwnFlags(findTable(text, top, source, options));
    return { table, above: top.slice(0, table.lines[0] - 1) };
  } catch (error) {
    if (!(error instanceof TableError) || error.code !== "no-header") throw error;
    throw new ArchiveError(
      error.code,
      `${source} has no line of column names that matches its rows. Name its columns, in order, with ${options.nameOption("header")}.`,
      { option: "header" },
    );
  }
}
