// NetCDF-4 is HDF5 with conventions, given in "NetCDF-4 File Format" in the NetCDF User's Guide. Each dimension is a
// numbered "dimension scale": its coordinate variable, or else an empty stand-in.
import { resolve } from "node:path";
import { type Dataset, File, type Group, ready } from "h5wasm/node";
import { forEachIndex, product } from "../file/box.js";
import { bytesOf, isNumeric, TYPES } from "../file/data-types.js";
import type { Attributes, DataType, NetcdfFile, Variable } from "../file/types.js";
import { chunkShape, copyShape } from "./chunking.js";
import { installFilters, placeholder } from "./filter-pipeline.js";

type Library = Awaited<typeof ready>;

/** An HDF5 dataset: a variable, the scale of a dimension, or both. */
interface Member {
  name: string;
  type: DataType;
  shape: number[];
  chunk: number[];
  variable?: Variable;
}

const STAND_IN = "This is a netCDF dimension but not a netCDF variable.";
/** A variable of no more bytes than this is smaller than an index of its chunks would be. */
const MOST_UNCHUNKED = 2048;
const DTYPES: Partial<Record<DataType, string>> = {
  int8: "<b",
  int16: "<h",
  int32: "<i",
  float32: "<f",
  float64: "<d",
  char: "A1",
};

function listMembers({ dimensions, variables }: NetcdfFile): Member[] {
  const members = variables.map((variable): Member => {
    const { name, type, shape } = variable;
    const clashes = Object.hasOwn(dimensions, name) && variable.dimensions[0] !== name;
    const chunk = chunkShape(variable.dimensions, shape);
    return { name: clashes ? `_nc4_non_coord_${name}` : name, type, shape, chunk, variable };
  });
  const standIns = Object.entries(dimensions)
    .filter(([name]) => !members.some((member) => member.name === name))
    .map(([name, length = 0]): Member => ({ name, type: "float32", shape: [length], chunk: [1] }));
  return [...standIns, ...members];
}

function createEmpty(file: File, { name, type, shape, chunk }: Member, compress: boolean): void {
  const common = { name, dtype: DTYPES[type], track_order: true };
  const size = isNumeric(type) ? TYPES[type].size : 1;
  if (product(shape) * size <= MOST_UNCHUNKED) {
    file.create_dataset({ ...common, shape, data: new Array(product(shape)).fill(type === "char" ? "" : 0) });
  } else {
    const empty = { data: [], shape: shape.map(() => 0), maxshape: shape, chunks: chunk };
    file.create_dataset({ ...common, ...empty, ...(compress && placeholder(size)) });
  }
}

function writeAttributes(
  object: Group | Dataset,
  attributes: Attributes,
  types: Variable["attributeTypes"] = {},
): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "string") {
      object.create_attribute(name, value, null, `A${Math.max(1, Buffer.byteLength(value))}`);
      continue;
    }
    const numbers = [value].flat() as number[];
    const type = types[name] ?? (numbers.every((number) => (number | 0) === number) ? "int32" : "float64");
    object.create_attribute(name, numbers, [numbers.length], DTYPES[type]);
  }
}

function describe(file: File, source: NetcdfFile, members: readonly Member[]): void {
  const dimensions = Object.keys(source.dimensions);
  writeAttributes(file, source.attributes);
  for (const { name, shape, variable } of members) {
    const dataset = file.get(name) as Dataset;
    if (dataset.metadata.chunks) dataset.resize(shape);
    if (dimensions.includes(name)) {
      dataset.make_scale(variable ? name : STAND_IN + String(shape[0]).padStart(10));
      dataset.create_attribute("_Netcdf4Dimid", dimensions.indexOf(name), null, DTYPES.int32);
    }
    if (variable) writeAttributes(dataset, variable.attributes, variable.attributeTypes);
  }
  for (const { name, variable } of members) {
    if (!variable?.shape.length) continue;
    const dataset = file.get(name) as Dataset;
    const ids = variable.dimensions.map((dimension) => dimensions.indexOf(dimension));
    writeAttributes(dataset, { _Netcdf4Coordinates: ids });
    // A scale cannot have scales of its own.
    if (dimensions.includes(name)) continue;
    for (const [d, dimension] of variable.dimensions.entries()) dataset.attach_scale(d, `/${dimension}`);
  }
}

function copyValues(library: Library, file: File, source: NetcdfFile, member: Member): void {
  const { name, shape, chunk, variable } = member;
  if (!variable) return;
  const box = copyShape(chunk, shape);
  const boxes = shape.map((length, d) => Math.ceil(length / box[d]));
  const big = (numbers: number[]): bigint[] | null => (shape.length > 0 ? numbers.map(BigInt) : null);
  forEachIndex(new Array(shape.length).fill(0), boxes, (index) => {
    const start = index.map((place, d) => place * box[d]);
    const count = start.map((first, d) => Math.min(box[d], shape[d] - first));
    const bytes = bytesOf(source.read(variable.name, { start, count }));
    // The library's own write_slice would take the bytes of text for characters.
    const pointer = library._malloc(bytes.length);
    try {
      library.HEAPU8.set(bytes, pointer);
      const strides = big(shape.map(() => 1));
      library.set_dataset_data(file.file_id, name, big(count), big(start), strides, BigInt(pointer));
    } finally {
      library._free(pointer);
    }
  });
}

function withFile(path: string, mode: "w" | "a", work: (file: File) => void): void {
  // The format of HDF5 1.8 is the one that every NetCDF-4 library reads.
  const file = new File(resolve(path), mode, { track_order: true, libver: "v108" });
  try {
    work(file);
  } catch (error) {
    try {
      file.close();
    } catch {
      // The first error tells the cause.
    }
    throw error;
  }
  file.close();
}

/** The system's errors, by the words in which the library reports them. */
const SYSTEM_ERRORS = { ENOSPC: /no space left/i, EDQUOT: /quota exceeded/i, EFBIG: /file too large/i };

/** Copies a classic file that `createNetcdf` wrote to a NetCDF-4 file, a few megabytes at a time. */
export async function copyAsNetcdf4(source: NetcdfFile, path: string, compress: boolean): Promise<void> {
  const library = await ready;
  // Without this the library prints its errors, and carries on.
  library.activate_throwing_error_handler();
  const members = listMembers(source);
  // The library stamps each object with the time, so that equal input would not give equal bytes. Nothing else runs
  // before the clock is put back.
  const { now } = Date;
  Date.now = (): number => 0;
  try {
    withFile(path, "w", (file) => {
      for (const member of members) createEmpty(file, member, compress);
    });
    installFilters(path);
    withFile(path, "a", (file) => {
      describe(file, source, members);
      for (const member of members) copyValues(library, file, source, member);
    });
  } catch (error) {
    const known = Object.entries(SYSTEM_ERRORS).find(([, words]) => words.test(String(error)));
    throw known ? Object.assign(error as Error, { code: known[0], syscall: "write", path }) : error;
  } finally {
    Date.now = now;
  }
}
