// Matrix products on the kernels, for Tauline's other packages. This is not part of the public interface.
import { kernels } from "./kernels.js";
import { doubles, inWorkspace } from "./workspace.js";

/** A B, where A has `inner` columns and B has `inner` rows. All matrices are flat, row after row. */
export function product(a: Float64Array, b: Float64Array, inner: number, out?: Float64Array): Float64Array {
  const [rows, columns] = [a.length / inner, b.length / inner];
  const result = out ?? new Float64Array(rows * columns);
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
  const result = out ?? new Float64Array(rows * columns);
  inWorkspace(() => kernels.crossRows(a, rows, b, columns, inner, result));
  return result;
}
