import { LEAST_PRECISION } from "../../model/prior.js";
import type { Settings } from "../../options.js";
import { ColumnMoves } from "../moves/column.js";
import type { HullState } from "./state.js";

/** The columns that are stretched with their lambda in a sweep. Each costs a pass over the data. */
const STRETCHES = 2;

/** Draws each lambda and mu given its column, and then stretches the next few columns, in turn. */
export class HullHyperparameterMoves {
  private readonly state: HullState;
  private readonly columnMoves: ColumnMoves;
  private readonly priorGamma: () => number;
  private readonly posteriorGamma: () => number;
  private next = 0;

  constructor(state: HullState, settings: Settings) {
    this.state = state;
    this.columnMoves = new ColumnMoves(state, settings);
    this.priorGamma = state.random.gamma(settings.sigA);
    this.posteriorGamma = state.random.gamma(settings.sigA + (state.size - 1) / 2);
  }

  run(): void {
    const { columns, varying, prior, random, current } = this.state;
    for (let p = 0; p < columns; p++) {
      const lambda =
        p < varying
          ? this.posteriorGamma() / (1 / prior.lambdaScale[p] + prior.squares(current.star, p) / 2)
          : this.priorGamma() * prior.lambdaScale[p];
      prior.lambda[p] = Math.max(lambda, LEAST_PRECISION);
      prior.drawMean(current.star, p, random);
    }
    for (let turn = 0; turn < STRETCHES; turn++) {
      this.columnMoves.scale(this.next);
      this.next = (this.next + 1) % varying;
    }
  }
}
