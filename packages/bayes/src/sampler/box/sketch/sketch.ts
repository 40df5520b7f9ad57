import { FLOOR, FLOORED, INSIDE, OUTSIDE } from "../../../model/constraint.js";
import type { Prior } from "../../../model/prior.js";
import { moments } from "../../../posterior/summary.js";
import type { Point, State } from "../../state.js";
import { dot, type Example, fitCentreAndScale, fitLogOdds, logistic } from "./regressions.js";
import { TruncatedStudent } from "./student.js";

/** What a chain remembers of a draw. */
export type Sample = Rows & Hyperparameters;
type Rows = Pick<Point, "theta" | "regime">;
type Hyperparameters = Pick<Prior, "mu" | "rho">;

/**
 * A rough copy of the posterior of theta given mu and rho, fitted to burn-in draws, that can be drawn from and evaluated.
 *
 * It is a chain of regressions. The rows come from the top level down to the constant, and each is predicted
 * from the features of all that came before it: whether it is floored; its increment; whether it is inside;
 * then each slope, within what the constraint leaves. Scales are predicted as well as centres, so the copy
 * follows the funnel that forms where a small increment pins the end of the curve to the outermost points.
 */
export class Sketch {
  private readonly state: State;
  /** Each row's typical increment, which keeps its logarithm finite. */
  private readonly typical: Float64Array;
  private readonly features: Float64Array;
  private readonly featureMean: Float64Array;
  private readonly featureUnit: Float64Array;
  /** By row: the log odds of being floored, and of being inside if not floored. */
  private readonly floored: Float64Array[] = [];
  private readonly inside: Float64Array[] = [];
  /** By entry of theta: the weights of the centre and of the log scale. */
  private readonly entries: [Float64Array, Float64Array][] = [];
  private readonly law = new TruncatedStudent();

  constructor(state: State, samples: Sample[]) {
    const { size, columns, varying } = state;
    this.state = state;
    this.typical = Float64Array.from(
      { length: size },
      (_, m) => moments(Float64Array.from(samples, ({ theta }) => theta[m * columns])).mean,
    );
    const count = this.firstFeature(0) + columns;
    this.features = new Float64Array(count).fill(1);
    this.featureMean = new Float64Array(count);
    this.featureUnit = new Float64Array(count).fill(1);
    const describe = (sample: Sample): Float64Array => {
      this.describePrior(sample);
      for (let m = 0; m < size; m++) this.describeRow(sample, m);
      return this.features.slice();
    };
    const raw = samples.map(describe);
    for (let k = 1; k < count; k++) {
      const { mean, sd } = moments(Float64Array.from(raw, (features) => features[k]));
      this.featureMean[k] = mean;
      this.featureUnit[k] = sd > 1e-12 * Math.abs(mean) ? 1 / sd : 0;
    }
    const all = samples.map((sample) => ({ ...sample, features: describe(sample) }));

    for (let m = 0; m < size; m++) {
      const first = this.firstFeature(m);
      const raised = m === 0 ? all : all.filter(({ regime }) => regime[m] !== FLOORED);
      const flags = (among: typeof all, wanted: number): Example[] =>
        among.map(({ features, regime }) => ({
          features,
          value: Number(regime[m] === wanted),
          low: 0,
          high: 1,
        }));
      if (m > 0) this.floored[m] = fitLogOdds(flags(all, FLOORED), first);
      if (m > 0 && varying > 1) this.inside[m] = fitLogOdds(flags(raised, INSIDE), first + 3);
      for (let p = 0; p < (m === 0 ? columns : varying); p++) {
        const at = m * columns + p;
        const among = m === 0 || p === 0 ? raised : raised.filter(({ regime }) => regime[m] === INSIDE);
        const examples = among.map(({ features, theta }) => {
          const high = m === 0 || p === 0 ? Infinity : room(theta, m * columns, p);
          return { features, value: theta[at], low: m > 0 && p === 0 ? 0 : -high, high };
        });
        this.entries[at] = fitCentreAndScale(
          examples,
          m === 0 || p === 0 ? first + p : first + 3 + p,
          this.typical[m],
        );
      }
    }
  }

