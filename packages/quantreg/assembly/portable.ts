// The names of src/kernels/portable.ts in AssemblyScript. A StaticArray is the address of its first element.

export type Doubles = StaticArray<f64>;
export type Ints = StaticArray<i32>;
export type OutDoubles = StaticArray<f64>;
export type OutInts = StaticArray<i32>;

export function flag(condition: bool): i32 {
  return <i32>condition;
}

export function whole(value: f64): i32 {
  return <i32>value;
}

/** Where the free memory starts. */
export function heapBase(): usize {
  return __heap_base;
}

export function clearBytes(at: usize, bytes: usize): void {
  memory.fill(at, 0, bytes);
}

export function isMissing(value: f64): bool {
  // biome-ignore lint/suspicious/noSelfCompare: only NaN differs from itself
  return value !== value;
}
