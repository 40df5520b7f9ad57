import { SparseBuilder, SparseDesign } from "../design/sparse.js";
import { doubles, ints } from "../kernels/workspace.js";
import type { SparseMatrix } from "../types.js";

/** X'. Its indices ascend even where those of `x` do not. Its entries lie in the workspace. */
export function transpose({ rows, columns, offsets, indices, values }: SparseMatrix): SparseDesign {
  const starts = new Int32Array(columns + 1);
  for (let k = 0; k < offsets[rows]; k++) starts[indices[k] + 1]++;
  for (let j = 0; j < columns; j++) starts[j + 1] += starts[j];
  const next = starts.slice();
  const out = { indices: ints(offsets[rows]), values: doubles(offsets[rows]) };
  for (let i = 0; i < rows; i++) {
    for (let k = offsets[i]; k < offsets[i + 1]; k++) {
      const at = next[indices[k]]++;
      out.indices[at] = i;
      out.values[at] = values[k];
    }
  }
  return new SparseDesign({ rows: columns, columns: rows, offsets: starts, ...out });
}

/** A B, one row at a time. */
export function product(a: SparseMatrix, b: SparseMatrix): SparseDesign {
  const builder = new SparseBuilder(a.values.length);
  const sums = new Float64Array(b.columns);
  const seenIn = new Int32Array(b.columns).fill(-1);
  const seen = new Int32Array(b.columns);
  for (let i = 0; i < a.rows; i++) {
    let count = 0;
    for (let k = a.offsets[i]; k < a.offsets[i + 1]; k++) {
      const middle = a.indices[k];
      for (let l = b.offsets[middle]; l < b.offsets[middle + 1]; l++) {
        const j = b.indices[l];
        if (seenIn[j] !== i) {
          seenIn[j] = i;
          seen[count++] = j;
          sums[j] = 0;
        }
        sums[j] += a.values[k] * b.values[l];
      }
    }
    for (const j of seen.subarray(0, count).sort()) builder.add(j, sums[j]);
    builder.endRow();
  }
  return builder.build(b.columns);
}
