import type { ModelData } from "../input/data.js";
import type { Basis } from "../model/basis.js";
import { Random } from "../numerics/random.js";
import type { Settings } from "../options.js";
import { evenlySpaced, History } from "./history.js";
import { Metric } from "./metric.js";
import { ColumnMoves } from "./moves/column.js";
import { CrossingMoves } from "./moves/crossing.js";
import { HamiltonianMove } from "./moves/hamiltonian.js";
import { HyperparameterMoves } from "./moves/hyperparameters.js";
import { RedrawMoves } from "./moves/redraw.js";
import { SingleMoves } from "./moves/single.js";
import { chooseStart } from "./start.js";
import { State } from "./state.js";

/** One Markov chain. It adapts during its first `burn` sweeps, and is a fixed kernel after them. */
export class Sampler {
  readonly state: State;
  readonly singles: SingleMoves;
  /** The moves of one sweep, in order. Each leaves the posterior as it is. */
  readonly moves: { run(): void }[];
  private readonly metric: Metric;
  private readonly redraws: RedrawMoves;
  private readonly history = new History();
  /** The sweeps after which proposals are refitted, last first. Step sizes settle in the burn-in's last tenth. */
  private readonly refits: number[] = [];
  private readonly burn: number;
  private sweeps = 0;

  constructor(basis: Basis, data: ModelData, settings: Settings, chain: number) {
    const state = new State(basis, data, settings, new Random(settings.seed, chain));
    chooseStart(state, basis, data, settings);
    this.state = state;
    this.burn = settings.burn;
    for (let sweep = 0.9 * settings.burn; sweep >= 4; sweep /= 2.5) this.refits.push(Math.floor(sweep));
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

  sweep(): void {
    const { state, history, refits } = this;
    state.gain = this.sweeps < this.burn ? 1 / Math.sqrt(4 + this.sweeps) : 0;
    for (const move of this.moves) move.run();
    this.sweeps++;

    if (refits.length === 0) return;
    history.record(state);
    if (this.sweeps !== refits.at(-1)) return;
    refits.pop();
    this.metric.refit(evenlySpaced(history.latest(0.6), 200).map(({ theta }) => theta));
    this.redraws.refit(history.latest(0.85));
  }
}
