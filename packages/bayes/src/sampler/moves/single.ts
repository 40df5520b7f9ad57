import type { Settings } from "../../options.js";
import type { State } from "../state.js";
import { StepSizes } from "../step-sizes.js";

/** Random-walk updates of one coefficient, or one tail shape, at a time. The tuning options act here. */
export class SingleMoves {
  readonly coefficients: StepSizes;
  readonly tails: StepSizes;
  private readonly state: State;
  private readonly settings: Settings;
  /** The offsets of the coefficients that are not fixed at 0. */
  private readonly places: number[];
  private readonly visits: number;
  private next = 0;

  /** A sweep visits the next `most` coefficients, in turn. */
  constructor(state: State, settings: Settings, most: number = Infinity) {
    this.state = state;
    this.settings = settings;
    const initial = new Float64Array(state.size * state.columns).fill(Math.sqrt(settings.tuningTheta));
    this.coefficients = new StepSizes(initial, 0.4);
    this.places = [...initial.keys()].filter(
      (at) => at < state.columns || at % state.columns < state.varying,
    );
    this.visits = Math.min(most, this.places.length);
    this.tails = new StepSizes(settings.tuningTail.map(Math.sqrt), 0.4);
  }

  run(): void {
    const { columns, random } = this.state;
    const { cbfEps, thetaEps, pareto } = this.settings;
    for (let visit = 0; visit < this.visits; visit++) {
      const at = this.places[this.next];
      this.next = (this.next + 1) % this.places.length;
      const m = Math.floor(at / columns);
      // A geometric number of updates, with mean (1 - eps) / eps.
      while (random.uniform() >= (m === 0 ? cbfEps : thetaEps)) this.updateCoefficient(m, at % columns);
    }
    if (pareto) for (let side = 0; side < 2; side++) this.updateShape(side);
  }

  private updateCoefficient(m: number, p: number): void {
    const { state, coefficients } = this;
    const at = m * state.columns + p;
    const point = state.propose();
    const deviation = point.star[at] - state.prior.mean(point.star, m, p);
    const step = coefficients.size[at] * state.random.normal();
    point.star[at] += step;
    state.constrain(point);
    const accepted = state.decide(-state.prior.precision(m, p) * step * (deviation + step / 2));
    coefficients.record(at, accepted, state.gain);
  }

  private updateShape(side: number): void {
    const { state, tails } = this;
    const { xi, current, random } = state;
    const before = xi[side];
    const deviation = Math.log(before) - this.settings.tailMean;
    const step = tails.size[side] * random.normal();
    xi[side] = before * Math.exp(step);
    const logLikelihood = state.likelihood.evaluate(current.theta, xi);
    const logPriorRatio = (-step * (deviation + step / 2)) / this.settings.tailVar;
    const accepted =
      xi[side] > 0 &&
      xi[side] < Infinity &&
      random.accept(logLikelihood - current.logLikelihood + logPriorRatio);
    if (accepted) current.logLikelihood = logLikelihood;
    else xi[side] = before;
    tails.record(side, accepted, state.gain);
  }
}
