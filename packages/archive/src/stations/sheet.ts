import { type Table, textColumn } from "@tauline/table";
import { ArchiveError } from "../errors.js";
import type { Reading } from "../series/options.js";
import { listSome } from "../wording.js";
import { type Agency, findAgency } from "./agencies.js";
import { bare, findName, findSynonym, simple } from "./column-names.js";
import { findKeys, findValues, type Keys, type ValueColumns } from "./csv-columns.js";
import { readDates, type WrittenDates } from "./csv-dates.js";
import type { FileNotes } from "./file-notes.js";
import type { StationTable } from "./open-table.js";

/** A file's table, with the part that each column plays and the rows that are wanted. */
export interface Sheet extends StationTable {
  keys: Keys;
  columns: ValueColumns;
  rows: number[];
  dates: WrittenDates;
  agency: Agency | undefined;
  options: Reading;
  notes: FileNotes;
}

/** Whether a column of values has one of the names that agencies give precipitation. */
export function isPrecipitation({ table, columns }: Sheet, column: string): boolean {
  const names = columns.element === undefined ? table.names : [columns.element];
  const label = columns.element ?? column;
  return (
    simple(label) === "pr" || findSynonym([label], "pr") !== undefined || findSynonym(names, "pr") === label
  );
}

/** The rows that `select` keeps, where it names a column. */
function selectRows(table: Table, { select = {} }: Reading, used: Set<string>): number[] {
  let rows = Array.from({ length: table.rows }, (_, row) => row);
  for (const [name, words] of Object.entries(select)) {
    if (!table.names.includes(name)) continue;
    const cells = textColumn(table, name);
    const unknown = words.find((word) => !cells.includes(word));
    if (unknown !== undefined) {
      const values = [...new Set(cells)].filter((cell) => cell !== null);
      throw new ArchiveError(
        "empty-selection",
        `No row of ${table.source} has ${name} = ${unknown}. Its values are: ${listSome(values)}.`,
      );
    }
    rows = rows.filter((row) => words.includes(cells[row] as string));
    used.add(name);
  }
  return rows;
}

/** Works out what a table's columns and rows are. The keys of `select` that chose rows are added to `used`. */
export function toSheet(file: StationTable, options: Reading, notes: FileNotes, used: Set<string>): Sheet {
  const { table } = file;
  const keys = findKeys(table, options);
  if (!keys) {
    throw new ArchiveError(
      "no-dates",
      `${table.source} has no dates. It needs a column named date, or columns named year, month and day. Its columns are: ${listSome(table.names, 12)}.`,
    );
  }
  const agency = findAgency(table, keys);
  if (agency?.name === "Environment Canada") {
    keys.lat ??= findName(table.names, "y");
    keys.lon ??= findName(table.names, "x");
  }
  let rows = selectRows(table, options, used);
  const columns = findValues(table, keys, rows, options);
  if (columns.element !== undefined) {
    const cells = textColumn(table, keys.element as string);
    const spellings = new Set(
      [...new Set(cells)].filter((cell) => bare(cell ?? "") === bare(columns.element ?? "")),
    );
    rows = rows.filter((row) => spellings.has(cells[row]));
  }
  const label = columns.element ?? columns.names[0];
  if (
    !columns.wide &&
    options.variable !== undefined &&
    ![simple(options.variable), "value"].includes(simple(label))
  )
    notes.add(table.source, `${label} is read as ${options.variable}.`);
  return { ...file, keys, columns, rows, dates: readDates(table, keys), agency, options, notes };
}
