import { openClassic } from "../classic/open-classic.js";
import { NetcdfError, truncatedFile } from "../errors.js";
import { findSuperblock } from "../hdf5/superblock.js";
import { type Box, product, toBox } from "./box.js";
import { ByteSource } from "./byte-source.js";
import { bytesOf, toTexts } from "./data-types.js";
import { decode, decodingOf } from "./decoding.js";
import type { StoredFile, StoredVariable } from "./stored-file.js";
import type { NetcdfFile, NumericArray, Slice } from "./types.js";

/** An open file, with what only this package uses. */
export interface OpenFile extends Omit<NetcdfFile, "format"> {
  /** The size and modification time, which tell if the file has changed. */
  readonly stamp: string;
  find(name: string): StoredVariable["variable"] | undefined;
  /** `read` without checks. The result may use `space`. */
  readBox(name: string, box: Box, space?: ArrayBuffer): NumericArray;
}

/** The most values in one read, which keeps a result of doubles within 4 GiB. */
const MOST_VALUES = 2 ** 29 - 1;

const OTHER_FORMATS: [string, string][] = [
  ["GRIB", "a GRIB file. Convert it: cdo -f nc4 copy IN.grib OUT.nc"],
  ["\x1f\x8b", "compressed with gzip. Unpack it first, with gunzip"],
  ["PK\x03\x04", "a zip archive. Unpack it first, with unzip"],
  ["\x0e\x03\x13\x01", "an HDF4 file. Convert it to NetCDF first"],
  ["version https://git-lfs", "a Git LFS pointer. Fetch the data: git lfs pull"],
  ["<", "a web page, as a failed download leaves. Download it again"],
];

async function openStored(source: ByteSource): Promise<StoredFile> {
  const { path, size } = source;
  const magic = source.read(0, Math.min(size, 32)).toString("latin1");
  if (magic.startsWith("CDF")) return openClassic(source);
  if (findSuperblock(source) >= 0) return (await import("../hdf5/open-netcdf4.js")).openNetcdf4(source);
  if (size < 8 && (magic.startsWith("\x89") || "CDF".startsWith(magic))) throw truncatedFile(path, size, 32);
  const other = OTHER_FORMATS.find(([start]) => magic.startsWith(start))?.[1];
  throw new NetcdfError("not-netcdf", `${path} is not a NetCDF file${other ? `: it is ${other}` : ""}.`, {
    file: path,
  });
}

export async function openFile(path: string): Promise<OpenFile & NetcdfFile> {
  const source = new ByteSource(path);
  const stored = await openStored(source).catch((error: unknown) => {
    source.close();
    throw error;
  });
  const close = (): void => {
    stored.close();
    source.close();
  };
  return {
    ...wrapStored(path, `${source.size}:${source.modified}`, { ...stored, close }),
    format: stored.format,
  };
}

/** Adds checks and CF's decoding to what the reader of a format gives. */
export function wrapStored(path: string, stamp: string, stored: Omit<StoredFile, "format">): OpenFile {
  const byName = new Map(stored.variables.map((entry) => [entry.variable.name, entry]));

  const entry = (name: string): StoredVariable => {
    const found = byName.get(name);
    if (found) return found;
    const message = `${path} has no variable "${name}". It has: ${[...byName.keys()].join(", ") || "none"}.`;
    throw new NetcdfError("missing-variable", message, { file: path, variable: name });
  };
  const wrongType = (name: string, wanted: string): NetcdfError =>
    new NetcdfError("unsupported-feature", `"${name}" in ${path} does not hold ${wanted}.`, {
      file: path,
      variable: name,
    });
  const read = (name: string, slice: Slice = {}): NumericArray => {
    const { variable, readBox } = entry(name);
    if (variable.type === "string" || variable.type === "other") throw wrongType(name, "numbers");
    const box = toBox(slice, name, variable.shape);
    if (product(box.count) <= MOST_VALUES) return readBox(box);
    const message = `"${name}" in ${path} is too large to read at once. Read slices of up to ${MOST_VALUES} values.`;
    throw new NetcdfError("invalid-option", message, { file: path, variable: name });
  };

  return {
    path,
    stamp,
    dimensions: stored.dimensions,
    attributes: stored.attributes,
    variables: stored.variables.map(({ variable }) => variable),
    find: (name) => byName.get(name)?.variable,
    variable: (name) => entry(name).variable,
    read,
    readBox: (name, box, space) => entry(name).readBox(box, space),
    readDecoded: (name, slice) => decode(read(name, slice), decodingOf(entry(name).variable)),
    readStrings(name): string[] {
      const { variable, readStrings } = entry(name);
      if (readStrings) return readStrings();
      if (variable.type !== "char") throw wrongType(name, "text");
      return toTexts(bytesOf(read(name)), product(variable.shape.slice(0, -1)));
    },
    close: stored.close,
  };
}

/** Opens a classic, 64-bit offset, CDF-5 or NetCDF-4 file of any size. Values are read only when asked for. */
export function openNetcdf(path: string): Promise<NetcdfFile> {
  return openFile(path);
}
