import { kernels } from "../kernels/kernels.js";
import { doubles, ints, resident } from "../kernels/workspace.js";
import { typicalOf } from "./typical.js";

/** The share of the way to the boundary that a step goes. */
const DAMPING = 0.9995;
/** An infinite bound stands this many typical widths away. */
const FAR = 1e30;

/** Minimise the sum of max(lower_i r_i, upper_i r_i) over the residuals r = y - X b. A row whose `upper` is infinite is a limit, and an equation if its `lower` is too. */
export interface Program {
  readonly y: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** The matrix X of a program. */
export interface Equations {
  readonly columns: number;
  multiply(b: Float64Array, out: Float64Array): void;
  transposeMultiply(v: Float64Array, out: Float64Array): void;
  /** Prepares `solve` for X' diag(w) X. */
  factor(w: Float64Array): void;
  solve(v: Float64Array): void;
}

/** The typical weight of a row of data. */
export function usualWidth({ lower, upper }: Program): number {
  return typicalOf(upper.length, (i) => upper[i] - lower[i]);
}

/** The program of one level. */
export function levelProgram(y: Float64Array, tau: number, weights?: Float64Array): Program {
  const times = (factor: number): Float64Array =>
    weights ? weights.map((weight) => factor * weight) : new Float64Array(y.length).fill(factor);
  return { y, lower: times(tau - 1), upper: times(tau) };
}

/**
 * The Frisch-Newton method (Portnoy and Koenker, 1997) with Mehrotra's predictor and corrector, on the dual
 *
 *     maximise y' d   subject to   X' d = 0,   lower <= d <= upper.
 *
 * With a = d - lower, s = upper - d and the residual split as y - X b = u - v, the optimum has a v = 0 and
 * s u = 0. Each step is Newton's for those products, and needs one system in X' Q X, where 1 / q = u / s + v / a.
 * Without limits the start meets all the equations; otherwise the steps come to meet them. `dual` and `side`
 * lie in the workspace.
 */
export class CentralPath {
  readonly coefficients: Float64Array;
  readonly dual: Float64Array;
  /** Where each row is heading: 1 above the surface, -1 below, and 0 onto it. */
  readonly side: Int32Array;
  /** The number of rows whose side the last step left in doubt. */
  doubtful: number;
  /** The duality gap, as a share of the first one. */
  gap: number = 1;
  private readonly equations: Equations;
  private readonly equalities: number[] = [];
  private readonly usual: number;
  private readonly firstGap: number;
  private readonly longest: Float64Array = doubles(2);
  private readonly db: Float64Array;
  /** `unmet` is y - X b - u + v. */
  private readonly state: Record<
    "a" | "s" | "u" | "v" | "unmet" | "q" | "da" | "du" | "dv" | "rise",
    Float64Array
  >;

  constructor(equations: Equations, program: Program, start: Float64Array) {
    const { y, lower, upper } = program;
    const n = y.length;
    const [a, s, u, v, unmet, q, da, du, dv, rise, dual] = Array.from({ length: 11 }, () => doubles(n));
    this.equations = equations;
    this.coefficients = start.slice();
    this.dual = dual;
    this.side = ints(n);
    this.doubtful = n;
    this.db = doubles(equations.columns);
    this.state = { a, s, u, v, unmet, q, da, du, dv, rise };

    equations.multiply(resident(start), rise);
    const usual = usualWidth(program);
    this.usual = usual;
    let margin = 0;
    for (let i = 0; i < n; i++) {
      const residual = y[i] - rise[i];
      margin +=
        upper[i] < Infinity
          ? (upper[i] - lower[i]) * Math.abs(residual)
          : usual * Math.max(residual, lower[i] === 0 ? 0 : -residual);
    }
    margin /= 4 * n;
    let gap = 0;
    for (let i = 0; i < n; i++) {
      const residual = y[i] - rise[i];
      const isLimit = upper[i] === Infinity;
      const width = isLimit ? usual : upper[i] - lower[i];
      const isInside = Math.min(-lower[i], upper[i]) > 1e-9 * width;
      v[i] = Math.max(-residual, 0) + margin / width;
      a[i] = isInside ? -lower[i] : isLimit ? margin / v[i] : width / 2;
      dual[i] = lower[i] + a[i] || 0;
      s[i] = isLimit ? FAR * usual : upper[i] - dual[i];
      u[i] = isLimit ? margin / s[i] : Math.max(residual, 0) + margin / width;
      if (lower[i] === -Infinity) {
        this.equalities.push(i);
        dual[i] = 0;
        a[i] = s[i] = usual;
        u[i] = v[i] = margin / usual;
      }
      if (isLimit) unmet[i] = residual - u[i] + v[i];
      gap += a[i] * v[i] + s[i] * u[i];
    }
    this.firstGap = gap;
  }

  /** Solves for the direction whose right-hand side is in `rise`. Returns the longest steps in d and in b. */
  private direction(): Float64Array {
    const { equations, db, longest } = this;
    const { a, s, u, v, q, da, du, dv, rise } = this.state;
    equations.transposeMultiply(rise, db);
    equations.solve(db);
    equations.multiply(db, rise);
    kernels.completeDirection(a.length, a, s, u, v, q, rise, da, du, dv, longest.fill(1 / DAMPING));
    return longest.map((length) => DAMPING * length);
  }

  /** Takes one step, unless rounding has made that impossible. Returns whether it did. */
  step(): boolean {
    const { equations, coefficients, db, dual, side } = this;
    const { a, s, u, v, unmet, q, da, du, dv, rise } = this.state;
    const n = dual.length;
    const gap = this.gap * this.firstGap;
    if (!(gap > 0)) return false;
    // An equation's dual is free. It gets bounds that move with it, and so are never reached.
    for (const i of this.equalities) {
      unmet[i] += u[i] - v[i];
      a[i] = s[i] = 10 * (Math.abs(dual[i]) + this.usual);
      u[i] = v[i] = gap / (2 * n * a[i]);
    }
    kernels.aimPredictor(n, a, s, u, v, unmet, dual, q, da, du, dv, rise);
    equations.factor(q);

    // The predictor shows how far the gap could fall, and so how much to centre.
    const [triedInner, triedOuter] = this.direction();
    const reached = kernels.predictGap(n, a, s, u, v, da, du, dv, triedInner, triedOuter);
    this.doubtful = kernels.predictSides(n, u, v, du, dv, side);
    const centre = ((reached / gap) ** 3 * gap) / (2 * n);
    kernels.aimCorrector(n, a, s, u, v, unmet, dual, q, centre, triedInner * triedOuter, da, du, dv, rise);
    const [inner, outer] = this.direction();
    if (kernels.firstNotFinite(db, db.length) >= 0) return false;
    this.gap = kernels.advancePath(n, da, du, dv, inner, outer, a, s, u, v, unmet, dual) / this.firstGap;
    kernels.addScaled(outer, db, 0, coefficients, 0, db.length);
    return true;
  }
}
