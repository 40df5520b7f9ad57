import type { ByteSource } from "../file/byte-source.js";

// The files in this folder read HDF5 directly, after the "HDF5 File Format Specification, Version 3.0". They cover
// what the NetCDF library writes. Loading the HDF5 library takes longer than fitting a cell, so it is kept for the rest.

/** The address of something that was never allocated. */
export const UNDEFINED_ADDRESS: number = 2 ** 64;

/** A structure that the direct reader does not know, or that is damaged. */
export class UnknownStructure extends Error {}

export function expect(condition: boolean, what: string): asserts condition {
  if (!condition) throw new UnknownStructure(what);
}

/** Reads little-endian fields one after another. */
export class Cursor {
  readonly bytes: Buffer;
  position = 0;

  constructor(bytes: Buffer) {
    this.bytes = bytes;
  }

  /** A cursor after the four-letter signature of the structure at `address`. `length` may overshoot the file. */
  static at(source: ByteSource, address: number, length: number, signature = ""): Cursor {
    expect(address < source.size && length < 2 ** 30, "an address beyond the end");
    const cursor = new Cursor(source.read(address, Math.min(length, source.size - address)));
    expect(cursor.take(signature.length).toString("latin1") === signature, `no ${signature} signature`);
    return cursor;
  }

  get remaining(): number {
    return this.bytes.length - this.position;
  }

  skip(length: number): this {
    expect(length <= this.remaining, "a field beyond its structure");
    this.position += length;
    return this;
  }

  take(length: number): Buffer {
    return this.skip(length).bytes.subarray(this.position - length, this.position);
  }

  uint(size: number): number {
    const { bytes, position } = this.skip(size);
    let value = 0;
    for (let i = 1; i <= size; i++) value = value * 256 + bytes[position - i];
    return value;
  }
}
