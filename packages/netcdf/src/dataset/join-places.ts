import { NetcdfError } from "../errors.js";
import {
  aliasesAt,
  countCells,
  distanceKm,
  eastward,
  locationAt,
  longitudeGap,
  nameKey,
} from "../places/location.js";
import { nearestOnAxis, TOLERANCE } from "../places/nearest.js";
import { describeExtent, selectCells, selectOnGrid } from "../places/select-cells.js";
import type { GridLayout, Layout, PlaceSelection, StationLayout } from "../places/types.js";
import { type CellMap, positionOf } from "./source.js";
import type { Survey } from "./survey.js";
import type { DatasetOptions } from "./types.js";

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

function listMap(columns: Int32Array, first = 0): CellMap {
  return { first, length: columns.length, rows: [0], columns };
}

function gridMap(rows: number[], columns: number[], { lon }: GridLayout): CellMap {
  const length = rows.length * columns.length;
  return { first: 0, length, rows: rows.map((i) => i * lon.length), columns: Int32Array.from(columns) };
}

/** Where `other` has the cells of `grid`, whatever the order and convention of its axes. */
function alignGrid(grid: GridLayout, other: GridLayout): CellMap | null {
  const align = (values: number[], within: number[], circular: boolean): number[] => {
    let last = 0;
    return values.map((value) => {
      const matches = (i: number): boolean =>
        (circular ? longitudeGap(within[i], value) : Math.abs(within[i] - value)) <= TOLERANCE;
      // Axes run the same way or the opposite way, so a search is seldom needed.
      last = [last + 1, last - 1].find(matches) ?? nearestOnAxis(within, value, circular).index;
      return matches(last) ? last : -1;
    });
  };
  const [rows, columns] = [align(grid.lat, other.lat, false), align(grid.lon, other.lon, true)];
  return rows.includes(-1) || columns.includes(-1) ? null : gridMap(rows, columns, other);
}

/** Files of different extent will do if the selection takes the same cells from each. */
function joinRegular(surveys: Survey[], selection: PlaceSelection): Places {
  const [first] = surveys;
  const grid = first.layout as GridLayout;
  const { rows, columns, layout } = selectOnGrid(grid, selection);
  const maps = new Map<Layout, CellMap>([[grid, gridMap(rows, columns, grid)]]);
  for (const survey of surveys.slice(1)) {
    const other = survey.layout;
    const map =
      other.kind === "grid" &&
      countCells(selectOnGrid(other, selection).layout) === countCells(layout) &&
      alignGrid(layout, other);
    if (!map) throw differentGrids(first, survey);
    maps.set(other, map);
  }
  if (!selection.locations?.length) return { layout, maps };
  const named = selectCells(layout, { locations: selection.locations });
  for (const [key, map] of maps)
    maps.set(key, listMap(Int32Array.from(named.cells, (cell) => positionOf(map, cell))));
  return { layout: named.layout, maps };
}

function joinGrids(surveys: Survey[], selection: PlaceSelection): Places {
  const [first] = surveys;
  if (first.layout.kind === "grid") return joinRegular(surveys, selection);
  const { cells, layout } = selectCells(first.layout, selection);
  const { kind, lat, lon } = first.layout;
  const near = (a: number | null, b: number | null): boolean =>
    a === b || eastward(a ?? Number.NaN, (b ?? Number.NaN) + TOLERANCE) <= 2 * TOLERANCE;
  const stranger = surveys
    .slice(1)
    .find(
      ({ layout: other }) =>
        kind !== "curvilinear" ||
        other.kind !== kind ||
        other.lat.length !== lat.length ||
        !cells.every((cell) => near(lat[cell], other.lat[cell]) && near(lon[cell], other.lon[cell])),
    );
  if (stranger) throw differentGrids(first, stranger);
  const map = listMap(Int32Array.from(cells));
  return { layout, maps: new Map(surveys.map((survey) => [survey.layout, map])) };
}

/** A lone series that has no name or position takes those of the selection, having nothing to be selected by. */
function adopt(stations: StationLayout, { locations, lat, lon }: PlaceSelection): void {
  if (stations.names.length !== 1) return;
  if (locations?.length === 1 && stations.names[0] === null && stations.lat[0] === null)
    stations.names[0] = locations[0];
  if (lat?.length === 1) stations.lat[0] ??= lat[0];
  if (lon?.length === 1) stations.lon[0] ??= lon[0];
}

/** In km: a station may be moved a little, and each model has its own cell for a place. */
const SAME_PLACE_KM = { observations: 50, model: 500 };

/** Files may hold different stations. Those of one name, or else of one position, are the same. */
function joinStations(surveys: Survey[], selection: DatasetOptions): Places {
  const all: StationLayout = { kind: "stations", names: [], lat: [], lon: [] };
  const aliases: string[][] = [];
  const known = new Map<string, number>();
  const origins: string[] = [];
  const members = surveys.map(({ layout, storage: { path } }) => {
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
      const [firstLat, firstLon] = [all.lat[station], all.lon[station]];
      const km = distanceKm(
        lat ?? Number.NaN,
        lon ?? Number.NaN,
        firstLat ?? Number.NaN,
        firstLon ?? Number.NaN,
      );
      origins[station] ??= path;
      if (km > SAME_PLACE_KM[selection.role ?? "model"]) {
        throw new NetcdfError(
          "mismatched-files",
          `${origins[station]} and ${path} each have a location "${name}", but the two are ${Math.round(km)} km apart. Rename one of them, or correct its position.`,
          { files: [origins[station], path] },
        );
      }
      all.names[station] ??= name;
      all.lat[station] ??= lat;
      all.lon[station] ??= lon;
      aliases[station] = [...new Set([...(aliases[station] ?? []), ...aliasesAt(layout, position)])];
      return station;
    });
  });
  if (aliases.some((own) => own.length > 0)) all.aliases = aliases;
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
    maps.set(surveys[i].layout, listMap(positions, first));
  }
  return { layout, maps };
}

/** Selects cells, and finds them in every file. */
export function joinPlaces(surveys: readonly Survey[], selection: DatasetOptions): Places {
  const distinct = [...new Map(surveys.map((survey) => [survey.layout, survey])).values()];
  const listed = ({ layout }: Survey): boolean => layout.kind === "stations" || countCells(layout) === 1;
  const anyStations = distinct.some(({ layout }) => layout.kind === "stations");
  const points = new Set(distinct.map(({ layout }) => locationAt(layout, 0).label)).size > 1;
  return distinct.every(listed) && (anyStations || points)
    ? joinStations(distinct, selection)
    : joinGrids(distinct, selection);
}
