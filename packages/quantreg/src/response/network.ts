import { loadWasm } from "../kernels/workspace.js";
import type { GroupedResponse } from "../types.js";

/**
 * Groups and sorts with a sorting network in WebAssembly SIMD (assembly/sort.ts). Returns `undefined` where that cannot run, the
 * repeats are too many for it, or a value is infinite.
 */
export function groupByNetwork(
  source: Float32Array | Float64Array,
  rows: number,
  values: Float64Array,
): GroupedResponse | undefined {
  const wasm = loadWasm();
  const repeats = source.length / rows;
  if (wasm === null || repeats > wasm.functions.maxRepeats()) return undefined;
  const { buffer, functions } = wasm;
  const width = functions.tileWidth();
  const isFloat = source instanceof Float32Array;
  const sort = isFloat ? functions.sortFloats : functions.sortDoubles;
  const tile = new (isFloat ? Float32Array : Float64Array)(buffer, functions.tileInput(), width * repeats);
  const output = new Float64Array(buffer, functions.tileOutput(), width * repeats);
  const counts = new Int32Array(buffer, functions.tileCounts(), width);

  const offsets = new Int32Array(rows + 1);
  for (let first = 0; first < rows; first += width) {
    const lists = Math.min(width, rows - first);
    if (lists < width) tile.fill(0);
    for (let k = 0, at = first; k < repeats; k++, at += rows)
      tile.set(source.subarray(at, at + lists), k * width);
    if (!sort(repeats, lists)) return undefined;
    for (let i = 0; i < lists; i++) offsets[first + i + 1] = offsets[first + i] + counts[i];
    values.set(output.subarray(0, offsets[first + lists] - offsets[first]), offsets[first]);
  }
  return { offsets, values: values.subarray(0, offsets[rows]) };
}
