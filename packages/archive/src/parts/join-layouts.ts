import { isDeepStrictEqual } from "node:util";
import { countCells, type GridLayout, type Layout, locationAt, type StationLayout } from "@tauline/netcdf";
import { stationsAt } from "../results/layout.js";

export interface JoinedLayout {
  layout: Layout;
  /** For each of the layouts that were joined, its own cell at each location of `layout`, or -1. */
  cells: Int32Array[];
}

function cellsOf(layout: Layout): number[] {
  return Array.from({ length: countCells(layout) }, (_, cell) => cell);
}

/** The grid of all their rows and columns, unless they have so few in common that most of it would be empty. */
function joinGrids(grids: readonly GridLayout[]): GridLayout | null {
  const [lat, lon] = (["lat", "lon"] as const).map((axis) => {
    const descending = grids.some((grid) => grid[axis][0] > grid[axis][1]);
    return [...new Set(grids.flatMap((grid) => grid[axis]))].sort((a, b) => (descending ? b - a : a - b));
  });
  const cells = grids.reduce((sum, grid) => sum + countCells(grid), 0);
  return lat.length * lon.length < cells ? { kind: "grid", lat, lon } : null;
}

/** Every place once, by its label. A place that the layouts put at different positions is given none. */
function joinStations(layouts: readonly Layout[]): StationLayout {
  const joined: StationLayout = { kind: "stations", names: [], lat: [], lon: [] };
  const indexes = new Map<string, number>();
  for (const layout of layouts) {
    const stations = stationsAt(layout, cellsOf(layout));
    for (const [cell, name] of stations.names.entries()) {
      const { label, lat, lon } = locationAt(layout, cell);
      const index = indexes.get(label);
      if (index === undefined) {
        indexes.set(label, joined.names.push(name) - 1);
        joined.lat.push(lat);
        joined.lon.push(lon);
      } else if (name !== null && (joined.lat[index] !== lat || joined.lon[index] !== lon)) {
        [joined.lat[index], joined.lon[index]] = [null, null];
      }
    }
  }
  return joined;
}

/** One layout that holds the locations of all. Unlike grids become a list of their cells. */
export function joinLayouts(layouts: readonly Layout[]): JoinedLayout {
  const [first] = layouts;
  if (layouts.every((layout) => isDeepStrictEqual(layout, first))) {
    const same = Int32Array.from(cellsOf(first));
    return { layout: first, cells: layouts.map(() => same) };
  }
  const grids = layouts.filter((layout) => layout.kind === "grid");
  const layout = (grids.length === layouts.length && joinGrids(grids)) || joinStations(layouts);
  const cells = layouts.map((own) => {
    const byLabel = new Map(cellsOf(own).map((cell) => [locationAt(own, cell).label, cell]));
    return Int32Array.from(cellsOf(layout), (cell) => byLabel.get(locationAt(layout, cell).label) ?? -1);
  });
  return { layout, cells };
}
