import { seededRandom } from "@tauline/quantreg/internal/numerics";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { checkSeed, wholeNumber } from "../../errors.js";
import { layoutOf } from "../layout.js";
import type { AdaptiveModel, DrawOptions } from "../types.js";
import { factorAt } from "./uncertainty.js";

export const MOST_DRAWS = 10_000;

/**
 * Fits drawn from the posterior of an adaptive fit. Evaluate each to get an interval for any figure of your own,
 * such as a seasonal mean. The normal numbers depend on the seed alone, so all locations share them.
 */
export function posteriorDraws(
  model: AdaptiveModel,
  { count = 50, seed = 1 }: DrawOptions = {},
): AdaptiveModel[] {
  wholeNumber("count", count, 0, MOST_DRAWS);
  const random = seededRandom(checkSeed(seed));
  if (count === 0) return [];
  const { leading } = layoutOf(model);
  // The stream before the jump draws the source years.
  random.jump();
  const normal = (): number =>
    Math.sqrt(-2 * Math.log(1 - uniformFloat64(random))) * Math.cos(2 * Math.PI * uniformFloat64(random));
  return Array.from({ length: count }, () => {
    const coefficients = model.coefficients.map((mean, i) => mean + model.deviations[i] * normal());
    const sources = leading.map(normal);
    leading.forEach((place, row) => {
      for (let column = 0; column <= row; column++)
        coefficients[place] += factorAt(model, row, column) * sources[column];
    });
    return { ...model, coefficients };
  });
}
