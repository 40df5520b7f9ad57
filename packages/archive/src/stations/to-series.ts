import type { Calendar } from "@tauline/calendar";
import type { SeriesInput, StationLayout } from "@tauline/netcdf";
import { ArchiveError } from "../errors.js";
import type { Reading } from "../series/options.js";
import { plural } from "../wording.js";
import { dayLabel, toDays } from "./csv-dates.js";
import type { FileNotes } from "./file-notes.js";
import { aliasesOf, type Station } from "./identify-stations.js";
import type { Records } from "./read-records.js";

/** The most values that one file may spread into, as runs by locations by dates: 1 GiB. */
const MOST_VALUES = 2 ** 27;

function layoutOf(stations: readonly Station[]): StationLayout {
  const aliases = stations.map(aliasesOf);
  return {
    kind: "stations",
    names: stations.map(({ label }) => label),
    lat: stations.map(({ lat }) => lat),
    lon: stations.map(({ lon }) => lon),
    ...(aliases.some((list) => list.length > 0) && { aliases }),
  };
}

/** Whether some series has values at two times of one day. If none has, stations only differ in when they are read. */
function isSubdaily(
  rows: readonly number[],
  times: Float64Array,
  seriesOf: (row: number) => number,
): boolean {
  if (rows.every((row) => Number.isInteger(times[row]))) return false;
  const seen = new Map<string, number>();
  return rows.some((row) => {
    const key = `${seriesOf(row)} ${Math.floor(times[row])}`;
    const other = seen.get(key) ?? times[row];
    seen.set(key, other);
    return other !== times[row];
  });
}

/** Puts each value of a file in its place, by run, station and date. `sighted` has the station of each sighting. */
export function toSeries(
  records: Records,
  sighted: readonly Station[],
  calendar: Calendar,
  options: Reading,
  notes: FileNotes,
): SeriesInput {
  const {
    source: path,
    variable,
    standardName,
    units,
    columns,
    wide,
    runs,
    runDimension,
    runOf,
    sightingOf,
  } = records;
  const blank = (row: number): boolean => columns.every((column) => Number.isNaN(column[row]));
  const times = toDays(records, records.dates, calendar, blank, options.nameOption("calendar"));
  const rows = records.rows.filter((row) => !Number.isNaN(times[row]));
  notes.count(path, records.rows.length - rows.length, (n) => `dropped ${plural(n, "row")} without a date.`);
  if (rows.length === 0) throw new ArchiveError("no-dates", `${path} has no rows with a date.`);

  const stations = [...new Set(sighted)];
  const numbers = new Map(stations.map((station, i) => [station, i]));
  const stationOf = sighted.map((station) => numbers.get(station) as number);
  const seriesOf = (row: number, column = 0): number =>
    (wide === "runs" ? column : runOf[row]) * stations.length +
    stationOf[wide === "locations" ? column : sightingOf[row]];
  const dayOf = isSubdaily(
    rows.filter((row) => !blank(row)),
    times,
    seriesOf,
  )
    ? times
    : times.map(Math.floor);
  const days = Float64Array.from(new Set(rows.map((row) => dayOf[row]))).sort();
  const stepOf = new Map(Array.from(days, (day, step) => [day, step]));
  const size = (runs?.length ?? 1) * stations.length * days.length;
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
      const k = seriesOf(row, c) * days.length + (stepOf.get(dayOf[row]) as number);
      if (values[k] === column[row]) repeats++;
      else if (!Number.isNaN(values[k])) {
        throw new ArchiveError(
          "repeated-date",
          `${path}, line ${records.lines[row]}: ${dayLabel(dayOf[row], calendar)} has a second, different value. If a column tells the rows apart, name it run or location, or choose with ${options.nameOption("select", "COLUMN=VALUE")}. Data must be daily or monthly.`,
        );
      }
      values[k] = column[row];
    }
  }
  notes.count(path, repeats, (n) => `${plural(n, "value is", "values are")} given twice, and counted once.`);
  return {
    path,
    variable,
    standardName,
    units,
    calendar,
    days,
    runs,
    runDimension,
    stations: layoutOf(stations),
    values,
  };
}
