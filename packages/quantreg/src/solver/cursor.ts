import type { Problem } from "./problem.js";

/**
 * Where a surface lies among each row's sorted values. Moving the surface touches the values of a row only
 * when it passes one of them, and the gradient and the loss follow from the rows alone.
 */
export class Cursor {
  readonly problem: Problem;
  /** The surface. */
  readonly fitted: Float64Array;
  /** The position of each row's first value that is not below the surface. */
  readonly position: Int32Array;
  /** The values on either side, or an infinity: lower < fitted <= upper. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The weight of the values below the surface. */
  readonly weightBelow: Float64Array;
  /** Their weighted sum, and that of all the row's values, both measured from the row's `origin`. */
  private readonly sumBelow: Float64Array;
  private readonly sum: Float64Array;
  private readonly origin: Float64Array;

  constructor(problem: Problem) {
    const { offsets, values, weights } = problem;
    const { rows } = problem.design;
    this.problem = problem;
    this.fitted = new Float64Array(rows);
    this.position = offsets.slice(0, rows);
    this.lower = new Float64Array(rows).fill(Number.NEGATIVE_INFINITY);
    this.upper = new Float64Array(rows).fill(Number.POSITIVE_INFINITY);
    this.weightBelow = new Float64Array(rows);
    this.sumBelow = new Float64Array(rows);
    this.sum = new Float64Array(rows);
    this.origin = new Float64Array(rows);
    const { upper, sum, origin } = this;
    for (let row = 0; row < rows; row++) {
      const start = offsets[row];
      const end = offsets[row + 1];
      if (start === end) continue;
      const middle = values[(start + end) >>> 1];
      let total = 0;
      if (weights) for (let i = start; i < end; i++) total += weights[i] * (values[i] - middle);
      else for (let i = start; i < end; i++) total += values[i] - middle;
      upper[row] = values[start];
      origin[row] = middle;
      sum[row] = total;
    }
  }

  moveTo(coefficients: Float64Array): void {
    const { fitted, position, lower, upper, weightBelow, sumBelow, origin } = this;
    const { design, offsets, values, weights } = this.problem;
    design.multiply(coefficients, fitted);
    for (let row = 0; row < fitted.length; row++) {
      const level = fitted[row];
      if (level > lower[row] && level <= upper[row]) continue;
      const start = offsets[row];
      const end = offsets[row + 1];
      const middle = origin[row];
      let at = position[row];
      let weight = weightBelow[row];
      let total = sumBelow[row];
      for (; at < end && values[at] < level; at++) {
        const w = weights === undefined ? 1 : weights[at];
        weight += w;
        total += w * (values[at] - middle);
      }
      for (; at > start && values[at - 1] >= level; at--) {
        const w = weights === undefined ? 1 : weights[at - 1];
        weight -= w;
        total -= w * (values[at - 1] - middle);
      }
      position[row] = at;
      weightBelow[row] = weight;
      sumBelow[row] = total;
      lower[row] = at > start ? values[at - 1] : Number.NEGATIVE_INFINITY;
      upper[row] = at < end ? values[at] : Number.POSITIVE_INFINITY;
    }
  }

  /** out = sum of w x (tau - [y < fit]): the direction in which the loss falls. `scratch` has one entry a row. */
  descent(tau: number, scratch: Float64Array, out: Float64Array): void {
    const { weightBelow } = this;
    const { design, rowWeight } = this.problem;
    for (let row = 0; row < scratch.length; row++) scratch[row] = tau * rowWeight[row] - weightBelow[row];
    design.transposeMultiply(scratch, out);
  }

  loss(tau: number): number {
    const { fitted, weightBelow, sumBelow, sum, origin } = this;
    const { rowWeight } = this.problem;
    let loss = 0;
    for (let row = 0; row < fitted.length; row++) {
      const height = fitted[row] - origin[row];
      loss += tau * sum[row] - sumBelow[row] - (tau * rowWeight[row] - weightBelow[row]) * height;
    }
    return Math.max(loss, 0);
  }

  /** Writes each row's weight within `reach` of the surface to `out`, and returns the number of such values. */
  weightWithin(reach: number, out: Float64Array): number {
    const { fitted, position, lower, upper } = this;
    const { offsets, values, weights } = this.problem;
    let count = 0;
    for (let row = 0; row < fitted.length; row++) {
      const bottom = fitted[row] - reach;
      const top = fitted[row] + reach;
      if (lower[row] < bottom && upper[row] > top) {
        out[row] = 0;
        continue;
      }
      let from = position[row];
      let to = from;
      while (from > offsets[row] && values[from - 1] >= bottom) from--;
      while (to < offsets[row + 1] && values[to] <= top) to++;
      let weight = to - from;
      if (weights) {
        weight = 0;
        for (let i = from; i < to; i++) weight += weights[i];
      }
      out[row] = weight;
      count += to - from;
    }
    return count;
  }
}
