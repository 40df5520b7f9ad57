// How grids and lists of stations are stored, in every NetCDF file that the commands write.
import {
  type Attributes,
  countCells,
  type Layout,
  locationAt,
  type NetcdfFile,
  type StationLayout,
  type VariableDefinition,
} from "@tauline/netcdf";
import { defineGridMapping, type GridMapping, mappedAxisName } from "./grid-mapping.js";

export const MISSING = 1e20;

export interface LayoutDefinition {
  dimensions: Record<string, number>;
  variables: Record<string, VariableDefinition>;
  /** The coordinates that are not dimensions. */
  coordinates: string[];
  /** What ties a variable to those, and to the grid mapping. */
  attributes: Attributes;
}

const LAT = { standard_name: "latitude", units: "degrees_north" };
const LON = { standard_name: "longitude", units: "degrees_east" };

function positions(
  layout: Exclude<Layout, { kind: "grid" }>,
  dimensions: string[],
): Record<string, VariableDefinition> {
  if (layout.lat.every((lat) => lat === null) && layout.lon.every((lon) => lon === null)) return {};
  const variable = (values: (number | null)[], attributes: object): VariableDefinition => ({
    type: "float64",
    dimensions,
    attributes: { ...attributes, _FillValue: values.includes(null) ? MISSING : undefined },
    values: values.map((value) => value ?? Number.NaN),
  });
  return { lat: variable(layout.lat, LAT), lon: variable(layout.lon, LON) };
}

function defineAxes(layout: Layout, mapping?: GridMapping | null): Omit<LayoutDefinition, "attributes"> {
  if (layout.kind === "grid") {
    return {
      dimensions: { lat: layout.lat.length, lon: layout.lon.length },
      variables: {
        lat: { type: "float64", dimensions: ["lat"], attributes: { ...LAT, axis: "Y" }, values: layout.lat },
        lon: { type: "float64", dimensions: ["lon"], attributes: { ...LON, axis: "X" }, values: layout.lon },
      },
      coordinates: [],
    };
  }
  const dimensions: Record<string, number> = {};
  const variables: Record<string, VariableDefinition> = {};
  if (layout.kind === "stations") {
    dimensions.location = layout.names.length;
    variables.location = {
      type: "string",
      dimensions: ["location"],
      attributes: { long_name: "name of the location", cf_role: "timeseries_id", _Encoding: "utf-8" },
      values: layout.names.map((_, cell) => locationAt(layout, cell).label),
    };
  } else {
    for (const [axis, { name, values, units }] of [["Y", layout.y] as const, ["X", layout.x] as const]) {
      // Some rotated grids call their own axes lat and lon.
      const own = name === "lat" || name === "lon" ? axis.toLowerCase() : name;
      dimensions[own] = values.length;
      // An axis without units only counts the cells.
      const standardName = mapping && units ? mappedAxisName(mapping, axis) : undefined;
      variables[own] = {
        type: "float64",
        dimensions: [own],
        attributes: { standard_name: standardName, units: units ?? undefined, axis },
        values,
      };
    }
  }
  const known = positions(layout, Object.keys(dimensions));
  return { dimensions, variables: { ...variables, ...known }, coordinates: Object.keys(known) };
}

export function defineLayout(layout: Layout, mapping?: GridMapping | null): LayoutDefinition {
  const { dimensions, variables, coordinates } = defineAxes(layout, mapping);
  return {
    dimensions,
    variables: { ...variables, ...(mapping && defineGridMapping(mapping)) },
    coordinates,
    attributes: {
      coordinates: coordinates.join(" ") || undefined,
      grid_mapping: layout.kind === "stations" ? undefined : mapping?.name,
    },
  };
}

/** The inverse of `defineLayout`, given the dimensions of a variable that has one value a location. */
export function readLayout(file: NetcdfFile, dimensions: readonly string[]): Layout {
  const numbers = (name: string): number[] => Array.from(file.read(name));
  if (dimensions[0] === "lat") return { kind: "grid", lat: numbers("lat"), lon: numbers("lon") };

  const cells = dimensions.reduce((product, name) => product * (file.dimensions[name] ?? 0), 1);
  const [lat, lon] = ["lat", "lon"].map((name): (number | null)[] =>
    file.variables.some((variable) => variable.name === name)
      ? numbers(name).map((value) => (value === MISSING ? null : value))
      : new Array(cells).fill(null),
  );
  if (dimensions.length === 2) {
    const [y, x] = dimensions.map((name) => ({
      name,
      values: numbers(name),
      units: (file.variable(name).attributes.units as string) ?? null,
    }));
    return { kind: "curvilinear", y, x, lat, lon };
  }
  const unnamed: StationLayout = { kind: "stations", names: new Array(cells).fill(null), lat, lon };
  const names = file
    .readStrings("location")
    .map((label, cell) => (label === locationAt(unnamed, cell).label ? null : label));
  return { ...unnamed, names };
}

/** The lengths of a layout's dimensions. */
export function layoutShape(layout: Layout): number[] {
  if (layout.kind === "grid") return [layout.lat.length, layout.lon.length];
  return layout.kind === "curvilinear"
    ? [layout.y.values.length, layout.x.values.length]
    : [countCells(layout)];
}

/** Some cells as a list of stations, which keep their labels. */
export function stationsAt(layout: Layout, cells: readonly number[]): StationLayout {
  const places = cells.map((cell) => locationAt(layout, cell));
  return {
    kind: "stations",
    names: places.map(({ name, label, lat, lon }) => name ?? (lat === null || lon === null ? label : null)),
    lat: places.map((place) => place.lat),
    lon: places.map((place) => place.lon),
  };
}

/** The least part of a layout that holds `cells` (increasing): those stations, or their rows and columns. */
export function cropLayout(layout: Layout, cells: readonly number[]): { layout: Layout; cells: number[] } {
  if (layout.kind === "stations") return { layout: stationsAt(layout, cells), cells: [...cells] };
  const width = layoutShape(layout)[1];
  const distinct = (indexes: number[]): number[] => [...new Set(indexes)].sort((a, b) => a - b);
  const rows = distinct(cells.map((cell) => Math.floor(cell / width)));
  const columns = distinct(cells.map((cell) => cell % width));
  const kept = rows.flatMap((row) => columns.map((column) => row * width + column));
  const pick = <T>(values: T[], indexes: number[]): T[] => indexes.map((index) => values[index]);
  if (layout.kind === "grid") {
    return {
      layout: { kind: "grid", lat: pick(layout.lat, rows), lon: pick(layout.lon, columns) },
      cells: kept,
    };
  }
  const y = { ...layout.y, values: pick(layout.y.values, rows) };
  const x = { ...layout.x, values: pick(layout.x.values, columns) };
  return {
    layout: { kind: "curvilinear", y, x, lat: pick(layout.lat, kept), lon: pick(layout.lon, kept) },
    cells: kept,
  };
}
