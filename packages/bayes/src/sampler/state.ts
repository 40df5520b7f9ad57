import type { ModelData } from "../input/data.js";
import type { Basis } from "../model/basis.js";
import { constrainRow, freeEntries } from "../model/constraint.js";
import { Likelihood } from "../model/likelihood.js";
import { Prior } from "../model/prior.js";
import type { Random } from "../numerics/random.js";
import type { Settings } from "../options.js";

/** theta*, the theta that it maps to, and each row's regime. Entry [m, p] is at m * P + p. */
export class Point {
  readonly star: Float64Array;
  readonly theta: Float64Array;
  readonly regime: Int32Array;
  logLikelihood: number = Number.NaN;

  constructor(size: number, columns: number, extra: number) {
    this.star = new Float64Array(size * columns + extra);
    this.theta = new Float64Array(size * columns);
    this.regime = new Int32Array(size);
  }
}

/** Where a chain is. A move calls `propose`, changes the copy's theta*, calls `constrain`, then `decide`. */
export class State {
  /** M, P, and the number of columns that vary with the level. */
  readonly size: number;
  readonly columns: number;
  readonly varying: number;
  readonly prior: Prior;
  readonly likelihood: Likelihood;
  readonly random: Random;
  /** The lower and upper tail shapes: zeros for exponential tails. */
  readonly xi: Float64Array = new Float64Array(2);
  current: Point;
  /** How far a proposal's size moves after each use. It is 0 after the burn-in, which ends all adaptation. */
  gain = 0.5;
  private proposal: Point;

  /** theta* has `extra` entries after its matrix. */
  constructor(basis: Basis, data: ModelData, settings: Settings, random: Random, extra = 0) {
    this.size = basis.size;
    this.columns = data.columns;
    this.varying = settings.varyingEffect;
    this.prior = new Prior(basis.size, data.columns, settings);
    this.likelihood = new Likelihood(basis, data);
    this.random = random;
    this.current = new Point(basis.size, data.columns, extra);
    this.proposal = new Point(basis.size, data.columns, extra);
  }

  /** Completes a start whose theta* has been chosen. */
  begin({ pareto, tailMean, tailVar }: Settings): void {
    const { current, xi, random } = this;
    for (let side = 0; side < 2 && pareto; side++)
      xi[side] = Math.exp(tailMean + Math.min(Math.sqrt(tailVar), 1) * random.normal());
    this.constrain(current);
    current.logLikelihood = this.likelihood.evaluate(current.theta, xi);
  }

  propose(): Point {
    const { current, proposal } = this;
    for (let at = 0; at < current.star.length; at++) proposal.star[at] = current.star[at];
    return proposal;
  }

  /** Fills the point's theta and regimes from its theta*, by the constraint on the cube. */
  constrain({ star, theta, regime }: Point): void {
    const { size, columns, varying } = this;
    for (let p = 0; p < columns; p++) theta[p] = star[p];
    for (let m = 1; m < size; m++) regime[m] = constrainRow(star, theta, m * columns, varying);
  }

  /** Whether the likelihood cannot tell the constrained proposal from the current point. */
  isHiddenChange(): boolean {
    const before = this.current.theta;
    const after = this.proposal.theta;
    for (let at = 0; at < before.length; at++) if (before[at] !== after[at]) return false;
    return true;
  }

  /**
   * Accepts or refuses the constrained proposal. `logRatio` is the log Metropolis-Hastings ratio without the
   * likelihood. A caller that has the proposal's log-likelihood passes it; else it is computed if theta changed.
   */
  decide(logRatio: number, logLikelihood?: number): boolean {
    const { current, proposal } = this;
    proposal.logLikelihood =
      logLikelihood ??
      (this.isHiddenChange() ? current.logLikelihood : this.likelihood.evaluate(proposal.theta, this.xi));
    const change = proposal.logLikelihood - current.logLikelihood + logRatio;
    if (!(proposal.logLikelihood < Infinity && this.random.accept(change))) return false;
    this.current = proposal;
    this.proposal = current;
    return true;
  }

  /** Lists the entries that the likelihood follows smoothly, leaving out row `skip`. Returns their number. */
  listFree(out: Int32Array, skip: number): number {
    const { size, columns, varying } = this;
    let count = 0;
    for (let m = 0; m < size; m++) {
      const free = m === skip ? 0 : m === 0 ? columns : freeEntries(this.current.regime[m], varying);
      for (let p = 0; p < free; p++) out[count++] = m * columns + p;
    }
    return count;
  }
}
