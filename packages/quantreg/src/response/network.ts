import type { GroupedResponse } from "../types.js";
import { SORT_KERNEL } from "./sort-kernel.generated.js";

/** The exports of kernels/sort.ts. */
interface Kernel extends Record<"TILE" | "MAX_REPEATS" | "input" | "output" | "counts", { value: number }> {
  readonly memory: { buffer: ArrayBuffer };
  sortFloats(repeats: number, lists: number): number;
  sortDoubles(repeats: number, lists: number): number;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernel };
};

let kernel: Kernel | null | undefined;

function loadKernel(): Kernel | null {
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(SORT_KERNEL)).exports;
  } catch {
    // An engine without SIMD, or a page whose content security policy forbids WebAssembly.
    return null;
  }
}

/**
 * Groups and sorts with a sorting network in WebAssembly SIMD. Returns `undefined` where that cannot run, the
 * repeats are too many for it, or a value is infinite.
 */
export function groupByNetwork(
  source: Float32Array | Float64Array,
  rows: number,
): GroupedResponse | undefined {
  if (kernel === undefined) kernel = loadKernel();
  const repeats = source.length / rows;
  if (kernel === null || repeats > kernel.MAX_REPEATS.value) return undefined;
  const { buffer } = kernel.memory;
  const width = kernel.TILE.value;
  const isFloat = source instanceof Float32Array;
  const sort = isFloat ? kernel.sortFloats : kernel.sortDoubles;
  const tile = new (isFloat ? Float32Array : Float64Array)(buffer, kernel.input.value, width * repeats);
  const output = new Float64Array(buffer, kernel.output.value, width * repeats);
  const counts = new Int32Array(buffer, kernel.counts.value, width);

  const offsets = new Int32Array(rows + 1);
  const values = new Float64Array(source.length);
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
