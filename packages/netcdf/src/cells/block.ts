import type { Source } from "../dataset/source.js";
import type { Dataset } from "../dataset/types.js";
import type { Request } from "./tiling.js";

export type Values = Float32Array | Float64Array;

export function valueBytes({ precision }: Dataset): number {
  return precision === "float32" ? 4 : 8;
}

export function valuesPerCell({ runs, stepsPerRun }: Dataset): number {
  return runs.length * stepsPerRun;
}

export function allocateValues({ precision }: Dataset, length: number): Values {
  return precision === "float32" ? new Float32Array(length) : new Float64Array(length);
}

/** Everything that a source has of some cells, laid out as the dataset describes. */
export function wholeRequest(dataset: Dataset, source: Source, cells: Int32Array): Request {
  const runs = source.runs.map(({ index, run }) => ({ index, offset: run * dataset.stepsPerRun }));
  return { cells, runs, segments: source.segments, cellStride: valuesPerCell(dataset) };
}

/** The index of the first of some increasing cells that is not below `cell`. */
export function lowerBound(cells: Int32Array, cell: number): number {
  let low = 0;
  for (let high = cells.length; low < high;) {
    const middle = (low + high) >> 1;
    if (cells[middle] < cell) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Those of some increasing cells that lie within a source's range. */
export function cellsWithin({ cells: { first, length } }: Source, cells: Int32Array): Int32Array {
  return cells.subarray(lowerBound(cells, first), lowerBound(cells, first + length));
}
