import { kernels } from "../kernels/kernels.js";
import { doubles, inWorkspace } from "../kernels/workspace.js";
import type { Design } from "../types.js";

/** Functions of each axis, the constant first, and the pair of them that each column multiplies. */
export interface Factors {
  readonly inner: Float64Array[];
  readonly outer: Float64Array[];
  readonly pairs: { readonly inner: number; readonly outer: number }[];
}

function stack(vectors: readonly Float64Array[]): Float64Array {
  const data = new Float64Array(vectors.length * (vectors[0]?.length ?? 0));
  vectors.forEach((vector, k) => {
    data.set(vector, k * vector.length);
  });
  return data;
}

/**
 * Column j at the grid point (d, t) is u_j(d) v_j(t). Grouped by their inner function, the columns give
 *
 *     (X b)(d, t) = profile(d) + sum_k u_k(d) slope_k(t),
 *
 * where k runs over the few mixed inner functions: those that meet an outer one other than the constant. So a
 * row costs one multiplication for each of those, whatever the number of columns.
 */
export class ProductDesign implements Design {
  readonly rows: number;
  readonly columns: number;
  private readonly innerSize: number;
  private readonly outerSize: number;
  /** The inner, outer and mixed functions, each a row. */
  private readonly u: Float64Array;
  private readonly v: Float64Array;
  private readonly mixed: Float64Array;
  private readonly innerCount: number;
  private readonly outerCount: number;
  private readonly mixedCount: number;
  /** `v` with a row for each point of the axis. */
  private readonly outerRows: Float64Array;
  /** For each column: its inner and outer function, and its place among the terms below. */
  private readonly innerOf: Int32Array;
  private readonly outerOf: Int32Array;
  private readonly termOf: Int32Array;

  constructor({ inner, outer, pairs }: Factors) {
    const mixed = [...new Set(pairs.filter((pair) => pair.outer > 0).map((pair) => pair.inner))];
    this.innerSize = inner[0].length;
    this.outerSize = outer[0].length;
    this.rows = this.innerSize * this.outerSize;
    this.columns = pairs.length;
    this.u = stack(inner);
    this.v = stack(outer);
    this.mixed = stack(mixed.map((k) => inner[k]));
    this.innerCount = inner.length;
    this.outerCount = outer.length;
    this.mixedCount = mixed.length;
    this.outerRows = this.v.map((_, k) => outer[k % outer.length][Math.floor(k / outer.length)]);
    this.innerOf = Int32Array.from(pairs, (pair) => pair.inner);
    this.outerOf = Int32Array.from(pairs, (pair) => pair.outer);
    this.termOf = Int32Array.from(pairs, (pair) =>
      pair.outer === 0 ? pair.inner : inner.length + mixed.indexOf(pair.inner) * outer.length + pair.outer,
    );
  }

  /** Scratch: the coefficient of each inner function in the profile, then of each outer one in each slope. */
  private terms(): Float64Array {
    return doubles(this.innerCount + this.mixedCount * this.outerCount);
  }

  multiply(b: Float64Array, out: Float64Array): void {
    const { innerSize, outerSize, innerCount, outerCount, mixedCount, termOf } = this;
    inWorkspace(() => {
      const terms = this.terms();
      const profile = doubles(innerSize);
      const slopes = doubles(outerSize * mixedCount);
      for (let j = 0; j < termOf.length; j++) terms[termOf[j]] += b[j];
      kernels.addRows(this.u, innerCount, innerSize, terms, 0, profile, 0);
      kernels.crossRows(
        this.outerRows,
        outerSize,
        terms.subarray(innerCount),
        mixedCount,
        outerCount,
        slopes,
      );
      kernels.expandGrid(profile, this.mixed, slopes, mixedCount, innerSize, outerSize, out);
    });
  }

  transposeMultiply(v: Float64Array, out: Float64Array): void {
    const { innerSize, outerSize, innerCount, outerCount, mixedCount, termOf } = this;
    inWorkspace(() => {
      const terms = this.terms();
      const profile = doubles(innerSize);
      const slopes = doubles(outerSize * mixedCount);
      kernels.collectGrid(v, this.mixed, mixedCount, innerSize, outerSize, profile, slopes);
      kernels.multiplyRows(this.u, innerCount, innerSize, profile, 0, terms, 0);
      kernels.addCrossed(
        this.outerRows,
        outerSize,
        slopes,
        mixedCount,
        outerCount,
        terms.subarray(innerCount),
      );
      for (let j = 0; j < termOf.length; j++) out[j] = terms[termOf[j]];
    });
  }

  gram(w: Float64Array, out: Float64Array): void {
    const { u, v, outerCount, innerOf, outerOf, columns, innerSize, outerSize } = this;
    inWorkspace(() => {
      const summed = doubles(innerSize);
      const scaled = doubles(Math.max(innerSize, outerSize));
      kernels.gridGram(
        u,
        v,
        outerCount,
        innerOf,
        outerOf,
        columns,
        innerSize,
        outerSize,
        w,
        summed,
        scaled,
        out,
      );
    });
  }

  row(i: number, out: Float64Array): void {
    const { u, v, innerOf, outerOf, innerSize, outerSize } = this;
    const d = i % innerSize;
    const t = ((i - d) / innerSize) | 0;
    for (let j = 0; j < innerOf.length; j++)
      out[j] = u[innerOf[j] * innerSize + d] * v[outerOf[j] * outerSize + t];
  }
}
