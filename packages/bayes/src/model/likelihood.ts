import type { ModelData } from "../input/data.js";
import { type Basis, invertCubic, tailLogSurvival } from "./basis.js";

/**
 * The log-likelihood and its gradient in theta.
 *
 * Row i's quantile function is a cubic c0 + c1 u + c2 u^2 + c3 u^3 on each piece of the basis, with
 * c_k = sum_p x[i, p] power[piece, p, k]. An observed y has the density width / Q_u at the root of Q(u) = y:
 *
 *     d log f / d c_k = Q_uu u^k / Q_u^2 - k u^(k-1) / Q_u.
 *
 * In a tail, z = |y - c0| / c1 and f = (width / c1) (1 + xi z)^(-1/xi - 1). A censored row has the
 * probability F(high) - F(low), where dF / d c_k = -f u^k. Each value's piece and root start the next search.
 */
export class Likelihood {
  private readonly basis: Basis;
  private readonly data: ModelData;
  private readonly power: Float64Array;
  private readonly powerGradient: Float64Array;
  /** The table's nonzero entries: the offset in `power`, the offset in theta, and the value. */
  private readonly entryPower: Int32Array;
  private readonly entryTheta: Int32Array;
  private readonly entryValue: Float64Array;
  /** By value: row i's `low` is value 2 i and its `high` is value 2 i + 1. In a tail, the root is z, signed. */
  private readonly piece: Int32Array;
  private readonly root: Float64Array;
  /** dQ/du at the two ends of the row in hand. */
  private readonly endSlope = new Float64Array(2);

  constructor(basis: Basis, data: ModelData) {
    this.basis = basis;
    this.data = data;
    const { size, pieces, table } = basis;
    const entries = [...table.keys()].filter((at) => Math.abs(table[at]) > 1e-15);
    this.entryValue = Float64Array.from(entries, (at) => table[at]);
    this.entryTheta = Int32Array.from(entries, (at) => (at % size) * data.columns);
    this.entryPower = Int32Array.from(entries, (at) => {
      const line = Math.floor(at / size);
      return 4 * (line >> 2) * data.columns + (line & 3);
    });
    this.power = new Float64Array(4 * pieces * data.columns);
    this.powerGradient = new Float64Array(this.power.length);
    this.piece = new Int32Array(2 * data.rows).fill(pieces >> 1);
    this.root = new Float64Array(2 * data.rows).fill(0.5);
  }

  /**
   * The log-likelihood of rows `from` to `to`, which is NaN or infinite if Q does not increase. `xi` holds the
   * two tail shapes. `gradient` and `pointwise`, unless null, receive the gradient and each row's term.
   */
  evaluate(
    theta: Float64Array,
    xi: Float64Array,
    gradient: Float64Array | null = null,
    pointwise: Float64Array | null = null,
    from = 0,
    to: number = this.data.rows,
  ): number {
    const { power, powerGradient, entryPower, entryTheta, entryValue } = this;
    const { columns } = this.data;
    for (let at = 0; at < power.length; at++) power[at] = 0;
    for (let e = 0; e < entryValue.length; e++) {
      const value = entryValue[e];
      const source = entryTheta[e];
      for (let p = 0, at = entryPower[e]; p < columns; p++, at += 4) power[at] += value * theta[source + p];
    }
    if (gradient === null) return this.sumRows(xi, false, pointwise, from, to);

    powerGradient.fill(0);
    const total = this.sumRows(xi, true, pointwise, from, to);
    gradient.fill(0);
    for (let e = 0; e < entryValue.length; e++) {
      const value = entryValue[e];
      const target = entryTheta[e];
      for (let p = 0, at = entryPower[e]; p < columns; p++, at += 4)
        gradient[target + p] += value * powerGradient[at];
    }
    return total;
  }

