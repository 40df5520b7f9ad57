import { NetcdfError } from "../errors.js";
import type { NumericArray, Slice } from "./types.js";

/** A slice with nothing left to default. */
export interface Box {
  start: readonly number[];
  count: readonly number[];
}

export function product(lengths: readonly number[]): number {
  let total = 1;
  for (const length of lengths) total *= length;
  return total;
}

/** Row-major strides, in units of `size`. */
export function stridesOf(shape: readonly number[], size = 1): number[] {
  const strides = new Array<number>(shape.length);
  for (let d = shape.length - 1, stride = size; d >= 0; stride *= shape[d--]) strides[d] = stride;
  return strides;
}

export function dot(indices: readonly number[], strides: readonly number[]): number {
  let offset = 0;
  for (let d = 0; d < indices.length; d++) offset += indices[d] * strides[d];
  return offset;
}

/** Completes a slice, and checks that it lies within the variable. */
export function toBox(slice: Slice, name: string, shape: readonly number[]): Box {
  const start = slice.start ?? shape.map(() => 0);
  const count = slice.count ?? shape.map((length, d) => length - start[d]);
  const whole = (value: number): boolean => Number.isInteger(value) && value >= 0;
  const inside = shape.every(
    (length, d) => whole(start[d]) && whole(count[d]) && start[d] + count[d] <= length,
  );
  if (inside && start.length === shape.length && count.length === shape.length) return { start, count };
  throw new NetcdfError(
    "invalid-option",
    `The slice from [${start}] of size [${count}] does not fit "${name}", whose shape is [${shape}].`,
    { variable: name, start, count, shape },
  );
}

/** Calls `visit` with each index from `first` up to but not including `end`, row-major. The array is reused. */
export function forEachIndex(
  first: readonly number[],
  end: readonly number[],
  visit: (index: readonly number[]) => void,
): void {
  if (first.some((value, d) => value >= end[d])) return;
  const index = [...first];
  for (;;) {
    visit(index);
    let d = index.length - 1;
    for (; d >= 0 && ++index[d] === end[d]; d--) index[d] = first[d];
    if (d < 0) return;
  }
}

/** Copies what two boxes share, from the values of one to the values of the other. */
export function copyIntersection(from: NumericArray, fromBox: Box, to: NumericArray, toBox: Box): void {
  const first = toBox.start.map((start, d) => Math.max(start, fromBox.start[d]));
  const count = first.map(
    (start, d) => Math.min(toBox.start[d] + toBox.count[d], fromBox.start[d] + fromBox.count[d]) - start,
  );
  if (count.some((length) => length <= 0)) return;
  const fromStrides = stridesOf(fromBox.count);
  const toStrides = stridesOf(toBox.count);
  // Trailing dimensions that both boxes span whole make one long row.
  let last = count.length - 1;
  while (last > 0 && count[last] === fromBox.count[last] && count[last] === toBox.count[last]) last--;
  const row = product(count.slice(last));
  const copy = (d: number, source: number, target: number): void => {
    if (d < last)
      for (let i = 0; i < count[d]; i++) copy(d + 1, source + i * fromStrides[d], target + i * toStrides[d]);
    else if (row > 24) to.set(from.subarray(source, source + row), target);
    else for (let i = 0; i < row; i++) to[target + i] = from[source + i];
  };
  copy(
    0,
    dot(first, fromStrides) - dot(fromBox.start, fromStrides),
    dot(first, toStrides) - dot(toBox.start, toStrides),
  );
}
