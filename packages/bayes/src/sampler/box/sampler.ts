import type { ModelData } from "../../input/data.js";
import type { Basis } from "../../model/basis.js";
import { Random } from "../../numerics/random.js";
import type { Settings } from "../../options.js";
import { evenlySpaced, type History } from "../history.js";
import { ColumnMoves } from "../moves/column.js";
import { SingleMoves } from "../moves/single.js";
import { Sampler } from "../sampler.js";
import { State } from "../state.js";
import { CrossingMoves } from "./crossing.js";
import { HamiltonianMove } from "./hamiltonian.js";
import { HyperparameterMoves } from "./hyperparameters.js";
import { Metric } from "./metric.js";
import { RedrawMoves } from "./redraw.js";
import type { Sample } from "./sketch/sketch.js";
import { chooseStart } from "./start.js";

/** The sampler of BSquare's model, whose posterior jumps where a row of theta* changes regime. */
export class BoxSampler extends Sampler<Sample> {
  readonly state: State;
  readonly singles: SingleMoves;
  readonly moves: { run(): void }[];
  private readonly metric: Metric;
  private readonly redraws: RedrawMoves;

  constructor(basis: Basis, data: ModelData, settings: Settings, chain: number) {
    super(settings.burn);
    const state = new State(basis, data, settings, new Random(settings.seed, chain));
    chooseStart(state, basis, data, settings);
    this.state = state;
    this.metric = new Metric(state, data.rows);
    this.metric.refit([state.current.theta]);
    this.redraws = new RedrawMoves(state, settings);
    this.singles = new SingleMoves(state, settings);
    this.moves = [
      new HyperparameterMoves(state, settings),
      this.redraws,
      new HamiltonianMove(state, this.metric),
      new CrossingMoves(state, this.metric),
      this.singles,
      new ColumnMoves(state, settings),
    ];
  }

  protected remember(): Sample {
    const { current, prior } = this.state;
    return {
      theta: current.theta.slice(),
      regime: current.regime.slice(),
      mu: prior.mu.slice(),
      rho: prior.rho.slice(),
    };
  }

  protected refit(history: History<Sample>): void {
    this.metric.refit(evenlySpaced(history.latest(0.6), 200).map(({ theta }) => theta));
    this.redraws.refit(history.latest(0.85));
  }
}
