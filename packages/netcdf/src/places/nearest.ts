import { countCells, distanceKm, latitudeAt, longitudeAt, longitudeGap } from "./location.js";
import type { CurvilinearLayout, GridLayout, Layout } from "./types.js";

export interface Nearest {
  cell: number;
  /** In km. */
  distance: number;
  /** Whether the point lies within a grid. Null where the layout has no extent to lie within. */
  inside: boolean | null;
}

/** Degrees by which coordinates may differ through rounding alone. */
export const TOLERANCE = 1e-4;
const KM_PER_DEGREE = 111.19;

function plainGap(a: number, b: number): number {
  return Math.abs(a - b);
}

/** The index of the value nearest to a target, and the distance from that value to its own nearest neighbour. */
export function nearestOnAxis(
  values: readonly number[],
  target: number,
  circular: boolean,
): { index: number; gap: number; spacing: number | null } {
  const gapOf = circular ? longitudeGap : plainGap;
  let index = 0;
  let gap = Number.POSITIVE_INFINITY;
  for (let i = 0; i < values.length; i++) {
    const candidate = gapOf(values[i], target);
    if (candidate < gap) [index, gap] = [i, candidate];
  }
  const steps = [index - 1, index + 1].filter((i) => i in values).map((i) => gapOf(values[i], values[index]));
  return { index, gap, spacing: steps.length > 0 ? Math.max(...steps) : null };
}

/** Whether a point is within the cell of the nearest value. Global grids stop short of the poles. */
export function withinCell(
  values: readonly number[],
  found: ReturnType<typeof nearestOnAxis>,
  spacing: number,
  circular: boolean,
): boolean {
  const polar = !circular && 90 - Math.abs(values[found.index]) <= spacing;
  return found.gap <= (polar ? spacing : spacing / 2) + TOLERANCE;
}

function nearestOnGrid(grid: GridLayout, lat: number, lon: number): Nearest {
  const row = nearestOnAxis(grid.lat, lat, false);
  const column = nearestOnAxis(grid.lon, lon, true);
  // The cells of a single row or column are taken to be square.
  const [height, width] = [row.spacing ?? column.spacing, column.spacing ?? row.spacing];
  return {
    cell: row.index * grid.lon.length + column.index,
    distance: distanceKm(lat, lon, grid.lat[row.index], grid.lon[column.index]),
    inside:
      height === null || width === null
        ? null
        : withinCell(grid.lat, row, height, false) && withinCell(grid.lon, column, width, true),
  };
}

/** Half the diagonal of a cell, from the distances to its neighbours. */
function reach({ lat, lon, x, y }: CurvilinearLayout, cell: number): number | null {
  const width = x.values.length;
  const side = (index: number, length: number, step: number): number | null => {
    const other = index + 1 < length ? cell + step : cell - step;
    if (length === 1 || lat[other] === null || lon[other] === null) return null;
    return distanceKm(lat[cell] as number, lon[cell] as number, lat[other], lon[other]);
  };
  const [across, along] = [
    side(cell % width, width, 1),
    side(Math.floor(cell / width), y.values.length, width),
  ];
  return across === null && along === null
    ? null
    : 0.51 * Math.hypot(across ?? along ?? 0, along ?? across ?? 0);
}

/** Gives a function that finds the cell nearest to a point, or null if no cell has coordinates. */
export function createFinder(layout: Layout): (lat: number, lon: number) => Nearest | null {
  if (layout.kind === "grid") return (lat, lon) => nearestOnGrid(layout, lat, lon);
  const latOf = (cell: number): number => latitudeAt(layout, cell) as number;
  const byLatitude = Array.from({ length: countCells(layout) }, (_, cell) => cell)
    .filter((cell) => latitudeAt(layout, cell) !== null && longitudeAt(layout, cell) !== null)
    .sort((a, b) => latOf(a) - latOf(b));

  return (lat, lon) => {
    let low = 0;
    for (let high = byLatitude.length; low < high;) {
      const middle = (low + high) >> 1;
      if (latOf(byLatitude[middle]) < lat) low = middle + 1;
      else high = middle;
    }
    // Search north and then south, until the latitude alone is further than the best so far.
    let cell = -1;
    let distance = Number.POSITIVE_INFINITY;
    for (const step of [1, -1]) {
      for (let i = step > 0 ? low : low - 1; i >= 0 && i < byLatitude.length; i += step) {
        const other = byLatitude[i];
        if (Math.abs(latOf(other) - lat) * KM_PER_DEGREE > distance) break;
        const km = distanceKm(lat, lon, latOf(other), longitudeAt(layout, other) as number);
        if (km < distance) [cell, distance] = [other, km];
      }
    }
    if (cell < 0) return null;
    const limit = layout.kind === "curvilinear" ? reach(layout, cell) : null;
    return { cell, distance, inside: limit === null ? null : distance <= limit };
  };
}

/** How far a point may be from the nearest station, or from a grid of one cell, unless the caller says. */
export const DEFAULT_MAX_DISTANCE_KM = 200;
