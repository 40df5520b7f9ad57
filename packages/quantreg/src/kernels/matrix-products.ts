// Matrix products on the kernels, and their workspace, for Tauline's other packages. This is not part of the public interface.
// Within a workspace the results lie in it too, and must not outlive it.
import { kernels } from "./kernels.js";
import { doubles, inWorkspace } from "./workspace.js";

export { kernels } from "./kernels.js";
export { doubles, inWorkspace, resident } from "./workspace.js";

/** A B, where A has `inner` columns and B has `inner` rows. All matrices are flat, row after row. */
export function product(a: Float64Array, b: Float64Array, inner: number, out?: Float64Array): Float64Array {
  const [rows, columns] = [a.length / inner, b.length / inner];
  const result = out ?? doubles(rows * columns);
  inWorkspace(() => kernels.expandGrid(doubles(columns), b, a, inner, columns, rows, result));
  return result;
}

/** A B', where both have `inner` columns. */
export function crossProduct(
  a: Float64Array,
  b: Float64Array,
  inner: number,
  out?: Float64Array,
): Float64Array {
  const [rows, columns] = [a.length / inner, b.length / inner];
  const result = out ?? doubles(rows * columns);
  inWorkspace(() => kernels.crossRows(a, rows, b, columns, inner, result));
  return result;
}

/** A A', where A has `inner` columns. */
export function ownCrossProduct(a: Float64Array, inner: number, out?: Float64Array): Float64Array {
  const rows = a.length / inner;
  const result = out ?? doubles(rows * rows);
  inWorkspace(() => kernels.crossOwnRows(a, rows, inner, result));
  return result;
}

/** Overwrites B with L^-1 B, where L is a lower triangle of order `size`. */
export function solveTriangle(factor: Float64Array, size: number, b: Float64Array): Float64Array {
  inWorkspace(() => kernels.solveRows(factor, size, b, b.length / size, doubles(size)));
  return b;
}
