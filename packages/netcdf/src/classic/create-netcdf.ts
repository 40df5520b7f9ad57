import { closeSync, fsyncSync, openSync, renameSync, rmSync, writeSync } from "node:fs";
import { open as openFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { threadId } from "node:worker_threads";
import { NetcdfError } from "../errors.js";
import { dot, forEachIndex, product, stridesOf, toBox } from "../file/box.js";
import { allocate, bytesOf, swapBytes, TYPES } from "../file/data-types.js";
import { openNetcdf } from "../file/open-netcdf.js";
import type { FileDefinition, NetcdfWriter, Slice } from "../file/types.js";
import { padded, storedType } from "./format.js";
import { planSchema } from "./schema.js";
import { encodeHeader, type PlacedVariable } from "./write-header.js";

/** Values are converted through a buffer of this size, whatever the size of the box. */
const BUFFER_BYTES = 2 ** 18;
let started = 0;

/** Writes every byte, or throws. */
export function writeFully(descriptor: number, bytes: Uint8Array, position: number): void {
  for (let done = 0; done < bytes.length;) {
    done += writeSync(descriptor, bytes, done, Math.min(bytes.length - done, 2 ** 30), position + done);
  }
}

function fillValue({ type, attributes }: PlacedVariable): number {
  if (typeof attributes._FillValue === "number") return attributes._FillValue;
  // Readers know the default fill of a float only by convention, whereas NaN speaks for itself.
  return type === "char" ? 0 : type.startsWith("float") ? Number.NaN : TYPES[type].fill;
}

export interface NewNetcdf extends NetcdfWriter {
  /**
   * Like `close`, but gives NetCDF-4 in place of CDF-5, which many programs cannot read, and compressed NetCDF-4 if
   * `compress` is set. The disk then holds the file in both forms for a while. Default: no compression.
   */
  save(options?: { compress?: boolean }): Promise<void>;
}

/**
 * Starts a file. `close` leaves it in the 64-bit offset format, or in CDF-5 if a variable reaches 4 GiB, and `save`
 * can make it NetCDF-4. Equal input gives equal bytes.
 * Failures of the file system, such as a full disk, are thrown as Node's own errors, and discard the file.
 */
export function createNetcdf(path: string, definition: FileDefinition): NewNetcdf {
  const schema = planSchema(definition);
  // Each variable is written, or filled, up to its mark: so a file written in order is written only once.
  const marks = new Map(schema.variables.map((variable) => [variable, 0]));
  const space = new ArrayBuffer(BUFFER_BYTES);
  const temporary = join(
    dirname(path),
    `.${basename(path).slice(0, 60)}.${process.pid}-${threadId}-${started++}.tmp`,
  );
  const descriptor = openSync(temporary, "w");
  let open = true;

  const abort = (): void => {
    if (open) closeSync(descriptor);
    open = false;
    rmSync(temporary, { force: true });
  };
  const guarded = (work: () => void): void => {
    if (!open)
      throw new NetcdfError("invalid-option", `${path} is no longer open for writing.`, { file: path });
    try {
      work();
    } catch (error) {
      abort();
      throw error;
    }
  };

  /** Stores `length` values from the element `index` on. Without `values` it stores fills. */
  const store = (
    variable: PlacedVariable,
    index: number,
    length: number,
    values?: ArrayLike<number>,
    from = 0,
  ): void => {
    const mark = marks.get(variable) as number;
    if (index > mark) store(variable, mark, index - mark);
    const type = storedType(variable.type);
    const { size } = TYPES[type];
    const fill = fillValue(variable);
    for (let done = 0; done < length; done += BUFFER_BYTES / size) {
      const part = allocate(type, Math.min(length - done, BUFFER_BYTES / size), space);
      const own = values instanceof Float64Array && values.subarray(from + done, from + done + part.length);
      if (!values) part.fill(fill);
      else if (own && !own.includes(Number.NaN)) part.set(own);
      else {
        for (let i = 0, k = from + done; i < part.length; i++, k++)
          part[i] = Number.isNaN(values[k]) ? fill : values[k];
      }
      const bytes = bytesOf(part);
      swapBytes(bytes, size);
      writeFully(descriptor, bytes, variable.begin + (index + done) * size);
    }
    marks.set(variable, Math.max(mark, index + length));
  };

  const write = (name: string, values: ArrayLike<number>, slice: Slice = {}): void => {
    const variable = schema.variables.find((candidate) => candidate.name === name);
    if (!variable)
      throw new NetcdfError("missing-variable", `${path} has no variable "${name}".`, {
        file: path,
        variable: name,
      });
    const { start, count } = toBox(slice, name, variable.shape);
    if (values.length !== product(count)) {
      throw new NetcdfError(
        "invalid-option",
        `The slice of "${name}" needs ${product(count)} values, but got ${values.length}.`,
      );
    }
    const strides = stridesOf(variable.shape);
    let last = Math.max(0, count.length - 1);
    while (last > 0 && count[last] === variable.shape[last]) last--;
    const row = product(count.slice(last));
    const origin = dot(start, strides);
    let from = 0;
    guarded(() =>
      forEachIndex(new Array(last).fill(0), count, (index) => {
        store(variable, origin + dot(index, strides), row, values, from);
        from += row;
      }),
    );
  };

  guarded(() => {
    writeFully(descriptor, encodeHeader(schema), 0);
    for (const { name, type, shape, bytes } of schema.variables) {
      const { values } = definition.variables[name];
      if (type === "char") {
        const text = Buffer.alloc(bytes);
        const width = shape[shape.length - 1];
        for (const [i, value] of (values as readonly string[]).entries()) text.write(value, i * width);
        write(name, text);
      } else if (values) write(name, values as ArrayLike<number>);
    }
  });

  const fillTheRest = (): void => {
    for (const [variable, mark] of marks) {
      store(variable, mark, padded(variable.bytes) / TYPES[storedType(variable.type)].size - mark);
    }
  };

  const close = (): void =>
    guarded(() => {
      fillTheRest();
      fsyncSync(descriptor);
      open = false;
      closeSync(descriptor);
      renameSync(temporary, path);
    });

  // A chunk can be compressed only when it is whole, and boxes come in any order: so NetCDF-4 is made as a copy.
  const save: NewNetcdf["save"] = async ({ compress = false } = {}) => {
    if (!compress && schema.version !== 5) return close();
    guarded(fillTheRest);
    const copy = `${temporary}4`;
    try {
      const { copyAsNetcdf4 } = await import("../netcdf4/copy-as-netcdf4.js");
      const source = await openNetcdf(temporary);
      await copyAsNetcdf4(source, copy, compress).finally(() => source.close());
      const written = await openFile(copy, "r+");
      await written.sync().finally(() => written.close());
      renameSync(copy, path);
    } finally {
      abort();
      rmSync(copy, { force: true });
    }
  };
  return { write, close, save, abort };
}
