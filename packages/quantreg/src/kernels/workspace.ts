import { WASM } from "./wasm.generated.js";

/** The exports of the WebAssembly module: its memory, and the kernels with an address for each array. */
export interface Wasm {
  readonly buffer: ArrayBuffer;
  readonly functions: Readonly<Record<string, (...args: number[]) => number>>;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Wasm["functions"] & { memory: { buffer: ArrayBuffer } } };
};

/** A SIMD kernel may read this many bytes past the end of an array. */
const OVERREAD = 64;

let wasm: Wasm | null | undefined;
/** The first free byte, and the number of workspaces that are open. */
let top = 0;
let depth = 0;

/** The module, or `null` in an engine without SIMD or a page whose content security policy forbids WebAssembly. */
export function loadWasm(): Wasm | null {
  if (wasm !== undefined) return wasm;
  try {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(WASM));
    top = exports.heapBase();
    wasm = { buffer: exports.memory.buffer, functions: exports };
  } catch {
    wasm = null;
  }
  return wasm;
}

/** The module, if a workspace is open. */
export function activeWasm(): Wasm | null {
  return depth > 0 ? (wasm ?? null) : null;
}

/**
 * Runs `work` with the module's memory as a stack from which `doubles`, `ints` and `resident` take their arrays.
 * Kernels run on those without a copy, and fit after fit reuses the same pages. No such array may outlive `work`.
 * The memory is of fixed size: once it is full, or outside any workspace, the arrays are ordinary ones.
 */
export function inWorkspace<T>(work: () => T): T {
  loadWasm();
  const mark = top;
  depth++;
  try {
    return work();
  } finally {
    depth--;
    top = mark;
  }
}

/** The address of `bytes` of the workspace, or -1. */
function reserve(bytes: number): number {
  const at = (top + 15) & ~15;
  if (depth === 0 || !wasm || at + bytes + OVERREAD > wasm.buffer.byteLength) return -1;
  top = at + bytes;
  return at;
}

/** As `reserve`, filled with zeros. */
function reserveZeros(bytes: number): number {
  const at = reserve(bytes);
  if (at >= 0) wasm?.functions.clearBytes(at, bytes);
  return at;
}

export function doubles(length: number): Float64Array {
  const at = reserveZeros(8 * length);
  return wasm && at >= 0 ? new Float64Array(wasm.buffer, at, length) : new Float64Array(length);
}

export function ints(length: number): Int32Array {
  const at = reserveZeros(4 * length);
  return wasm && at >= 0 ? new Int32Array(wasm.buffer, at, length) : new Int32Array(length);
}

/** A copy in the workspace; or the array itself, if it is there already or there is no room. */
export function resident<T extends Float64Array | Int32Array>(array: T): T {
  const at = !wasm || array.buffer === wasm.buffer ? -1 : reserve(array.byteLength);
  if (!wasm || at < 0) return array;
  const copy = new (array instanceof Float64Array ? Float64Array : Int32Array)(wasm.buffer, at, array.length);
  copy.set(array);
  return copy as T;
}
