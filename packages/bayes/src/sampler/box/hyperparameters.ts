import { INSIDE } from "../../model/constraint.js";
import { LEAST_PRECISION } from "../../model/prior.js";
import type { Settings } from "../../options.js";
import type { State } from "../state.js";

/** Updates that the likelihood cannot see, and so need not be computed for. */
export class HyperparameterMoves {
  private readonly state: State;
  private readonly settings: Settings;
  private readonly priorGamma: () => number;
  private readonly posteriorGamma: () => number;
  private readonly posteriorShape: number;

  constructor(state: State, settings: Settings) {
    this.state = state;
    this.settings = settings;
    this.posteriorShape = settings.sigA + (state.size - 1) / 2;
    this.priorGamma = state.random.gamma(settings.sigA);
    this.posteriorGamma = state.random.gamma(this.posteriorShape);
  }

  run(): void {
    const { columns, varying, current } = this.state;
    const slopesHidden = current.regime.indexOf(INSIDE, 1) < 0;
    for (let p = 0; p < columns; p++) {
      if (p >= varying || (p > 0 && slopesHidden)) this.redrawColumn(p);
      if (p >= varying) continue;
      this.redrawHiddenEntries(p);
      this.updateSpread(p);
      this.updateMean(p);
    }
  }

  /**
   * Draws a hidden column and its hyperparameters afresh from the prior, and keeps them if they stay hidden.
   * The default prior on lambda spans tens of orders of magnitude, which Gibbs updates cross by tiny steps.
   */
  private redrawColumn(p: number): void {
    const { state, settings } = this;
    const { size, columns, varying, prior, random } = state;
    const mu = Math.sqrt(settings.muVar) * random.normal();
    const lambda = Math.max(settings.sigB * this.priorGamma(), LEAST_PRECISION);
    const rho = random.uniform();
    if (p < varying) {
      const point = state.propose();
      const spread = 1 / Math.sqrt(lambda);
      const innovation = Math.sqrt(1 - rho * rho);
      for (let m = 1, z = random.normal(); m < size; m++, z = rho * z + innovation * random.normal()) {
        point.star[m * columns + p] = mu + spread * z;
      }
      state.constrain(point);
      if (point.regime.indexOf(INSIDE, 1) >= 0 || !state.isHiddenChange()) return;
      state.decide(0);
    }
    prior.mu[p] = mu;
    prior.lambda[p] = lambda;
    prior.rho[p] = rho;
  }

  /** Draws each hidden entry from its prior given its neighbours, and keeps it if it stays hidden. */
  private redrawHiddenEntries(p: number): void {
    const { state } = this;
    const { size, columns, prior, random } = state;
    for (let m = 1; m < size; m++) {
      const at = m * columns + p;
      if (state.current.star[at] === state.current.theta[at]) continue;
      const point = state.propose();
      point.star[at] = prior.mean(point.star, m, p) + random.normal() / Math.sqrt(prior.precision(m, p));
      state.constrain(point);
      if (state.isHiddenChange()) state.decide(0);
    }
  }

  /**
   * Draws rho with lambda integrated out, by slice sampling (Neal, 2003), and then lambda given rho. With
   * S(rho) the column's sum of squared innovations,
   *
   *     p(rho) ~ (1 - rho^2)^(-(M - 2) / 2) (1 / sigB + S / 2)^-shape,    shape = sigA + (M - 1) / 2.
   */
  private updateSpread(p: number): void {
    const { size, columns, prior, random, current } = this.state;
    // S = first + (steps + 2 (1 - rho) cross + (1 - rho)^2 lagged) / (1 - rho^2), which is stable near rho = 1.
    const first = (current.star[columns + p] - prior.mu[p]) ** 2;
    let steps = 0;
    let cross = 0;
    let lagged = 0;
    for (let m = 2; m < size; m++) {
      const previous = current.star[(m - 1) * columns + p] - prior.mu[p];
      const step = current.star[m * columns + p] - current.star[(m - 1) * columns + p];
      steps += step * step;
      cross += step * previous;
      lagged += previous * previous;
    }

    const before = prior.rho[p];
    let level = Number.NaN;
    for (let rho = before, low = 0, high = 1, tries = 0; tries < 200; tries++) {
      const gap = 1 - rho;
      const shrink = gap * (1 + rho);
      const rate = 1 / this.settings.sigB + (first + (steps + gap * (2 * cross + gap * lagged)) / shrink) / 2;
      const logDensity = (1 - size / 2) * Math.log(shrink) - this.posteriorShape * Math.log(rate);
      if (tries === 0) level = logDensity + Math.log(random.uniform());
      else if (logDensity >= level) {
        prior.rho[p] = rho;
        prior.lambda[p] = Math.max(this.posteriorGamma() / rate, LEAST_PRECISION);
        return;
      } else if (rho < before) low = rho;
      else high = rho;
      rho = low + (high - low) * random.uniform();
    }
  }

  /** The conjugate normal update of mu. */
  private updateMean(p: number): void {
    const { size, columns, prior, random, current } = this.state;
    const rho = prior.rho[p];
    const unit = prior.lambda[p] / (1 + rho);
    let precision = 1 / this.settings.muVar;
    let weighted = 0;
    for (let m = 1; m < size; m++) {
      const weight = m === 1 || m === size - 1 ? unit : unit * (1 - rho);
      precision += weight;
      weighted += weight * current.star[m * columns + p];
    }
    prior.mu[p] = weighted / precision + random.normal() / Math.sqrt(precision);
  }
}