  /** Features: 1; mu and rho^2 by column; then for each row from the top: floored, a, log a, inside, the slopes; then row 0. */
  private firstFeature(m: number): number {
    return 1 + 2 * this.state.varying + (this.state.size - 1 - m) * (this.state.varying + 3);
  }

  private setFeature(k: number, value: number): void {
    this.features[k] = (value - this.featureMean[k]) * this.featureUnit[k];
  }

  /** Makes the hyperparameters known to every row. */
  describePrior({ mu, rho }: Hyperparameters): void {
    for (let p = 0; p < this.state.varying; p++) {
      this.setFeature(1 + 2 * p, mu[p]);
      this.setFeature(2 + 2 * p, rho[p] * rho[p]);
    }
  }

  /** Makes row m of the sample known to the rows that come after it. */
  describeRow({ theta, regime }: Rows, m: number): void {
    const { columns, varying } = this.state;
    const first = this.firstFeature(m);
    if (m === 0) {
      for (let p = 0; p < columns; p++) this.setFeature(first + p, theta[p]);
      return;
    }
    this.describeIncrement(m, regime[m] === FLOORED, theta[m * columns]);
    this.setFeature(first + 3, regime[m] === INSIDE ? 1 : 0);
    for (let p = 1; p < varying; p++)
      this.setFeature(first + 3 + p, regime[m] === INSIDE ? theta[m * columns + p] : 0);
  }

  private describeIncrement(m: number, floored: boolean, increment: number): void {
    const first = this.firstFeature(m);
    this.setFeature(first, floored ? 1 : 0);
    this.setFeature(first + 1, increment);
    this.setFeature(first + 2, Math.log(increment + 0.15 * this.typical[m]));
  }

  /**
   * The log density of row m's regime and visible entries, given the rows above it, which must have been
   * visited or described. With `draw`, it first draws them into the point.
   */
  visitRow({ star, regime }: Point, m: number, draw: boolean): number {
    const { columns, varying, random } = this.state;
    const first = this.firstFeature(m);
    const offset = m * columns;
    let total = 0;
    if (m === 0) {
      for (let p = 0; p < columns; p++) {
        total += this.visitEntry(star, p, -Infinity, Infinity, draw);
        this.setFeature(first + p, star[p]);
      }
      return total;
    }

    const flooredChance = this.chance(this.floored[m]);
    const floored = draw ? random.uniform() < flooredChance : regime[m] === FLOORED;
    let chance = floored ? flooredChance : 1 - flooredChance;
    if (!floored) total += this.visitEntry(star, offset, 0, Infinity, draw);
    this.describeIncrement(m, floored, floored ? FLOOR : star[offset]);

    let inside = !floored;
    if (inside && varying > 1) {
      const insideChance = this.chance(this.inside[m]);
      inside = draw ? random.uniform() < insideChance : regime[m] === INSIDE;
      chance *= inside ? insideChance : 1 - insideChance;
    }
    this.setFeature(first + 3, inside ? 1 : 0);
    for (let p = 1; p < varying; p++) {
      if (inside)
        total += this.visitEntry(star, offset + p, -room(star, offset, p), room(star, offset, p), draw);
      this.setFeature(first + 3 + p, inside ? star[offset + p] : 0);
    }
    regime[m] = floored ? FLOORED : inside ? INSIDE : OUTSIDE;
    return total + Math.log(chance);
  }

  /** Never quite 0 or 1, so that a regime that the burn-in missed can be entered and left. */
  private chance(logOdds: Float64Array): number {
    return 0.01 + 0.98 * logistic(dot(logOdds, this.features));
  }

  private visitEntry(star: Float64Array, at: number, low: number, high: number, draw: boolean): number {
    const { law, features } = this;
    const weights = this.entries[at];
    law.centre = dot(weights[0], features);
    law.scale = Math.exp(dot(weights[1], features));
    law.restrict(low, high, false);
    if (draw) star[at] = law.draw(this.state.random.uniform());
    return law.logDensity(star[at]);
  }
}

/** How large slope p may be, given the row's increment and earlier slopes. */
export function room(values: Float64Array, offset: number, p: number): number {
  let left = values[offset];
  for (let q = 1; q < p; q++) left -= Math.abs(values[offset + q]);
  return left;
}
