import { constrainRow, FLOORED, freeEntries, OUTSIDE } from "../../model/constraint.js";
import { LEAST_PRECISION } from "../../model/prior.js";
import type { Settings } from "../../options.js";
import type { Point, State } from "../state.js";
import { room, type Sample, Sketch } from "./sketch/sketch.js";
import { TruncatedStudent } from "./sketch/student.js";

/** A sketch needs this many draws, and is of no use beyond this many coefficients. */
const LEAST_SAMPLES = 100;
const MOST_COEFFICIENTS = 60;
/** The scale of the Student t that is closest to a standard normal. */
const STUDENT_SCALE = 0.84;

/**
 * Independence proposals of rows `top` down to 0, together with every column's precision. They change many
 * regimes at once, and pass between the neck and the mouth of a funnel in one step.
 *
 * The regimes and the visible entries come from the sketch. Each lambda then comes from its gamma posterior
 * given those entries and the rows that stay, and the hidden entries from their prior. Each sweep redraws the
 * whole curve and one lower part of it, as often as their acceptance rates in the burn-in make worthwhile.
 */
export class RedrawMoves {
  private readonly state: State;
  private readonly settings: Settings;
  private readonly law = new TruncatedStudent();
  /** By the number of entries known: a source of gamma variates, and the log gamma function of its shape. */
  private readonly gammas: (() => number)[];
  private readonly logGammas: number[];
  private readonly savedLambda: Float64Array;
  /** By top row: a moving average of the acceptance rate. */
  private readonly rate: Float64Array;
  private sketch: Sketch | null = null;

  constructor(state: State, settings: Settings) {
    const shapes = Array.from({ length: state.size }, (_, known) => settings.sigA + known / 2);
    this.state = state;
    this.settings = settings;
    this.gammas = shapes.map((shape) => state.random.gamma(shape));
    this.logGammas = shapes.map(logGamma);
    this.savedLambda = new Float64Array(state.columns);
    this.rate = new Float64Array(state.size).fill(0.1);
  }

  refit(samples: Sample[]): void {
    const { state } = this;
    if (samples.length < LEAST_SAMPLES || state.size * state.columns > MOST_COEFFICIENTS) return;
    this.sketch = new Sketch(state, samples);
  }

  run(): void {
    const { sketch, state } = this;
    if (sketch === null) return;
    this.redraw(sketch, state.size - 1, 8);
    this.redraw(sketch, 1 + Math.floor((state.size - 2) * state.random.uniform()), 4);
  }

  private redraw(sketch: Sketch, top: number, mostTries: number): void {
    const { state, rate, savedLambda } = this;
    const { lambda } = state.prior;
    const tries = rate[top] < 0.02 ? 1 : Math.min(mostTries, Math.ceil(mostTries / (5 * rate[top])));
    sketch.describePrior(state.prior);
    for (let m = state.size - 1; m > top; m--) sketch.describeRow(state.current, m);

    let weight = this.logWeight(sketch, state.current, top, false);
    for (let turn = 0; turn < tries; turn++) {
      for (let p = 0; p < lambda.length; p++) savedLambda[p] = lambda[p];
      const point = state.propose();
      const proposed = this.logWeight(sketch, point, top, true);
      state.constrain(point);
      const accepted = Number.isFinite(proposed - weight) && state.decide(proposed - weight);
      if (accepted) weight = proposed;
      else for (let p = 0; p < lambda.length; p++) lambda[p] = savedLambda[p];
      if (state.gain > 0) rate[top] += (Number(accepted) - rate[top]) / 300;
    }
  }

  /** The log of the prior over the proposal density, of theta* and log lambda. With `draw`, it draws them first. */
  private logWeight(sketch: Sketch, point: Point, top: number, draw: boolean): number {
    const { size, columns, varying, prior } = this.state;
    const { sigA, sigB } = this.settings;
    let total = 0;
    for (let m = top; m >= 0; m--) total -= sketch.visitRow(point, m, draw);
    for (let p = 0; p < varying; p++) total -= this.visitPrecision(point, top, p, draw);
    for (let m = top; m > 0; m--) {
      for (let p = freeEntries(point.regime[m], varying); p < varying; p++)
        total -= this.visitHidden(point, m, p, draw);
      // Rounding at a wall could change the regime.
      if (draw && constrainRow(point.star, point.theta, m * columns, varying) !== point.regime[m])
        return Number.NaN;
    }
    for (let p = 0; p < columns; p++) total -= (point.star[p] * point.star[p] * prior.precision(0, p)) / 2;
    for (let p = 0; p < varying; p++) {
      const lambda = prior.lambda[p];
      total +=
        (sigA + (size - 1) / 2) * Math.log(lambda) - lambda * (1 / sigB + prior.squares(point.star, p) / 2);
    }
    return total;
  }

  private visitPrecision({ star, regime }: Point, top: number, p: number, draw: boolean): number {
    const { size, columns, varying, prior } = this.state;
    let known = 0;
    let squares = 0;
    // Entries k rows apart have correlation rho^k.
    for (let m = 1, correlation = 0, previous = 0; m < size; m++, correlation *= prior.rho[p]) {
      if (m <= top && p >= freeEntries(regime[m], varying)) continue;
      const deviation = star[m * columns + p] - prior.mu[p];
      const innovation = deviation - correlation * previous;
      squares += (innovation * innovation) / (1 - correlation * correlation);
      known++;
      correlation = 1;
      previous = deviation;
    }
    const rate = 1 / this.settings.sigB + squares / 2;
    if (draw) prior.lambda[p] = this.gammas[known]() / rate;
    if (!(prior.lambda[p] > LEAST_PRECISION)) return Number.NaN;
    const scaled = prior.lambda[p] * rate;
    return (this.settings.sigA + known / 2) * Math.log(scaled) - scaled - this.logGammas[known];
  }

  /** A hidden entry follows its prior, given the entry above and the one below if that is visible, within its regime. */
  private visitHidden({ star, regime }: Point, m: number, p: number, draw: boolean): number {
    const { law } = this;
    const { size, columns, varying, prior, random } = this.state;
    const at = m * columns + p;
    const mu = prior.mu[p];
    const rho = prior.rho[p];
    const above = m < size - 1;
    const below = m > 1 && p < freeEntries(regime[m - 1], varying);
    const pull = (above ? star[at + columns] - mu : 0) + (below ? star[at - columns] - mu : 0);
    const weight = 1 + ((above ? 1 : 0) + (below ? 1 : 0) - 1) * rho * rho;
    law.centre = mu + (rho * pull) / weight;
    law.scale = STUDENT_SCALE * Math.sqrt((1 - rho * rho) / (weight * prior.lambda[p]));
    const least = regime[m] === OUTSIDE && p === varying - 1 ? room(star, m * columns, p) : 0;
    if (least > 0) law.restrict(-least, least, true);
    else law.restrict(-Infinity, regime[m] === FLOORED && p === 0 ? 0 : Infinity, false);
    if (draw) star[at] = law.draw(random.uniform());
    return law.logDensity(star[at]);
  }
}

/** Stirling's series, after raising the argument to where it is good to 1e-13. */
function logGamma(x: number): number {
  if (x < 15) return logGamma(x + 1) - Math.log(x);
  const r = 1 / (x * x);
  const series = (1 / 12 - r * (1 / 360 - r * (1 / 1260 - r / 1680))) / x;
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + series;
}