  private sumRows(
    xi: Float64Array,
    withGradient: boolean,
    pointwise: Float64Array | null,
    from: number,
    to: number,
  ): number {
    const { power, powerGradient, piece, root } = this;
    const { x, low, high, columns } = this.data;
    const { width } = this.basis;
    const last = this.basis.pieces - 1;
    const stride = 4 * columns;
    let total = 0;
    // Densities are multiplied, so that one logarithm serves many rows.
    let product = 1;

    for (let i = from; i < to; i++) {
      const y = low[i];
      const row = Math.imul(i, columns);
      let s = piece[2 * i] | 0;
      let u = root[2 * i];
      let half = 0;
      let slope = 0;

      // The usual case: an observed value between the thresholds, which a few Halley steps locate.
      for (let moves = y === high[i] ? 3 : 0; moves > 0 && s > 0 && s < last; moves--) {
        let at = Math.imul(s, stride);
        let c0 = power[at] - y;
        let c1 = power[(at + 1) | 0];
        let c2 = power[(at + 2) | 0];
        let c3 = power[(at + 3) | 0];
        for (let p = 1; p < columns; p++) {
          const value = x[(row + p) | 0];
          at = (at + 4) | 0;
          c0 += value * power[at];
          c1 += value * power[(at + 1) | 0];
          c2 += value * power[(at + 2) | 0];
          c3 += value * power[(at + 3) | 0];
        }
        if (c0 > 0) {
          s--;
          u = 0.85;
          continue;
        }
        if (c0 + c1 + c2 + c3 < 0) {
          s++;
          u = 0.15;
          continue;
        }
        const triple = 3 * c3;
        half = c2 + triple * u;
        let rate = c1 + u * (c2 + half);
        let excess = c0 + u * (c1 + u * (c2 + u * c3));
        u -= (excess * rate) / (rate * rate - excess * half);
        for (let steps = 0; steps < 4; steps++) {
          half = c2 + triple * u;
          rate = c1 + u * (c2 + half);
          excess = c0 + u * (c1 + u * (c2 + u * c3));
          const step = (excess * rate) / (rate * rate - excess * half);
          u -= step;
          // What error remains, relative to the slope, is then below 1e-8.
          if (step * step * (half * half + Math.abs(c3 * rate)) < 1e-6 * rate * rate) {
            half = c2 + triple * u;
            if (u >= 0 && u <= 1) slope = c1 + u * (c2 + half);
            break;
          }
        }
        break;
      }
      piece[2 * i] = s;
      root[2 * i] = u;
      if (!(slope > 0)) {
        const term = y === high[i] ? this.observed(i, xi, withGradient) : this.censored(i, xi, withGradient);
        total += term;
        if (pointwise !== null) pointwise[i] = term;
        continue;
      }

      const inverse = 1 / slope;
      const density = width[s] * inverse;
      product *= density;
      if (!(product > 1e-120 && product < 1e120)) {
        total += Math.log(product);
        product = 1;
      }
      if (pointwise !== null) pointwise[i] = Math.log(density);
      if (withGradient) {
        const g0 = 2 * half * inverse * inverse;
        const g1 = g0 * u - inverse;
        const g2 = (g1 - inverse) * u;
        const g3 = (g2 - inverse * u) * u;
        for (let p = 0, at = s * stride; p < columns; p++, at += 4) {
          const value = x[row + p];
          powerGradient[at] += value * g0;
          powerGradient[at + 1] += value * g1;
          powerGradient[at + 2] += value * g2;
          powerGradient[at + 3] += value * g3;
        }
      }
    }
    return total + Math.log(product);
  }

  /** Finds the piece, root and slope of end 0 (low) or 1 (high) of row i. Returns Q_uu there. */
  private locate(i: number, end: number, y: number): number {
    const { power } = this;
    const { x, columns } = this.data;
    const last = this.basis.pieces - 1;
    let s = this.piece[2 * i + end];
    let guess = this.root[2 * i + end];
    // The search never turns back, so rounding at a break cannot trap it.
    for (let direction = 0; ; s += direction) {
      let c0 = 0;
      let c1 = 0;
      let c2 = 0;
      let c3 = 0;
      for (let p = 0, at = 4 * s * columns; p < columns; p++, at += 4) {
        const value = x[i * columns + p];
        c0 += value * power[at];
        c1 += value * power[at + 1];
        c2 += value * power[at + 2];
        c3 += value * power[at + 3];
      }
      const rise = y - c0;
      if (s > 0 && direction <= 0 && rise < 0) direction = -1;
      else if (s < last && direction >= 0 && rise > (s === 0 ? 0 : c1 + c2 + c3)) direction = 1;
      else {
        const tail = s === 0 || s === last;
        if (direction !== 0)
          guess = direction > 0 ? rise / c1 : 1 + (rise - c1 - c2 - c3) / (c1 + 2 * c2 + 3 * c3);
        const u = tail ? rise / c1 : invertCubic(c1, c2, c3, rise, guess);
        this.piece[2 * i + end] = s;
        this.root[2 * i + end] = u;
        this.endSlope[end] = tail ? c1 : c1 + u * (2 * c2 + 3 * u * c3);
        return 2 * c2 + 6 * u * c3;
      }
    }
  }

