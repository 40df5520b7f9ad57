import { NetcdfError } from "../errors.js";
import { plural } from "../wording.js";
import type { Layout, Location, StationLayout } from "./types.js";

const EARTH_RADIUS_KM = 6371.0088;
const MOST_LISTED = 2 ** 25;
const RADIANS = Math.PI / 180;

export function countCells(layout: Layout): number {
  return layout.kind === "grid" ? layout.lat.length * layout.lon.length : layout.lat.length;
}

/** Refuses more cells than can be listed or read one by one. A regular grid may be far larger, and be described. */
export function checkCellCount(cells: number): void {
  if (cells <= MOST_LISTED) return;
  const message = `There are ${plural(cells, "cell")}, but at most ${plural(MOST_LISTED, "cell")} can be read at once.`;
  throw new NetcdfError("too-many-cells", message, { option: "lat", cells });
}

export function latitudeAt(layout: Layout, cell: number): number | null {
  return layout.lat[layout.kind === "grid" ? Math.floor(cell / layout.lon.length) : cell];
}

export function longitudeAt(layout: Layout, cell: number): number | null {
  return layout.lon[layout.kind === "grid" ? cell % layout.lon.length : cell];
}

export function checkCell(cell: number, cells: number): void {
  if (Number.isInteger(cell) && cell >= 0 && cell < cells) return;
  throw new NetcdfError(
    "invalid-option",
    `A cell must be a whole number from 0 to ${cells - 1}, but got ${cell}.`,
    { cell },
  );
}

/** The name and position of a cell. */
export function locationAt(layout: Layout, cell: number): Location {
  checkCell(cell, countCells(layout));
  const name = layout.kind === "stations" ? layout.names[cell] : null;
  const [lat, lon] = [latitudeAt(layout, cell), longitudeAt(layout, cell)];
  const position =
    lat === null || lon === null ? null : `${Number(lat.toFixed(5))}_${Number(lon.toFixed(5))}`;
  return { label: name ?? position ?? String(cell + 1), name, lat, lon };
}

export function aliasesAt(layout: Layout, cell: number): string[] {
  return (layout.kind === "stations" && layout.aliases?.[cell]) || [];
}

/** Some cells of any layout, as a list. */
export function toStations(layout: Layout, cells: readonly number[]): StationLayout {
  return {
    kind: "stations",
    names: cells.map((cell) => (layout.kind === "stations" ? layout.names[cell] : null)),
    ...(layout.kind === "stations" &&
      layout.aliases && { aliases: cells.map((cell) => aliasesAt(layout, cell)) }),
    lat: cells.map((cell) => latitudeAt(layout, cell)),
    lon: cells.map((cell) => longitudeAt(layout, cell)),
  };
}

/** Names are the same whatever their case, accents and spacing. */
export function nameKey(name: string): string {
  return name
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .trim()
    .replace(/[\s_]+/g, " ")
    .toLowerCase();
}

/** Degrees east from one longitude to another, in [0, 360). */
export function eastward(from: number, to: number): number {
  return (((to - from) % 360) + 360) % 360;
}

/** Degrees between two longitudes, the shorter way round. */
export function longitudeGap(a: number, b: number): number {
  return Math.min(eastward(a, b), eastward(b, a));
}

/** The great-circle distance in km, by the haversine formula. */
export function distanceKm(lat1: number, lon1: number, lat2: number, lon2: number): number {
  const north = Math.sin(((lat2 - lat1) * RADIANS) / 2);
  const east = Math.sin((longitudeGap(lon1, lon2) * RADIANS) / 2);
  const haversine = north ** 2 + Math.cos(lat1 * RADIANS) * Math.cos(lat2 * RADIANS) * east ** 2;
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
}
