import { residentSparse, SparseBuilder, SparseDesign } from "../design/sparse.js";
import { columnSizes } from "../design/stored.js";
import { doubles } from "../kernels/workspace.js";
import { singular } from "../solver/problem.js";
import { product, transpose } from "./algebra.js";
import { SparseCholesky } from "./cholesky.js";

/** A column is replaced when its squared pivot falls to this share of its squared length. */
const WELL_CONDITIONED = 1e-6;
/** A column is redundant when what is left of it is this share of the columns that were taken from it, or less. */
const RANK_TOLERANCE = 1e-10;
const MAX_PASSES = 8;

/** A design X, and a well-conditioned one Q = X T with the same span. Coefficients c of Q are T c for X. */
export interface SparseBasis {
  readonly x: SparseDesign;
  readonly q: SparseDesign;
  readonly t: SparseDesign;
  /** For systems in Q' diag(w) Q. */
  readonly cholesky: SparseCholesky;
}

function columnLengths({ columns, indices, values }: SparseDesign): Float64Array {
  const squares = new Float64Array(columns);
  for (let k = 0; k < values.length; k++) squares[indices[k]] += values[k] ** 2;
  return squares.map(Math.sqrt);
}

/** The matrix that replaces each weak column by its remainder, and keeps the others. */
function replacement(cholesky: SparseCholesky, weak: number[], p: number): SparseDesign {
  const remainders = new Map(weak.map((at) => cholesky.remainderOf(at)).map((pairs) => [pairs[0][0], pairs]));
  const builder = new SparseBuilder(p);
  for (let j = 0; j < p; j++) {
    for (const [column, factor] of remainders.get(j) ?? [[j, 1]]) builder.add(column, factor);
    builder.endRow();
  }
  return transpose(builder.build(p));
}

/** The first column that is a combination of earlier ones, as far as the columns of Q that vanish show; or -1. */
function firstRedundant(q: SparseDesign, t: SparseDesign, lengths: Float64Array): number {
  const { offsets, indices, values } = transpose(t);
  let first = -1;
  columnLengths(q).forEach((length, j) => {
    const parts = values
      .subarray(offsets[j], offsets[j + 1])
      .map((value, k) => Math.abs(value) * lengths[indices[offsets[j] + k]]);
    const largest = parts.reduce((a, b) => Math.max(a, b), 0);
    if (length > RANK_TOLERANCE * largest) return;
    const last = indices[offsets[j] + parts.findLastIndex((part) => part >= 1e-6 * largest)];
    if (first < 0 || last < first) first = last;
  });
  return first;
}

/**
 * Refuses a design that does not determine its coefficients, and mends one that barely does, such as raw years
 * and their squares. Columns are scaled by powers of two. Then each that lies nearly in the span of those
 * eliminated before it is replaced by what is left of it, which keeps the matrix sparse.
 */
export function sparseBasis(x: SparseDesign, names?: readonly string[]): SparseBasis {
  const p = x.columns;
  const sizes = columnSizes(x);
  if (sizes.includes(0)) throw singular(sizes.indexOf(0), names);
  const scales = sizes.map((size) => 2 ** -Math.round(Math.log2(size)));
  const offsets = new Int32Array(p + 1).map((_, j) => j);
  let t = new SparseDesign({ rows: p, columns: p, offsets, indices: offsets.subarray(0, p), values: scales });
  const scaled = doubles(x.values.length);
  for (let k = 0; k < scaled.length; k++) scaled[k] = x.values[k] * scales[x.indices[k]];
  let q = new SparseDesign({ ...x, values: scaled });
  const lengths = columnLengths(q).map((length, j) => length / scales[j]);
  const ones = doubles(x.rows).fill(1);
  for (let pass = 0; ; pass++) {
    const cholesky = new SparseCholesky(q);
    cholesky.factor(ones);
    const weak = cholesky.weakPositions(WELL_CONDITIONED);
    if (weak.length === 0) return { x, q: residentSparse(q), t, cholesky };
    if (pass === MAX_PASSES) throw singular(cholesky.remainderOf(weak[0])[0][0], names);
    const change = replacement(cholesky, weak, p);
    q = product(q, change);
    t = product(t, change);
    const redundant = firstRedundant(q, t, lengths);
    if (redundant >= 0) throw singular(redundant, names);
  }
}