  private observed(i: number, xi: Float64Array, withGradient: boolean): number {
    const curvature = this.locate(i, 0, this.data.low[i]);
    const s = this.piece[2 * i];
    const u = this.root[2 * i];
    const inverse = 1 / this.endSlope[0];
    const term = Math.log(this.basis.width[s] * inverse);
    if (s > 0 && s < this.basis.pieces - 1) {
      if (withGradient) this.addGradient(i, s, u, curvature * inverse * inverse, inverse);
      return term;
    }
    const shape = xi[s === 0 ? 0 : 1];
    const z = Math.abs(u);
    if (withGradient)
      this.addGradient(i, s, u, (Math.sign(u) * (1 + shape) * inverse) / (1 + shape * z), inverse);
    return term + (1 + shape) * tailLogSurvival(z, shape);
  }

  /** An infinite end lies in its tail, with nothing beyond it. Far in a tail the sum stays in logarithms. */
  private censored(i: number, xi: Float64Array, withGradient: boolean): number {
    const { piece, root, endSlope } = this;
    const { start, width, pieces } = this.basis;
    const last = pieces - 1;
    const low = this.data.low[i];
    const high = this.data.high[i];
    if (low > -Infinity) this.locate(i, 0, low);
    if (high < Infinity) this.locate(i, 1, high);
    const s0 = low > -Infinity ? piece[2 * i] : 0;
    const s1 = high < Infinity ? piece[2 * i + 1] : last;
    const u0 = low > -Infinity ? root[2 * i] : low;
    const u1 = high < Infinity ? root[2 * i + 1] : high;
    const shape0 = s0 === 0 ? xi[0] : s0 === last ? xi[1] : 0;
    const shape1 = s1 === 0 ? xi[0] : s1 === last ? xi[1] : 0;
    const beyond0 = s0 === 0 || s0 === last ? tailLogSurvival(Math.abs(u0), shape0) : 0;
    const beyond1 = s1 === 0 || s1 === last ? tailLogSurvival(Math.abs(u1), shape1) : 0;

    let term: number;
    if (s1 === 0) term = Math.log(-width[0] * Math.expm1(beyond0 - beyond1)) + beyond1;
    else if (s0 === last) term = Math.log(-width[last] * Math.expm1(beyond1 - beyond0)) + beyond0;
    else {
      const below = s0 === 0 ? width[0] * Math.exp(beyond0) : start[s0] + width[s0] * u0;
      const upTo = s1 === last ? 1 - width[last] * Math.exp(beyond1) : start[s1] + width[s1] * u1;
      term = Math.log(upTo - below);
    }
    if (withGradient && low > -Infinity) {
      this.addGradient(i, s0, u0, (width[s0] / endSlope[0]) * Math.exp((1 + shape0) * beyond0 - term), 0);
    }
    if (withGradient && high < Infinity) {
      this.addGradient(i, s1, u1, (-width[s1] / endSlope[1]) * Math.exp((1 + shape1) * beyond1 - term), 0);
    }
    return term;
  }

  /** Adds g0 u^k - inverse k u^(k-1) to the gradient in c_k. The table ignores k = 2 and 3 in a tail. */
  private addGradient(i: number, s: number, u: number, g0: number, inverse: number): void {
    const { x, columns } = this.data;
    for (let p = 0, at = 4 * s * columns; p < columns; p++, at += 4) {
      const value = x[i * columns + p];
      this.powerGradient[at] += value * g0;
      this.powerGradient[at + 1] += value * (g0 * u - inverse);
      this.powerGradient[at + 2] += value * (g0 * u - 2 * inverse) * u;
      this.powerGradient[at + 3] += value * (g0 * u - 3 * inverse) * u * u;
    }
  }
}
