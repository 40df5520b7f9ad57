import { History } from "./history.js";
import type { SingleMoves } from "./moves/single.js";
import type { State } from "./state.js";

/** One Markov chain. It adapts during its first `burn` sweeps, and is a fixed kernel after them. */
export abstract class Sampler<Sample> {
  abstract readonly state: State;
  abstract readonly singles: SingleMoves;
  /** The moves of one sweep, in order. Each leaves the posterior as it is. */
  abstract readonly moves: { run(): void }[];
  private readonly history = new History<Sample>();
  /** The sweeps after which proposals are refitted, last first. Step sizes settle in the burn-in's last tenth. */
  private readonly refits: number[] = [];
  private readonly burn: number;
  private sweeps = 0;

  constructor(burn: number) {
    this.burn = burn;
    for (let sweep = 0.9 * burn; sweep >= 4; sweep /= 2.5) this.refits.push(Math.floor(sweep));
  }

  /** A copy of what the proposals learn from the present draw. */
  protected abstract remember(): Sample;
  protected abstract refit(history: History<Sample>): void;

  sweep(): void {
    const { state, history, refits } = this;
    state.gain = this.sweeps < this.burn ? 1 / Math.sqrt(4 + this.sweeps) : 0;
    for (const move of this.moves) move.run();
    this.sweeps++;

    if (refits.length === 0) return;
    history.record(() => this.remember());
    if (this.sweeps !== refits.at(-1)) return;
    refits.pop();
    this.refit(history);
  }
}
