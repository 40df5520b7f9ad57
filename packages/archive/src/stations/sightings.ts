import { columnKind, numberColumn, type Table, textColumn } from "@tauline/table";
import { ArchiveError } from "../errors.js";
import { simple, withoutUnits } from "./column-names.js";
import type { WrittenDates } from "./csv-dates.js";
import { parseDegrees } from "./degrees.js";
import { findPlaces, NOWHERE, type Place } from "./find-places.js";
import type { Sheet } from "./sheet.js";
import { indexPlaces } from "./station-list.js";

/** The rows of one file that have one id, name and position. */
export interface Sighting extends Place {
  path: string;
  /** Other names that it may be chosen by. */
  aliases: string[];
  /** Its id or name is from a column of the table, not from above the header. */
  isListed: boolean;
  /** Its first and last dates, as numbers that are good only for comparing. */
  first: number;
  last: number;
}

export function emptyKey(table: Table, column: string, row: number): ArchiveError {
  return new ArchiveError(
    "empty-key",
    `${table.source}, line ${table.lines[row]}: "${column}" is empty. Fill it in on every row.`,
  );
}

function readCoordinates({ table, keys, rows }: Sheet, key: "lat" | "lon"): Float64Array | undefined {
  const column = keys[key];
  if (column === undefined) return undefined;
  const cells = textColumn(table, column);
  const known = new Map([...new Set(cells)].map((cell) => [cell, parseDegrees(cell ?? "", column)]));
  const isPlain = columnKind(table, column) === "number";
  const numbers = isPlain || [...known].some(([cell, value]) => cell !== null && Number.isNaN(value));
  // What is not in degrees and minutes is left to the reader of numbers, which says what is wrong with a cell.
  const west = parseDegrees("1", column) < 0;
  const values = numbers
    ? numberColumn(table, column).map((value) => (west ? -Math.abs(value) : value))
    : Float64Array.from(cells, (cell) => known.get(cell) as number);
  const [noun, most] = key === "lat" ? ["latitude", 90] : ["longitude", 360];
  const bad = rows.find((row) => Math.abs(values[row]) > most);
  if (bad === undefined) return values;
  throw new ArchiveError(
    `bad-${noun}`,
    `${table.source}, line ${table.lines[bad]}: ${values[bad]} is not a ${noun}. Give it in degrees, from -${most} to ${most}.`,
  );
}

/** A column of ids or names. One that is filled in only on a row without a date, as in ACORN-SAT, holds for all. */
function readLabels(
  table: Table,
  column: string | undefined,
  { year }: WrittenDates,
): (string | null)[] | undefined {
  if (column === undefined) return undefined;
  const cells = textColumn(table, column);
  const isTitle =
    cells[0] !== null && Number.isNaN(year[0]) && cells.every((cell, row) => row === 0 || cell === null);
  return isTitle ? cells.fill(cells[0]) : cells;
}

/** Adds what the lines above the header say. A name from there is only an alias of an id in the table. */
function addHeader({ above, keys }: Sheet, sightings: readonly Sighting[]): void {
  const header = above.findLastIndex((line) => line.includes(keys.date ?? keys.year ?? ""));
  const places = findPlaces(header < 0 ? above : above.slice(0, header));
  const find = indexPlaces(places);
  const isLone = places.length === 1 && sightings.length === 1;
  for (const sighting of sightings) {
    const isOther = keys.id !== undefined && places[0]?.id !== null;
    const place = find(sighting) ?? (isLone && !isOther ? places[0] : undefined);
    if (!place) continue;
    if (sighting.lat === null) Object.assign(sighting, { lat: place.lat, lon: place.lon });
    if (sighting.id === null) Object.assign(sighting, { id: place.id, name: sighting.name ?? place.name });
    if (place.name !== null) sighting.aliases.push(place.name);
    // Open-Meteo numbers the places of each download from 0, so only their positions tell them apart.
    if (simple(keys.id ?? "") === "locationid" && place.lat !== null) {
      sighting.aliases.push(sighting.id as string);
      sighting.id = null;
    }
  }
}

/** Who made each row's observation. In a file with a column for each location, there is a sighting for each column. */
export function findSightings(sheet: Sheet): { sightings: Sighting[]; sightingOf: Int32Array } {
  const { table, keys, columns, rows, dates } = sheet;
  const sight = (place: Partial<Place>): Sighting => ({
    ...NOWHERE,
    ...place,
    path: table.source,
    aliases: [],
    isListed: (place.id ?? place.name ?? null) !== null,
    first: Number.POSITIVE_INFINITY,
    last: Number.NEGATIVE_INFINITY,
  });
  const sightingOf = new Int32Array(table.rows);
  if (columns.wide === "locations")
    return { sightings: columns.names.map((name) => sight({ name: withoutUnits(name) })), sightingOf };

  const [ids, names] = [keys.id, keys.name].map((column) => readLabels(table, column, dates));
  const [lats, lons] = [readCoordinates(sheet, "lat"), readCoordinates(sheet, "lon")];
  const known = (value: number | undefined): number | null =>
    value === undefined || Number.isNaN(value) ? null : value;
  const sightings: Sighting[] = [];
  const numbers = new Map<string, number>();
  for (const row of rows) {
    if (Number.isNaN(dates.year[row])) continue;
    const [id, name, lat, lon] = [
      ids?.[row] ?? null,
      names?.[row] ?? null,
      known(lats?.[row]),
      known(lons?.[row]),
    ];
    if ((ids ?? names) && (id ?? name) === null) throw emptyKey(table, (keys.id ?? keys.name) as string, row);
    const key = `${id}\0${name}\0${lat} ${lon}`;
    if (!numbers.has(key)) numbers.set(key, sightings.push(sight({ id, name, lat, lon })) - 1);
    sightingOf[row] = numbers.get(key) as number;
    const sighting = sightings[sightingOf[row]];
    const date = 1e4 * dates.year[row] + 100 * (dates.month?.[row] ?? 0) + dates.day[row];
    sighting.first = Math.min(sighting.first, date);
    sighting.last = Math.max(sighting.last, date);
  }
  addHeader(sheet, sightings);
  return { sightings, sightingOf };
}
