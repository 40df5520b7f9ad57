import { type Box, dot, product } from "./box.js";
import type { ByteSource } from "./byte-source.js";
import { allocate, bytesOf, TYPES, toNumbers } from "./data-types.js";
import type { NumericArray, NumericType } from "./types.js";

/** Values that lie at fixed distances in a file. */
export interface ContiguousStorage {
  type: NumericType;
  bigEndian: boolean;
  begin: number;
  /** In bytes. */
  strides: readonly number[];
}

/** Reading this many unwanted bytes costs about as much as one more system call. */
export const SEEK_BYTES: number = 8192;
const WINDOW_BYTES = 2 ** 18;
let window: Buffer | undefined;

/** Reads a box with few system calls: adjacent rows as one, and rows that lie close through a window. */
export function readContiguous(
  source: ByteSource,
  { type, bigEndian, begin, strides }: ContiguousStorage,
  { start, count }: Box,
  space?: ArrayBuffer,
): NumericArray {
  const values = allocate(type, product(count), space);
  const out = bytesOf(values);
  const rank = count.length;

  // spans[d] is the distance from the first byte to the last of the box within dimensions d and later.
  const spans = new Array<number>(rank + 1).fill(TYPES[type].size);
  let dense = rank;
  let close = rank;
  for (let d = rank - 1; d >= 0; d--) {
    spans[d] = (count[d] - 1) * strides[d] + spans[d + 1];
    const gap = count[d] === 1 ? 0 : strides[d] - spans[d + 1];
    if (dense === d + 1 && gap === 0) dense = d;
    if (close === d + 1 && gap <= SEEK_BYTES) close = d;
  }
  const row = spans[dense];
  let written = 0;

  const gather = (bytes: Buffer, d: number, rows: number, offset: number): void => {
    for (let i = 0; i < rows; i++, offset += strides[d]) {
      if (d + 1 < dense) gather(bytes, d + 1, count[d + 1], offset);
      else if (row > 96) written += bytes.copy(out, written, offset, offset + row);
      else for (let k = 0; k < row; k++) out[written++] = bytes[offset + k];
    }
  };
  const walk = (d: number, position: number): void => {
    if (d === dense) {
      source.readInto(out, written, row, position);
      written += row;
    } else if (d >= close && strides[d] <= WINDOW_BYTES) {
      window ??= Buffer.allocUnsafe(WINDOW_BYTES);
      const most = Math.floor(WINDOW_BYTES / strides[d]);
      for (let i = 0; i < count[d]; i += most) {
        const rows = Math.min(most, count[d] - i);
        source.readInto(window, 0, (rows - 1) * strides[d] + spans[d + 1], position + i * strides[d]);
        gather(window, d, rows, 0);
      }
    } else {
      for (let i = 0; i < count[d]; i++) walk(d + 1, position + i * strides[d]);
    }
  };
  if (values.length > 0) walk(0, begin + dot(start, strides));
  return toNumbers(out, type, bigEndian);
}
