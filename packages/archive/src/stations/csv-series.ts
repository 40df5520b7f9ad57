import { type Calendar, parseCalendar } from "@tauline/calendar";
import type { SeriesInput, StationLayout } from "@tauline/netcdf";
import { columnKind, numberColumn, readTable, type Table, textColumn } from "@tauline/table";
import { readTableBytes } from "../disk/table-file.js";
import { ArchiveError } from "../errors.js";
import type { Reading } from "../series/options.js";
import { listSome, plural } from "../wording.js";
import { findKeys, findValues, type Keys, withoutUnits } from "./csv-columns.js";
import { dayLabel, inferCalendar, readDates, toDays, type WrittenDates } from "./csv-dates.js";

/** The most values that one file may spread into, as runs by locations by dates: 1 GiB. */
const MOST_VALUES = 2 ** 27;

/** Numbers distinct keys in the order they come. */
function numberer<T>(): { known: Map<T, number>; of: (key: T) => number } {
  const known = new Map<T, number>();
  return { known, of: (key) => known.get(key) ?? (known.set(key, known.size).get(key) as number) };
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

/** Which station each row belongs to: by name, or else by position. */
function findStations(
  table: Table,
  keys: Keys,
  rows: readonly number[],
): { stations: StationLayout; of: Int32Array } {
  const names = keys.location === undefined ? null : textColumn(table, keys.location);
  const [lat, lon] = [keys.lat, keys.lon].map((name) =>
    name === undefined ? null : numberColumn(table, name),
  );
  const stations: StationLayout = { kind: "stations", names: [], lat: [], lon: [] };
  const known = (value: number | undefined): number | null =>
    value === undefined || Number.isNaN(value) ? null : value;
  const number = numberer<string>().of;
  const of = new Int32Array(table.rows);
  for (const row of rows) {
    if (names && names[row] === null) throw emptyKey(table, keys.location as string, row);
    if (Math.abs(lat?.[row] ?? 0) > 90) {
      throw new ArchiveError(
        "bad-latitude",
        `${table.source}, line ${table.lines[row]}: ${lat?.[row]} is not a latitude. Give it in degrees, from -90 to 90.`,
      );
    }
    const station = number(names ? (names[row] as string) : lat || lon ? `${lat?.[row]} ${lon?.[row]}` : "");
    of[row] = station;
    stations.names[station] ??= names?.[row] ?? null;
    stations.lat[station] ??= known(lat?.[row]);
    stations.lon[station] ??= known(lon?.[row]);
  }
  return { stations, of };
}

function emptyKey(table: Table, column: string, row: number): ArchiveError {
  return new ArchiveError(
    "empty-key",
    `${table.source}, line ${table.lines[row]}: "${column}" is empty. Fill it in on every row.`,
  );
}

function unitsOf(table: Table, keys: Keys, rows: readonly number[], options: Reading): string | null {
  const cells = keys.units === undefined ? [] : textColumn(table, keys.units);
  const units = [...new Set(rows.flatMap((row) => cells[row] ?? []))];
  if (units.length <= 1) return units[0] ?? null;
  throw new ArchiveError(
    "mixed-units",
    `The rows of ${table.source} differ in units: ${listSome(units)}. Convert them to one, or choose rows with ${options.nameOption("select")}.`,
  );
}

function toSeries(
  table: Table,
  keys: Keys,
  dates: WrittenDates,
  calendar: Calendar,
  options: Reading,
  { notes, used }: CsvReport,
): SeriesInput {
  const path = table.source;
  const { variable, names, wide, units } = findValues(table, keys, options);
  const columns = names.map((name) => numberColumn(table, name));
  const blank = (row: number): boolean => columns.every((column) => Number.isNaN(column[row]));
  const dayOf = toDays(table, dates, calendar, blank, options.nameOption("calendar"));
  const selected = selectRows(table, options, used);
  const rows = selected.filter((row) => !Number.isNaN(dayOf[row]));
  if (rows.length < selected.length)
    notes.push(`${path}: dropped ${plural(selected.length - rows.length, "row")} without a date.`);
  if (rows.length === 0) throw new ArchiveError("no-dates", `${path} has no rows with a date.`);
  if (wide && !options.columns) notes.push(`${path}: the columns ${listSome(names, 3)} are taken for runs.`);

  const empty = wide ? table.names.filter((name) => name !== "" && columnKind(table, name) === "empty") : [];
  if (empty.length > 0)
    notes.push(`${path}: left out ${plural(empty.length, "empty column")}: ${listSome(empty)}.`);

  const days = Float64Array.from(new Set(rows.map((row) => dayOf[row]))).sort();
  const stepOf = new Map(Array.from(days, (day, step) => [day, step]));
  const found = findStations(table, wide === "locations" ? {} : keys, rows);
  const nothing = names.map(() => null);
  const stations =
    wide === "locations"
      ? { ...found.stations, names: names.map(withoutUnits), lat: nothing, lon: [...nothing] }
      : found.stations;
  const labels = wide === "runs" || keys.run === undefined ? null : textColumn(table, keys.run);
  const run = numberer<string>();
  for (const row of labels ? rows : []) {
    if (labels?.[row] === null) throw emptyKey(table, keys.run as string, row);
    run.of(labels?.[row] as string);
  }
  const runs = wide === "runs" ? names.map(withoutUnits) : labels && [...run.known.keys()];
  const size = (runs?.length ?? 1) * stations.names.length * days.length;
  if (size > MOST_VALUES) {
    throw new ArchiveError(
      "too-large",
      `${path} spans over ${plural(MOST_VALUES, "value")} (runs by locations by dates). Split it by location, or use NetCDF.`,
    );
  }

  const values = new Float64Array(size).fill(Number.NaN);
  let repeats = 0;
  for (const [c, column] of columns.entries()) {
    for (const row of rows) {
      if (Number.isNaN(column[row])) continue;
      const series =
        (wide === "runs" ? c : labels ? run.of(labels[row] as string) : 0) * stations.names.length +
        (wide === "locations" ? c : found.of[row]);
      const k = series * days.length + (stepOf.get(dayOf[row]) as number);
      if (values[k] === column[row]) repeats++;
      else if (!Number.isNaN(values[k])) {
        throw new ArchiveError(
          "repeated-date",
          `${path}, line ${table.lines[row]}: ${dayLabel(dayOf[row], calendar)} has a second, different value. If a column tells the rows apart, name it run or location, or choose with ${options.nameOption("select", "COLUMN=VALUE")}. Data must be daily or monthly.`,
        );
      }
      values[k] = column[row];
    }
  }
  if (repeats > 0)
    notes.push(`${path}: ${plural(repeats, "value is", "values are")} given twice, and counted once.`);
  return {
    path,
    variable,
    units: units ?? unitsOf(table, keys, rows, options),
    calendar,
    days,
    runs,
    stations,
    values,
  };
}

export interface CsvReport {
  notes: string[];
  /** The keys of `select` that chose rows. */
  used: Set<string>;
}

/** Reads station and model CSV files as series, on one calendar. */
export function readCsvSeries(paths: readonly string[], options: Reading, report: CsvReport): SeriesInput[] {
  const { encoding, separator, decimal, dateOrder, missing, skip } = options;
  const files = paths.map((path) => {
    const table = readTable(readTableBytes(path), {
      source: path,
      encoding,
      separator,
      decimal,
      dateOrder,
      missing,
      skip,
    });
    const keys = findKeys(table, options);
    return { table, keys, dates: readDates(table, keys) };
  });
  const calendar =
    options.calendar === undefined
      ? inferCalendar(files.map(({ dates }) => dates))
      : parseCalendar(options.calendar);
  if (options.calendar === undefined && calendar !== "standard") {
    report.notes.push(
      `The dates fit the ${calendar} calendar, which is assumed; ${options.nameOption("calendar")} overrides that.`,
    );
  }
  return files.map(({ table, keys, dates }) => {
    report.notes.push(
      ...table.notes.map((note) => (note.includes(table.source) ? note : `${table.source}: ${note}`)),
    );
    return toSeries(table, keys, dates, calendar, options, report);
  });
}
