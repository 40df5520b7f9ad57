import type { ModelData } from "../../input/data.js";
import type { Basis } from "../../model/basis.js";
import { Random } from "../../numerics/random.js";
import type { Settings } from "../../options.js";
import type { History } from "../history.js";
import { SingleMoves } from "../moves/single.js";
import { Sampler } from "../sampler.js";
import { HullHamiltonianMove } from "./hamiltonian.js";
import { HullHyperparameterMoves } from "./hyperparameters.js";
import { ReachMove } from "./reach.js";
import { HullState } from "./state.js";

/** The coefficients that get single updates in a sweep. Each costs a pass over the data, and moves little. */
const SINGLES = 2;

/** The sampler of the model that keeps order on the hull. Its posterior is continuous, so gradients do the work. */
export class HullSampler extends Sampler<Float64Array> {
  readonly state: HullState;
  readonly singles: SingleMoves;
  readonly moves: { run(): void }[];
  private readonly hamiltonian: HullHamiltonianMove;

  constructor(basis: Basis, data: ModelData, settings: Settings, chain: number) {
    super(settings.burn);
    const state = new HullState(basis, data, settings, new Random(settings.seed, chain));
    this.state = state;
    this.hamiltonian = new HullHamiltonianMove(state, data.rows);
    this.hamiltonian.refit([state.current.star]);
    this.singles = new SingleMoves(state, settings, SINGLES);
    this.moves = [
      this.hamiltonian,
      new ReachMove(state),
      new HullHyperparameterMoves(state, settings),
      this.singles,
    ];
  }

  protected remember(): Float64Array {
    return this.state.current.star.slice();
  }

  protected refit(history: History<Float64Array>): void {
    this.hamiltonian.refit(history.latest(0.6));
  }
}
