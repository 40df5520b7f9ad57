import { NetcdfError } from "../errors.js";
import { countCells, eastward, locationAt, nameKey } from "../places/location.js";
import { nearestOnAxis, TOLERANCE } from "../places/nearest.js";
import { describeExtent, selectCells } from "../places/select-cells.js";
import type { GridLayout, Layout, PlaceSelection, StationLayout } from "../places/types.js";
import type { CellMap } from "./source.js";
import type { Survey } from "./survey.js";

export interface Places {
  layout: Layout;
  /** Where the selected cells are in each of the files' layouts. */
  maps: Map<Layout, CellMap>;
}

function differentGrids(a: Survey, b: Survey): NetcdfError {
  const [first, second] = [a, b].map(
    ({ storage, layout }) => `${storage.path} has ${countCells(layout)} cells with ${describeExtent(layout)}`,
  );
  return new NetcdfError(
    "mismatched-files",
    `The files are on different grids: ${first}, but ${second}. Regrid them to one, or read them separately.`,
    {
      files: [a.storage.path, b.storage.path],
    },
  );
}

/** The positions in `other` of all the cells of `grid`, whatever the order and convention of its axes. */
function alignGrid(grid: GridLayout, other: GridLayout): number[] | null {
  const align = (values: number[], within: number[], circular: boolean): number[] =>
    values.map((value) => {
      const { index, gap } = nearestOnAxis(within, value, circular);
      return gap <= TOLERANCE ? index : -1;
    });
  const [rows, columns] = [align(grid.lat, other.lat, false), align(grid.lon, other.lon, true)];
  if (rows.includes(-1) || columns.includes(-1)) return null;
  return rows.flatMap((i) => columns.map((j) => i * other.lon.length + j));
}

function joinGrids(surveys: Survey[], selection: PlaceSelection): Places {
  const [first] = surveys;
  const { cells, layout } = selectCells(first.layout, selection);
  const maps = new Map([[first.layout, { first: 0, positions: Int32Array.from(cells) }]]);
  for (const survey of surveys.slice(1)) {
    const other = survey.layout;
    let positions: number[] | null = null;
    if (
      first.layout.kind === "grid" &&
      other.kind === "grid" &&
      countCells(other) === countCells(first.layout)
    ) {
      const all = alignGrid(first.layout, other);
      positions = all && cells.map((cell) => all[cell]);
    } else if (layout.kind === "grid" && other.kind === "grid") {
      // Files of different extent will do if the selection takes the same cells from each.
      if (selectCells(other, selection).cells.length === cells.length) positions = alignGrid(layout, other);
    } else if (
      first.layout.kind === "curvilinear" &&
      other.kind === "curvilinear" &&
      countCells(other) === countCells(first.layout)
    ) {
      const { lat, lon } = first.layout;
      const near = (a: number | null, b: number | null): boolean =>
        a === b || eastward(a ?? Number.NaN, (b ?? Number.NaN) + TOLERANCE) <= 2 * TOLERANCE;
      if (cells.every((cell) => near(lat[cell], other.lat[cell]) && near(lon[cell], other.lon[cell])))
        positions = cells;
    }
    if (!positions) throw differentGrids(first, survey);
    maps.set(other, { first: 0, positions: Int32Array.from(positions) });
  }
  return { layout, maps };
}

/** A lone series that has no name or position takes those of the selection, having nothing to be selected by. */
function adopt(stations: StationLayout, { locations, lat, lon }: PlaceSelection): void {
  if (stations.names.length !== 1) return;
  if (locations?.length === 1 && stations.names[0] === null && stations.lat[0] === null)
    stations.names[0] = locations[0];
  if (lat?.length === 1) stations.lat[0] ??= lat[0];
  if (lon?.length === 1) stations.lon[0] ??= lon[0];
}

/** Files may hold different stations. Those of one name, or else of one position, are the same. */
function joinStations(surveys: Survey[], selection: PlaceSelection): Places {
  const all: StationLayout = { kind: "stations", names: [], lat: [], lon: [] };
  const known = new Map<string, number>();
  const members = surveys.map(({ layout }) => {
    const repeats = new Map<string, number>();
    return Array.from({ length: countCells(layout) }, (_, position) => {
      const { name, lat, lon } = locationAt(layout, position);
      const place =
        name === null
          ? `${lat?.toFixed(3)} ${lon === null ? "" : eastward(0, lon).toFixed(3)}`
          : `:${nameKey(name)}`;
      repeats.set(place, (repeats.get(place) ?? 0) + 1);
      const key = `${repeats.get(place)} ${place}`;
      const station = known.get(key) ?? known.size;
      known.set(key, station);
      all.names[station] ??= name;
      all.lat[station] ??= lat;
      all.lon[station] ??= lon;
      return station;
    });
  });
  adopt(all, selection);

  const { cells, layout } = selectCells(all, selection);
  const cellOf = new Int32Array(known.size).fill(-1);
  for (const [cell, station] of cells.entries()) cellOf[station] = cell;
  const maps = new Map<Layout, CellMap>();
  for (const [i, stations] of members.entries()) {
    const own = Int32Array.from(stations, (station) => cellOf[station]);
    const sorted = own.filter((cell) => cell >= 0).sort();
    const first = sorted[0] ?? 0;
    const positions = new Int32Array(sorted.length === 0 ? 0 : sorted[sorted.length - 1] - first + 1).fill(
      -1,
    );
    for (const [position, cell] of own.entries()) if (cell >= 0) positions[cell - first] = position;
    maps.set(surveys[i].layout, { first, positions });
  }
  return { layout, maps };
}

/** Selects cells, and finds them in every file. */
export function joinPlaces(surveys: readonly Survey[], selection: PlaceSelection): Places {
  const distinct = [...new Map(surveys.map((survey) => [survey.layout, survey])).values()];
  const listed = ({ layout }: Survey): boolean => layout.kind === "stations" || countCells(layout) === 1;
  const anyStations = distinct.some(({ layout }) => layout.kind === "stations");
  const points = new Set(distinct.map(({ layout }) => locationAt(layout, 0).label)).size > 1;
  return distinct.every(listed) && (anyStations || points)
    ? joinStations(distinct, selection)
    : joinGrids(distinct, selection);
}
