import { isUtf8 } from "node:buffer";
import type { NumericArray, NumericType } from "./types.js";

// Typed arrays are taken to be little-endian, as they are wherever WebAssembly runs natively.

interface ArrayClass {
  new (length: number): NumericArray;
  new (buffer: ArrayBufferLike, offset: number, length: number): NumericArray;
}

interface TypeFacts {
  size: number;
  array: ArrayClass;
  /** What the NetCDF library stores where nothing was written. */
  fill: number;
}

export const TYPES: Record<NumericType, TypeFacts> = {
  int8: { size: 1, array: Int8Array, fill: -127 },
  uint8: { size: 1, array: Uint8Array, fill: 255 },
  int16: { size: 2, array: Int16Array, fill: -32_767 },
  uint16: { size: 2, array: Uint16Array, fill: 65_535 },
  int32: { size: 4, array: Int32Array, fill: -2_147_483_647 },
  uint32: { size: 4, array: Uint32Array, fill: 4_294_967_295 },
  int64: { size: 8, array: Float64Array, fill: -(2 ** 63) },
  uint64: { size: 8, array: Float64Array, fill: 2 ** 64 },
  float32: { size: 4, array: Float32Array, fill: 15 * 2 ** 119 },
  float64: { size: 8, array: Float64Array, fill: 15 * 2 ** 119 },
};

export function isNumeric(type: string | undefined): type is NumericType {
  return type !== undefined && Object.hasOwn(TYPES, type);
}

export function bytesOf(values: ArrayBufferView): Buffer {
  return Buffer.from(values.buffer, values.byteOffset, values.byteLength);
}

export function swapBytes(bytes: Buffer, size: number): void {
  if (size === 2) bytes.swap16();
  else if (size === 4) bytes.swap32();
  else if (size === 8) bytes.swap64();
}

/** An array for `length` values, within `space` if that is large enough. */
export function allocate(type: NumericType, length: number, space?: ArrayBuffer): NumericArray {
  const { array, size } = TYPES[type];
  return space && space.byteLength >= length * size ? new array(space, 0, length) : new array(length);
}

/** Turns stored bytes into numbers, in place where their alignment allows. */
export function toNumbers(stored: Uint8Array, type: NumericType, bigEndian: boolean): NumericArray {
  const { array, size } = TYPES[type];
  const bytes = stored.byteOffset % size === 0 ? stored : new Uint8Array(stored);
  if (bigEndian) swapBytes(bytesOf(bytes), size);
  const values = new array(bytes.buffer, bytes.byteOffset, bytes.length / size);
  if (type === "int64" || type === "uint64") {
    const words = new Uint32Array(bytes.buffer, bytes.byteOffset, 2 * values.length);
    for (let i = 0; i < values.length; i++) {
      const high = type === "int64" ? words[2 * i + 1] | 0 : words[2 * i + 1];
      values[i] = high * 2 ** 32 + words[2 * i];
    }
  }
  return values;
}

/** Text up to its first NUL. Old files hold Latin-1 where the format asks for UTF-8. */
export function toText(bytes: Uint8Array): string {
  const end = bytes.indexOf(0);
  const text = bytesOf(end < 0 ? bytes : bytes.subarray(0, end));
  return text.toString(isUtf8(text) ? "utf8" : "latin1");
}

/** Splits bytes into `count` strings of one width. */
export function toTexts(bytes: Uint8Array, count: number): string[] {
  const width = bytes.length / count;
  return Array.from({ length: count }, (_, i) => toText(bytes.subarray(i * width, (i + 1) * width)));
}
