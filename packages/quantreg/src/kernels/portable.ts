// The other files of this folder that import from here are compiled twice: by TypeScript, and by AssemblyScript
// to WebAssembly, where assembly/portable.ts gives these names their meaning. So they keep to what both accept:
// plain functions of numbers and arrays, no `.length`, no division of integers, and `f64` on every variable that
// starts from a whole number but is not one.

export type i32 = number;
export type f64 = number;

/** Arrays that a kernel only reads. */
export type Doubles = Float64Array;
export type Ints = Int32Array;

/** Arrays that a kernel may write. */
export type OutDoubles = Float64Array;
export type OutInts = Int32Array;

/** 1 or 0. Kernels add these up where the processor would often guess a branch wrongly. */
export function flag(condition: boolean): i32 {
  return +condition;
}

/** Rounds towards zero. */
export function whole(value: f64): i32 {
  return value | 0;
}

export function isMissing(value: f64): boolean {
  return Number.isNaN(value);
}
