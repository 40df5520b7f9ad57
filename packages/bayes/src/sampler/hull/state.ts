import type { ModelData } from "../../input/data.js";
import type { Basis } from "../../model/basis.js";
import { HullMap, TAIL_WEIGHTS } from "../../model/hull-map.js";
import { HullPrior } from "../../model/hull-prior.js";
import type { Random } from "../../numerics/random.js";
import type { Settings } from "../../options.js";
import { type Point, State } from "../state.js";

/** A chain of the model that keeps order on the hull. Every row of theta* stays in the regime `INSIDE`. */
export class HullState extends State {
  override readonly prior: HullPrior;
  readonly map: HullMap;

  /** Starts near the prior's centre, which scaling has put on the data, but further off than the posterior's spread. */
  constructor(basis: Basis, data: ModelData, settings: Settings, random: Random) {
    super(basis, data, settings, random, TAIL_WEIGHTS);
    this.prior = new HullPrior(basis.size, data.columns, settings);
    this.map = new HullMap(basis, data, settings);
    const { size, columns, varying, prior, current } = this;
    const disturbance = Math.min(1, 15 / Math.sqrt(data.rows));
    for (let p = 0; p < columns; p++) {
      current.star[p] = 3 * disturbance * random.normal();
      const level = disturbance * random.normal();
      for (let m = 1; m < size && p < varying; m++)
        current.star[m * columns + p] =
          level + (disturbance * random.normal()) / Math.sqrt(4 * prior.lambda[p]);
    }
    for (let at = size * columns; at < current.star.length; at++)
      current.star[at] = (disturbance * random.normal()) / 4;
    this.begin(settings);
  }

  override constrain({ star, theta }: Point): void {
    this.map.apply(star, theta);
  }
}
