import { isNumeric } from "../file/data-types.js";
import type { OpenFile } from "../file/open-netcdf.js";
import { textAttribute } from "../file/stored-file.js";
import type { Variable } from "../file/types.js";
import { checkCellCount } from "../places/location.js";
import type { GridAxis, Layout, StationLayout } from "../places/types.js";
import { isText, ownDimensions, readLabels, readNumbers, variablesAlong } from "./coordinates.js";
import { readGridMapping, unrotate } from "./grid-mapping.js";

const LATITUDE = {
  standard: "latitude",
  units: /^degrees?[_ ]?n(orth)?$/i,
  name: /^(nav_|t|x|station_)?lat(itude)?s?$/i,
};
const LONGITUDE = {
  standard: "longitude",
  units: /^degrees?[_ ]?e(ast)?$/i,
  name: /^(nav_|t|x|station_)?long?(itude)?s?$/i,
};
const STATIONS =
  /^(n_?)?(location|loc|station|stn|site|city|cities|point|place|region|basin|cell|gridcell|col|id|name)s?(_?(id|name))?$/i;
const ROWS = /^(y|j|rlat|lat|latitude|northing|south_north|grid_latitude|projection_y_coordinate)$/i;
const COLUMNS = /^(x|i|rlon|lon|longitude|easting|west_east|grid_longitude|projection_x_coordinate)$/i;

function findCoordinate(
  file: OpenFile,
  variable: Variable,
  free: readonly string[],
  kind: typeof LATITUDE,
): Variable | undefined {
  const listed = textAttribute(variable.attributes, "coordinates")?.split(/\s+/) ?? [];
  const rank = ({ name, dimensions }: Variable): number =>
    4 * dimensions.length + 2 * Number(listed.includes(name)) + Number(kind.name.test(name));
  return file.variables
    .filter(({ name, type, dimensions, attributes }) => {
      const standard = textAttribute(attributes, "standard_name") ?? "";
      if (
        !isNumeric(type) ||
        dimensions.length > 2 ||
        !dimensions.every((dimension) => free.includes(dimension))
      )
        return false;
      // The axes of a rotated grid are in degrees too, but are not places on Earth.
      if (standard.startsWith("grid_") || /^rl(at|on)$/.test(name)) return false;
      return (
        standard === kind.standard ||
        kind.name.test(name) ||
        kind.units.test(textAttribute(attributes, "units") ?? "")
      );
    })
    .sort((a, b) => rank(b) - rank(a))[0];
}

function findNames(file: OpenFile, dimension: string | undefined, located: boolean): Variable | undefined {
  const candidates = dimension
    ? variablesAlong(file, dimension)
    : file.variables.filter((variable) => ownDimensions(variable).length === 0);
  const identifies = ({ attributes }: Variable): boolean => attributes.cf_role === "timeseries_id";
  const texts = candidates.filter(isText);
  return (
    texts.find(({ name }) => name === dimension) ??
    texts.find(({ name }) => STATIONS.test(name) && /name$/i.test(name)) ??
    candidates.find(identifies) ??
    texts.find(({ name }) => STATIONS.test(name)) ??
    // Plain numbers name stations only where nothing better tells them apart.
    (dimension
      ? (texts[0] ?? (located ? undefined : candidates.find(({ name }) => name === dimension)))
      : undefined)
  );
}

function readAxis(file: OpenFile, name: string): GridAxis {
  const coordinate = variablesAlong(file, name).find(
    (variable) => variable.name === name && isNumeric(variable.type),
  );
  const values = coordinate
    ? readNumbers(file, coordinate)
    : new Array<null>(file.dimensions[name] as number).fill(null);
  return {
    name,
    values: values.map((value, i) => value ?? i),
    units: (coordinate && textAttribute(coordinate.attributes, "units")) ?? null,
  };
}

/** Finds which of the `free` dimensions span space, and where their cells lie. */
export function readLayout(
  file: OpenFile,
  variable: Variable,
  free: readonly string[],
): { dimensions: string[]; layout: Layout } {
  const [lat, lon] = [LATITUDE, LONGITUDE].map((kind) => findCoordinate(file, variable, free, kind));
  let dimensions = [...new Set([...(lat?.dimensions ?? []), ...(lon?.dimensions ?? [])])].slice(0, 2);
  if (dimensions.length === 0) {
    const plane = [ROWS, COLUMNS].flatMap(
      (pattern) =>
        free.find((name) =>
          pattern.test(textAttribute(file.find(name)?.attributes ?? {}, "standard_name") ?? ""),
        ) ??
        free.find((name) => pattern.test(name)) ??
        [],
    );
    const stations = free.find(
      (name) =>
        STATIONS.test(name) ||
        variablesAlong(file, name).some(({ attributes }) => attributes.cf_role === "timeseries_id"),
    );
    dimensions = plane.length === 2 || !stations ? plane : [stations];
  }
  const [rows = 1, columns = 1] = dimensions.map((name) => file.dimensions[name] as number);

  /** A coordinate's value for every cell, whichever of the dimensions it has. */
  const byCell = (coordinate: Variable | undefined): (number | null)[] => {
    if (!coordinate) return new Array(rows * columns).fill(null);
    const values = readNumbers(file, coordinate);
    const [rowStep, columnStep] = [0, 1].map((d) => {
      const axis = coordinate.dimensions.indexOf(dimensions[d]);
      return axis < 0 ? 0 : (coordinate.shape[axis + 1] ?? 1);
    });
    return Array.from(
      { length: rows * columns },
      (_, cell) => values[Math.floor(cell / columns) * rowStep + (cell % columns) * columnStep],
    );
  };

  if (
    lat &&
    lon &&
    lat.dimensions.length <= 1 &&
    lon.dimensions.length <= 1 &&
    lat.dimensions[0] !== lon.dimensions[0]
  ) {
    const [latitudes, longitudes] = [readNumbers(file, lat), readNumbers(file, lon)];
    if (!latitudes.includes(null) && !longitudes.includes(null)) {
      return {
        dimensions,
        layout: { kind: "grid", lat: latitudes as number[], lon: longitudes as number[] },
      };
    }
  }
  checkCellCount(rows * columns);
  if (dimensions.length === 2) {
    const [y, x] = dimensions.map((name) => readAxis(file, name));
    const placed = (!lat || !lon) && dimensions.every((name) => file.find(name));
    const rotated = placed && unrotate(readGridMapping(file, variable), y.values, x.values);
    return {
      dimensions,
      layout: { kind: "curvilinear", y, x, ...(rotated || { lat: byCell(lat), lon: byCell(lon) }) },
    };
  }
  return { dimensions, layout: readStations(file, variable, dimensions[0], free) };
}

/** The stations along a dimension, or the one place of a variable that has no such dimension. */
export function readStations(
  file: OpenFile,
  variable: Variable,
  dimension: string | undefined,
  free: readonly string[],
): StationLayout {
  const count = dimension === undefined ? 1 : (file.dimensions[dimension] as number);
  const coordinates = [LATITUDE, LONGITUDE].map((kind) => findCoordinate(file, variable, free, kind));
  const [lat, lon] = coordinates.map((coordinate) => {
    const values = coordinate ? readNumbers(file, coordinate) : [null];
    return values.length === count ? values : new Array(count).fill(values[0]);
  });
  const names = findNames(file, dimension, !coordinates.includes(undefined));
  return { kind: "stations", names: names ? readLabels(file, names) : new Array(count).fill(null), lat, lon };
}
