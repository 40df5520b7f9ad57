import type { OpenFile } from "../file/open-netcdf.js";
import { textAttribute } from "../file/stored-file.js";
import type { Variable } from "../file/types.js";
import type { Dataset } from "./types.js";

const RADIANS = Math.PI / 180;

/** The variable that a variable's `grid_mapping` names; or, where that was lost, the file's one rotated pole. */
export function readGridMapping(file: OpenFile, { attributes }: Variable): Dataset["gridMapping"] {
  // The long form of the attribute is "name: x y".
  const name = textAttribute(attributes, "grid_mapping")?.split(/[:\s]/)[0];
  const mapping =
    file.find(name ?? "") ??
    file.variables.find((other) => other.attributes.grid_mapping_name === "rotated_latitude_longitude");
  if (!mapping) return null;
  const own = Object.entries(mapping.attributes).filter(([key]) => !/^(_|coordinates$)/.test(key));
  return { name: mapping.name, attributes: Object.fromEntries(own) };
}

/**
 * The true positions of the cells of a rotated grid, row by row; null for any other mapping.
 *
 * With the grid's north pole at latitude P and longitude L, a point at grid latitude y and longitude x has
 *   sin(lat) = sin(P) sin(y) + cos(P) cos(y) cos(x),
 *   lon = L + 180 + atan2(cos(y) sin(x), sin(P) cos(y) cos(x) - cos(P) sin(y)),
 * where x counts from the grid longitude of the true north pole.
 */
export function unrotate(
  mapping: Dataset["gridMapping"],
  rows: readonly number[],
  columns: readonly number[],
): { lat: number[]; lon: number[] } | null {
  if (mapping?.attributes.grid_mapping_name !== "rotated_latitude_longitude") return null;
  const {
    grid_north_pole_latitude,
    grid_north_pole_longitude,
    north_pole_grid_longitude = 0,
  } = mapping.attributes;
  const [poleLat, poleLon, origin] = [
    grid_north_pole_latitude,
    grid_north_pole_longitude,
    north_pole_grid_longitude,
  ].map(Number);
  if (Number.isNaN(poleLat + poleLon + origin)) return null;
  const [sinP, cosP] = [Math.sin(poleLat * RADIANS), Math.cos(poleLat * RADIANS)];
  const rounded = (degrees: number): number => Math.round(degrees * 1e6) / 1e6;
  const lat: number[] = [];
  const lon: number[] = [];
  for (const row of rows) {
    const [sinY, cosY] = [Math.sin(row * RADIANS), Math.cos(row * RADIANS)];
    for (const column of columns) {
      const x = (column - origin) * RADIANS;
      const [east, north] = [cosY * Math.sin(x), sinP * cosY * Math.cos(x) - cosP * sinY];
      lat.push(
        rounded(Math.atan2(sinP * sinY + cosP * cosY * Math.cos(x), Math.hypot(east, north)) / RADIANS),
      );
      lon.push(rounded(((poleLon + 720 + Math.atan2(east, north) / RADIANS) % 360) - 180));
    }
  }
  return { lat, lon };
}
