import type { Design } from "../types.js";
import { DenseDesign } from "./dense.js";
import { addScaled, dot, multiplyEach } from "./vector.js";

/** Functions of each axis, the constant first, and the pair of them that each column multiplies. */
export interface Factors {
  readonly inner: Float64Array[];
  readonly outer: Float64Array[];
  readonly pairs: { readonly inner: number; readonly outer: number }[];
}

/**
 * Column j at the grid point (d, t) is u_j(d) v_j(t). Grouped by their inner function, the columns give
 *
 *     (X b)(d, t) = profile(d) + level(t) + sum_k u_k(d) slope_k(t),
 *
 * where k runs over the few inner functions that meet a non-constant outer one. So a row costs one
 * multiplication for each of those, whatever the number of columns.
 */
export class ProductDesign implements Design {
  readonly rows: number;
  readonly columns: number;
  private readonly factors: Factors;
  private readonly innerSize: number;
  private readonly outerSize: number;
  /** The inner functions u_k, padded with zeros to a multiple of three. */
  private readonly mixed: Float64Array[];
  /** For each column: -1 if it is part of the profile, 0 if of the level, k + 1 if of slope k. */
  private readonly slot: number[];
  private readonly profile: Float64Array;
  private readonly slopes: Float64Array;

  constructor(factors: Factors) {
    this.factors = factors;
    this.innerSize = factors.inner[0].length;
    this.outerSize = factors.outer[0].length;
    this.rows = this.innerSize * this.outerSize;
    this.columns = factors.pairs.length;
    const used = [
      ...new Set([0, ...factors.pairs.filter(({ outer }) => outer > 0).map(({ inner }) => inner)]),
    ];
    this.slot = factors.pairs.map(({ inner, outer }) => (outer === 0 ? -1 : used.indexOf(inner)));
    this.mixed = used.slice(1).map((k) => factors.inner[k]);
    while (this.mixed.length % 3 !== 0) this.mixed.push(new Float64Array(this.innerSize));
    this.profile = new Float64Array(this.innerSize);
    this.slopes = new Float64Array((this.mixed.length + 1) * this.outerSize);
  }

  multiply(b: Float64Array, out: Float64Array): void {
    const { innerSize, outerSize, slot, profile, slopes } = this;
    const { inner, outer, pairs } = this.factors;
    profile.fill(0);
    slopes.fill(0);
    for (let j = 0; j < pairs.length; j++) {
      if (slot[j] < 0) addScaled(b[j], inner[pairs[j].inner], 0, profile, 0, innerSize);
      else addScaled(b[j], outer[pairs[j].outer], 0, slopes, slot[j] * outerSize, outerSize);
    }
    for (let t = 0; t < outerSize; t++) this.expand(t, out);
  }

  /** Writes the rows of one point of the outer axis. */
  private expand(t: number, out: Float64Array): void {
    const { innerSize, outerSize, mixed, profile, slopes } = this;
    const at = (t * innerSize) | 0;
    const level = slopes[t];
    if (mixed.length === 0) for (let d = 0; d < innerSize; d++) out[(at + d) | 0] = profile[d] + level;
    for (let k = 0; k < mixed.length; k += 3) {
      const u0 = mixed[k];
      const u1 = mixed[k + 1];
      const u2 = mixed[k + 2];
      const c0 = slopes[(k + 1) * outerSize + t];
      const c1 = slopes[(k + 2) * outerSize + t];
      const c2 = slopes[(k + 3) * outerSize + t];
      for (let d = 0; d < innerSize; d++) {
        const i = (at + d) | 0;
        out[i] = (k === 0 ? profile[d] + level : out[i]) + (c0 * u0[d] + c1 * u1[d] + c2 * u2[d]);
      }
    }
  }

  /** The transpose of `expand`. */
  private collect(t: number, v: Float64Array): void {
    const { innerSize, outerSize, mixed, profile, slopes } = this;
    const at = (t * innerSize) | 0;
    let level = 0;
    for (let d = 0; d < innerSize; d++) {
      const value = v[(at + d) | 0];
      profile[d] += value;
      level += value;
    }
    slopes[t] = level;
    for (let k = 0; k < mixed.length; k += 3) {
      const u0 = mixed[k];
      const u1 = mixed[k + 1];
      const u2 = mixed[k + 2];
      let c0 = 0;
      let c1 = 0;
      let c2 = 0;
      for (let d = 0; d < innerSize; d++) {
        const value = v[(at + d) | 0];
        c0 += value * u0[d];
        c1 += value * u1[d];
        c2 += value * u2[d];
      }
      slopes[(k + 1) * outerSize + t] = c0;
      slopes[(k + 2) * outerSize + t] = c1;
      slopes[(k + 3) * outerSize + t] = c2;
    }
  }

  transposeMultiply(v: Float64Array, out: Float64Array): void {
    const { innerSize, outerSize, slot, profile, slopes } = this;
    const { inner, outer, pairs } = this.factors;
    profile.fill(0);
    for (let t = 0; t < outerSize; t++) this.collect(t, v);
    for (let j = 0; j < pairs.length; j++) {
      out[j] =
        slot[j] < 0
          ? dot(inner[pairs[j].inner], 0, profile, 0, innerSize)
          : dot(outer[pairs[j].outer], 0, slopes, slot[j] * outerSize, outerSize);
    }
  }

  /** Sums over the outer axis first, once for each pair of outer functions, and then over the inner axis. */
  gram(w: Float64Array, out: Float64Array): void {
    const { innerSize, outerSize, columns: p } = this;
    const { inner, outer, pairs } = this.factors;
    const weights = new DenseDesign({ rows: outerSize, columns: innerSize, data: w });
    const product = new Float64Array(outerSize);
    const summed = new Float64Array(innerSize);
    const scaled = new Float64Array(innerSize);
    for (let a = 0; a < outer.length; a++) {
      for (let b = 0; b <= a; b++) {
        multiplyEach(outer[a], outer[b], product);
        weights.transposeMultiply(product, summed);
        for (let j = 0; j < p; j++) {
          if (pairs[j].outer !== a) continue;
          multiplyEach(summed, inner[pairs[j].inner], scaled);
          for (let k = 0; k < p; k++) {
            if (pairs[k].outer !== b || (a === b && k > j)) continue;
            out[j * p + k] = out[k * p + j] = dot(scaled, 0, inner[pairs[k].inner], 0, innerSize);
          }
        }
      }
    }
  }

  row(i: number, out: Float64Array): void {
    const { inner, outer, pairs } = this.factors;
    const d = i % this.innerSize;
    const t = (i - d) / this.innerSize;
    for (let j = 0; j < pairs.length; j++) out[j] = inner[pairs[j].inner][d] * outer[pairs[j].outer][t];
  }
}
