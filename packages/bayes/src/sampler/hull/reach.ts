import { StepSizes } from "../step-sizes.js";
import type { HullState } from "./state.js";

const TRIES = 3;

/**
 * Multiplies the mean of every column of slopes by one factor, with each mu integrated out and then drawn afresh.
 * Where the reach is long, this changes theta little, and trajectories that suit a short reach would crawl.
 */
export class ReachMove {
  private readonly state: HullState;
  private readonly step = new StepSizes([0.5], 0.44);

  constructor(state: HullState) {
    this.state = state;
  }

  run(): void {
    const { state, step } = this;
    const { size, columns, varying, prior, random } = state;
    if (varying === 1) return;
    let before = prior.integrated(state.current.star);
    for (let tried = 0; tried < TRIES; tried++) {
      const logFactor = step.size[0] * random.normal();
      const point = state.propose();
      for (let p = 1; p < varying; p++) {
        let sum = 0;
        for (let m = 1; m < size; m++) sum += point.star[m * columns + p];
        const shift = (Math.expm1(logFactor) * sum) / (size - 1);
        for (let m = 1; m < size; m++) point.star[m * columns + p] += shift;
      }
      state.constrain(point);
      const after = prior.integrated(point.star);
      const accepted = state.decide(after - before + (varying - 1) * logFactor);
      if (accepted) before = after;
      step.record(0, accepted, state.gain);
    }
    for (let p = 0; p < varying; p++) prior.drawMean(state.current.star, p, random);
  }
}
