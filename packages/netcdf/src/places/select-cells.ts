import { NetcdfError } from "../errors.js";
import { listSome } from "../wording.js";
import {
  aliasesAt,
  checkCellCount,
  countCells,
  eastward,
  latitudeAt,
  locationAt,
  longitudeAt,
  nameKey,
  toStations,
} from "./location.js";
import { createFinder, DEFAULT_MAX_DISTANCE_KM, nearestOnAxis, TOLERANCE, withinCell } from "./nearest.js";
import type { GridLayout, Layout, PlaceSelection } from "./types.js";

export interface SelectedCells {
  /** The chosen cells of the original layout, in the order of the new one. */
  cells: number[];
  layout: Layout;
}

export function checkPlaceSelection({ lat, lon }: PlaceSelection): void {
  for (const [option, values, most] of [
    ["lat", lat, 90],
    ["lon", lon, 720],
  ] as const) {
    if (
      !values ||
      (values.length >= 1 && values.length <= 2 && values.every((value) => Math.abs(value) <= most))
    )
      continue;
    const name = option === "lat" ? "latitudes from -90 to 90" : "longitudes";
    throw new NetcdfError("invalid-option", `Expected one or two ${name}, but got ${values.join(",")}.`, {
      option,
    });
  }
}

function indices(length: number): number[] {
  return Array.from({ length }, (_, i) => i);
}

/** Whether a coordinate lies within a box; any does, if there is no box. */
function within(value: number | null, box: readonly number[] | undefined, circular: boolean): boolean {
  if (!box) return true;
  const [a, b = a] = box;
  if (value === null) return false;
  if (!circular) return value >= Math.min(a, b) - TOLERANCE && value <= Math.max(a, b) + TOLERANCE;
  return b - a >= 360 || eastward(a - TOLERANCE, value) <= eastward(a, b) + 2 * TOLERANCE;
}

function isPoint(box: readonly number[] | undefined): box is readonly number[] {
  return box !== undefined && box[0] === box.at(-1);
}

function selectOnAxis(
  values: readonly number[],
  box: readonly number[] | undefined,
  circular: boolean,
): number[] {
  if (!isPoint(box)) return indices(values.length).filter((i) => within(values[i], box, circular));
  const found = nearestOnAxis(values, box[0], circular);
  return withinCell(values, found, found.spacing ?? 4, circular) ? [found.index] : [];
}

/** The rows and columns of a grid that lie in a box, which must not be empty. */
export function selectOnGrid(
  grid: GridLayout,
  { lat, lon }: PlaceSelection,
): { rows: number[]; columns: number[]; layout: GridLayout } {
  const rows = selectOnAxis(grid.lat, lat, false);
  const columns = selectOnAxis(grid.lon, lon, true);
  if (rows.length === 0 || columns.length === 0) throw emptyBox(grid, { lat, lon });
  let longitudes = columns.map((j) => grid.lon[j]);
  if (lon && columns.some((j, k) => j !== columns[0] + k)) {
    // The box spans the grid's seam. Its longitudes are renumbered to increase from its western edge.
    const edge = lon[0] - TOLERANCE;
    columns.sort((a, b) => eastward(edge, grid.lon[a]) - eastward(edge, grid.lon[b]));
    const west = eastward(-180, edge) - 180;
    longitudes = columns.map((j) =>
      Number((grid.lon[j] - 360 * Math.floor((grid.lon[j] - west) / 360)).toFixed(10)),
    );
  }
  return {
    rows,
    columns,
    layout: { kind: "grid", lat: rows.map((i) => grid.lat[i]), lon: longitudes },
  };
}

function selectBox(layout: Layout, { lat, lon }: PlaceSelection): SelectedCells {
  if (layout.kind === "grid") {
    const { rows, columns, layout: box } = selectOnGrid(layout, { lat, lon });
    checkCellCount(countCells(box));
    return { cells: rows.flatMap((i) => columns.map((j) => i * layout.lon.length + j)), layout: box };
  }
  if (!lat && !lon) return { cells: indices(countCells(layout)), layout };
  let cells: number[];
  if (isPoint(lat) && isPoint(lon)) {
    const nearest = createFinder(layout)(lat[0], lon[0]);
    cells = nearest && (nearest.inside ?? nearest.distance <= DEFAULT_MAX_DISTANCE_KM) ? [nearest.cell] : [];
  } else {
    const inBox = (cell: number): boolean =>
      within(latitudeAt(layout, cell), lat, false) && within(longitudeAt(layout, cell), lon, true);
    cells = indices(countCells(layout)).filter(inBox);
  }
  return { cells, layout: toStations(layout, cells) };
}

/** Where a layout lies, in words. */
export function describeExtent(layout: Layout): string {
  const range = (values: readonly (number | null)[]): string | null => {
    const sorted = Float64Array.from(values.filter((value) => value !== null)).sort();
    const [low, high] = [sorted[0], sorted[sorted.length - 1]].map((value) => Number(value?.toFixed(3)));
    return sorted.length === 0 ? null : low === high ? `${low}` : `${low} to ${high}`;
  };
  const [lat, lon] = [range(layout.lat), range(layout.lon)];
  return lat === null && lon === null
    ? "no coordinates"
    : `latitude ${lat ?? "unknown"} and longitude ${lon ?? "unknown"}`;
}

function emptyBox(layout: Layout, { lat, lon }: PlaceSelection): NetcdfError {
  const box = [lat && `latitude ${lat.join(" to ")}`, lon && `longitude ${lon.join(" east to ")}`]
    .filter(Boolean)
    .join(" and ");
  const message = `No cell lies at ${box}. The cells have ${describeExtent(layout)}.`;
  return new NetcdfError("empty-selection", message, { lat, lon });
}

function selectNames(layout: Layout, names: readonly string[]): number[] {
  const labels = indices(countCells(layout)).map((cell) => locationAt(layout, cell).label);
  const keys = labels.map((label, cell) => [label, ...aliasesAt(layout, cell)].map(nameKey));
  const known = new Set(keys.flat());
  // A comma separates names, unless it is part of one.
  const wanted = names.flatMap((name) => (known.has(nameKey(name)) ? [name] : name.split(",")));
  const unknown = wanted.find((name) => !known.has(nameKey(name)));
  if (unknown !== undefined) {
    const message = `There is no location "${unknown.trim()}". The locations are: ${listSome(labels, 12)}.`;
    throw new NetcdfError("empty-selection", message, { location: unknown });
  }
  const wantedKeys = new Set(wanted.map(nameKey));
  return indices(keys.length).filter((cell) => keys[cell].some((key) => wantedKeys.has(key)));
}

/** Chooses cells by box and by name. A box of a regular grid is a grid; any other choice is a list of stations. */
export function selectCells(layout: Layout, selection: PlaceSelection): SelectedCells {
  checkPlaceSelection(selection);
  const boxed = selectBox(layout, selection);
  if (boxed.cells.length === 0) throw emptyBox(layout, selection);
  if (!selection.locations?.length) return boxed;
  const named = selectNames(boxed.layout, selection.locations);
  const stations = toStations(boxed.layout, named);
  // A cell known only by its number keeps that number.
  stations.names = named.map(
    (cell, i) =>
      stations.names[i] ?? (stations.lat[i] === null || stations.lon[i] === null ? String(cell + 1) : null),
  );
  return { cells: named.map((cell) => boxed.cells[cell]), layout: stations };
}
