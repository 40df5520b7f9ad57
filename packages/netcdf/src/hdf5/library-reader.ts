import { resolve } from "node:path";
import type { Dataset, Group, Metadata } from "h5wasm/node";
import { allocate, isNumeric, toText } from "../file/data-types.js";
import type { StoredAttribute } from "../file/stored-file.js";
import type { DataType, NumericArray } from "../file/types.js";
import { UnknownStructure } from "./cursor.js";
import { nameType, TYPE_CLASS } from "./datatype.js";
import type { Hdf5Dataset, Hdf5Root } from "./types.js";

function typeOf({ type, size, signed, vlen, enum_type }: Metadata): DataType {
  if (type === TYPE_CLASS.string && vlen) return "string";
  return nameType(enum_type ? enum_type.type : type, size, signed);
}

function toList(value: unknown): unknown[] {
  if (value === null) return [];
  return typeof value === "object" ? Array.from(value as ArrayLike<unknown>) : [value];
}

const WINDOWS_1252 = new TextDecoder("ascii").decode(Uint8Array.from({ length: 256 }, (_, i) => i));

/** The library decodes text marked as ASCII byte by byte, though NetCDF keeps UTF-8 in it. */
function toBytes(text: string): Uint8Array {
  return Uint8Array.from(text, (character) =>
    character > "\xff" ? WINDOWS_1252.indexOf(character) : character.charCodeAt(0),
  );
}

function toStrings(value: unknown, { cset }: Metadata): string[] {
  return toList(value).map((text) => (cset === 1 ? String(text) : toText(toBytes(String(text)))));
}

function attributesOf(object: Group | Dataset): StoredAttribute[] {
  return Object.entries(object.attrs).flatMap(([name, attribute]): StoredAttribute[] => {
    const type = typeOf(attribute.metadata);
    if (type === "other") return [];
    const values = toList(attribute.value);
    return [
      {
        name,
        type,
        values: isNumeric(type)
          ? values.map(Number)
          : values.length > 0
            ? toStrings(values, attribute.metadata)
            : [""],
      },
    ];
  });
}

/** Restates the library's stack of errors by its innermost cause. */
function attempt<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    const message = String((error as Error).message ?? error);
    const cause = [...message.matchAll(/#\d+: .*\(\): (.*)/g)].at(-1)?.[1] ?? message;
    throw new UnknownStructure(`what the HDF5 library reports as "${cause}"`);
  }
}

function describe(name: string, dataset: Dataset): Hdf5Dataset {
  const { metadata } = dataset;
  const type = typeOf(metadata);
  const shape = metadata.shape ?? [0];
  const attached = "DIMENSION_LIST" in dataset.attrs;
  return {
    name,
    type,
    shape,
    chunks: metadata.chunks,
    filters: dataset.filters,
    attributes: attributesOf(dataset),
    scales: attached ? shape.map((_, d) => dataset.get_attached_scales(d)[0]?.split("/").at(-1)) : [],
    readBox: ({ start, count }): NumericArray => {
      if (count.includes(0)) return allocate(isNumeric(type) ? type : "uint8", 0);
      const value = attempt(() =>
        shape.length > 0 ? dataset.slice(start.map((first, d) => [first, first + count[d]])) : dataset.value,
      );
      if (!isNumeric(type))
        return toBytes(
          toList(value)
            .map((character) => character || "\0")
            .join(""),
        );
      if (value instanceof BigInt64Array || value instanceof BigUint64Array)
        return Float64Array.from(value, Number);
      return ArrayBuffer.isView(value) ? (value as NumericArray) : allocate(type, 1).fill(Number(value));
    },
    readStrings: () =>
      toStrings(
        attempt(() => dataset.value),
        metadata,
      ),
  };
}

/** Reads the root group through the HDF5 library, compiled to WebAssembly. */
export async function readWithLibrary(path: string): Promise<Hdf5Root> {
  const h5wasm = await import("h5wasm/node");
  // Without this the library prints its errors, and hands back whatever was in memory.
  (await h5wasm.ready).activate_throwing_error_handler();
  const file = attempt(() => new h5wasm.File(resolve(path), "r"));
  let open = true;
  const close = (): void => {
    if (open) file.close();
    open = false;
  };
  try {
    return attempt(() => {
      const datasets = file.keys().flatMap((name) => {
        const member = file.get(name);
        return member instanceof h5wasm.Dataset ? [describe(name, member)] : [];
      });
      return { attributes: attributesOf(file), datasets, close };
    });
  } catch (error) {
    close();
    throw error;
  }
}
