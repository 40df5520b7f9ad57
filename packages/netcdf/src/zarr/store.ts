import {
  closeSync,
  existsSync,
  fstatSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  statSync,
} from "node:fs";
import { join } from "node:path";
import { corruptFile, NetcdfError } from "../errors.js";

type Range = { offset: number; length: number } | { suffixLength: number };
export type Json = Record<string, unknown>;

/** Reads a file of a store. One that is absent is an unwritten chunk, but one that cannot be read is an error. */
function readKey<T>(path: string, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" && !lstatSync(path, { throwIfNoEntry: false })) return undefined;
    const cause =
      code === "ENOENT" ? "it is a link to nothing" : code === "EACCES" ? "permission is denied" : message;
    throw new NetcdfError("unreadable-file", `Cannot read ${path}: ${cause}.`, { file: path });
  }
}

export function readChunk(path: string, range?: Range): Uint8Array | undefined {
  return readKey(path, () => {
    const descriptor = openSync(path, "r");
    try {
      const { size } = fstatSync(descriptor);
      const { offset, length } =
        range && "suffixLength" in range
          ? { offset: size - range.suffixLength, length: range.suffixLength }
          : (range ?? { offset: 0, length: size });
      // A plain array, since decoders take `slice` for a copy, which a Buffer's is not.
      const bytes = new Uint8Array(offset >= 0 && offset + length <= size ? length : 0);
      if (bytes.length === 0 || readSync(descriptor, bytes, 0, length, offset) < length)
        throw new Error("it is truncated. Download or copy it again");
      return bytes;
    } finally {
      closeSync(descriptor);
    }
  });
}

/** A file of metadata. Python writes NaN and Infinity bare, which JSON does not allow; they become text. */
export function readJson(path: string): Json | undefined {
  const text = readKey(path, () => readFileSync(path, "utf8"));
  if (text === undefined) return undefined;
  try {
    return JSON.parse(
      text.replace(/"(?:[^"\\]|\\.)*"|(NaN|-?Infinity)/g, (all, bare) => (bare ? `"${bare}"` : all)),
    );
  } catch {
    throw corruptFile(path, "it is not JSON");
  }
}

function isArray(folder: string): boolean {
  return existsSync(join(folder, ".zarray")) || readJson(join(folder, "zarr.json"))?.node_type === "array";
}

/** The names of the arrays in a folder. */
export function listArrays(folder: string): string[] {
  const entries = readKey(folder, () => readdirSync(folder, { withFileTypes: true })) ?? [];
  return entries
    .filter((entry) => !entry.isFile() && isArray(join(folder, entry.name)))
    .map(({ name }) => name)
    .sort();
}

/** Whether a path is a Zarr group, of version 2 or 3, that has arrays of its own. */
export function isZarrStore(path: string): boolean {
  return [".zgroup", "zarr.json"].some((name) => existsSync(join(path, name))) && listArrays(path).length > 0;
}

/** The size of a file, or of all the files in a folder, and the time of the last change to any. */
export function measurePath(root: string): { size: number; modified: number } {
  let [size, modified] = [0, 0];
  const visit = (path: string): void => {
    const stats = readKey(path, () => statSync(path));
    if (stats?.isDirectory())
      for (const name of readKey(path, () => readdirSync(path)) ?? []) visit(join(path, name));
    else if (stats) [size, modified] = [size + stats.size, Math.max(modified, stats.mtimeMs)];
  };
  visit(root);
  return { size, modified };
}
