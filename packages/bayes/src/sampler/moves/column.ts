import { LEAST_PRECISION } from "../../model/prior.js";
import type { Settings } from "../../options.js";
import type { State } from "../state.js";
import { StepSizes } from "../step-sizes.js";

/**
 * Moves that carry a column of theta* along with its mean or its precision. The column's standardised
 * deviations stay as they are, so only the hyperprior and the likelihood judge the move. Where the data say
 * little, these mix far faster than updates of the column and its hyperparameters in turn.
 */
export class ColumnMoves {
  private readonly state: State;
  private readonly settings: Settings;
  private readonly shifts: StepSizes;
  private readonly scales: StepSizes;

  constructor(state: State, settings: Settings) {
    this.state = state;
    this.settings = settings;
    this.shifts = new StepSizes(new Float64Array(state.varying).fill(1), 0.35);
    this.scales = new StepSizes(new Float64Array(state.varying).fill(1), 0.35);
  }

  run(): void {
    for (let p = 0; p < this.state.varying; p++) {
      if (this.state.random.uniform() < 0.5) this.shift(p);
      else this.scale(p);
    }
  }

  private shift(p: number): void {
    const { state, shifts } = this;
    const { size, columns, prior } = state;
    const step = shifts.size[p] * state.random.normal();
    const point = state.propose();
    for (let m = 1; m < size; m++) point.star[m * columns + p] += step;
    state.constrain(point);
    const accepted = state.decide((-step * (prior.mu[p] + step / 2)) / this.settings.muVar);
    if (accepted) prior.mu[p] += step;
    shifts.record(p, accepted, state.gain);
  }

  /** A random walk on log lambda. */
  scale(p: number): void {
    const { state, scales, settings } = this;
    const { size, columns, prior } = state;
    const step = scales.size[p] * state.random.normal();
    const lambda = prior.lambda[p] * Math.exp(step);
    const stretch = Math.exp(-step / 2);
    const point = state.propose();
    for (let m = 1, at = columns + p; m < size; m++, at += columns) {
      point.star[at] = prior.mu[p] + stretch * (point.star[at] - prior.mu[p]);
    }
    state.constrain(point);
    const accepted =
      lambda >= LEAST_PRECISION &&
      state.decide(settings.sigA * step - (lambda - prior.lambda[p]) / prior.lambdaScale[p]);
    if (accepted) prior.lambda[p] = lambda;
    scales.record(p, accepted, state.gain);
  }
}
