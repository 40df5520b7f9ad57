import { corruptFile, NetcdfError } from "../errors.js";
import { type Box, copyIntersection, product } from "../file/box.js";
import type { ByteSource } from "../file/byte-source.js";
import { allocate, isNumeric, TYPES } from "../file/data-types.js";
import {
  collectAttributes,
  type StoredAttribute,
  type StoredFile,
  type StoredVariable,
} from "../file/stored-file.js";
import type { NumericArray } from "../file/types.js";
import { UnknownStructure } from "./cursor.js";
import { readDirectly } from "./direct-reader.js";
import { needsLibrary, unknownFilter } from "./filters.js";
import type { Hdf5Dataset, Hdf5Root } from "./types.js";

// NetCDF-4 keeps each dimension as an HDF5 "dimension scale": the coordinate variable, or else an empty stand-in.

const STAND_IN = "This is a netCDF dimension but not a netCDF variable";
const INTERNAL =
  /^(CLASS|NAME|DIMENSION_LABELS|_Netcdf4Dimid|_Netcdf4Coordinates|_NCProperties|_nc3_strict)$/;

function valuesOf({ attributes }: Hdf5Dataset, name: string): (string | number)[] {
  return attributes.find((attribute) => attribute.name === name)?.values ?? [];
}

function byName(a: { name: string }, b: { name: string }): number {
  return a.name < b.name ? -1 : 1;
}

function visible(attributes: StoredAttribute[]): ReturnType<typeof collectAttributes> {
  return collectAttributes(attributes.filter(({ name }) => !INTERNAL.test(name)).sort(byName));
}

function dimensionsOf(dataset: Hdf5Dataset, scales: readonly Hdf5Dataset[]): string[] {
  // A scale cannot have scales of its own, so one of several dimensions lists them by number.
  const ids = valuesOf(dataset, "_Netcdf4Coordinates");
  return dataset.shape.map((length, d) => {
    if (d === 0 && scales.includes(dataset)) return dataset.name;
    const numbered = scales.find((scale) => d < ids.length && valuesOf(scale, "_Netcdf4Dimid")[0] === ids[d]);
    return dataset.scales[d] ?? numbered?.name ?? `phony_dim_${length}`;
  });
}

function toVariable(
  path: string,
  dataset: Hdf5Dataset,
  dimensions: string[],
  shape: number[],
): StoredVariable {
  const { type, chunks, filters } = dataset;
  const name = dataset.name.replace(/^_nc4_non_coord_/, "");
  const [declared] = valuesOf(dataset, "_FillValue");
  const fill = !isNumeric(type) ? 0 : typeof declared === "number" ? declared : TYPES[type].fill;
  const unknown = unknownFilter(filters);

  const guarded = <T>(read: () => T): T => {
    if (unknown) {
      throw new NetcdfError(
        "unsupported-feature",
        `"${name}" in ${path} is compressed with the ${unknown}, which is not supported. Recompress it: nccopy -F none -d 1 IN.nc OUT.nc`,
        { file: path, variable: name },
      );
    }
    try {
      return read();
    } catch (error) {
      throw error instanceof UnknownStructure ? corruptFile(path, `"${name}" has ${error.message}`) : error;
    }
  };
  const readBox = (box: Box, space?: ArrayBuffer): NumericArray => {
    // A variable may have been written less far along an unlimited dimension than others were.
    const count = box.count.map((length, d) =>
      Math.max(0, Math.min(length, dataset.shape[d] - box.start[d])),
    );
    if (product(count) === product(box.count)) return dataset.readBox(box, fill, space);
    const out = allocate(isNumeric(type) ? type : "uint8", product(box.count), space).fill(fill);
    const written = { start: box.start, count };
    if (product(count) > 0) copyIntersection(dataset.readBox(written, fill), written, out, box);
    return out;
  };
  const compressed = filters.some(({ id }) => id !== 2 && id !== 3);
  return {
    variable: { name, type, dimensions, shape, ...visible(dataset.attributes), chunks, compressed },
    readBox: (box, space) => guarded(() => readBox(box, space)),
    readStrings: type === "string" ? (): string[] => guarded(dataset.readStrings) : undefined,
  };
}

/** Applies NetCDF-4's conventions to an HDF5 group. */
export function toStoredFile(path: string, root: Hdf5Root): StoredFile {
  const datasets = root.datasets.toSorted(byName);
  const scales = datasets.filter((dataset) => valuesOf(dataset, "CLASS")[0] === "DIMENSION_SCALE");
  const names = datasets.map((dataset) => dimensionsOf(dataset, scales));
  const lengths = new Map<string, number>();
  for (const [i, { shape }] of datasets.entries()) {
    for (const [d, name] of names[i].entries()) lengths.set(name, Math.max(lengths.get(name) ?? 0, shape[d]));
  }
  return {
    format: "NetCDF-4",
    dimensions: Object.fromEntries(lengths),
    attributes: visible(root.attributes).attributes,
    variables: datasets.flatMap((dataset, i) => {
      if (String(valuesOf(dataset, "NAME")[0]).startsWith(STAND_IN)) return [];
      return [
        toVariable(
          path,
          dataset,
          names[i],
          names[i].map((name) => lengths.get(name) as number),
        ),
      ];
    }),
    close: root.close,
  };
}

export async function openNetcdf4(source: ByteSource): Promise<StoredFile> {
  const { path } = source;
  let direct: Hdf5Root | undefined;
  let library: Hdf5Root | undefined;
  try {
    direct = readDirectly(source, (name) => library?.datasets.find((dataset) => dataset.name === name));
    if (!direct.datasets.some(({ filters }) => filters.some(needsLibrary))) return toStoredFile(path, direct);
  } catch (error) {
    if (!(error instanceof UnknownStructure || error instanceof RangeError)) throw error;
  }
  // The library either reads the file, or confirms that it is damaged.
  const { readWithLibrary } = await import("./library-reader.js");
  try {
    library = await readWithLibrary(path);
    return toStoredFile(path, { ...(direct ?? library), close: library.close });
  } catch (error) {
    throw error instanceof UnknownStructure ? corruptFile(path, `it has ${error.message}`) : error;
  }
}
