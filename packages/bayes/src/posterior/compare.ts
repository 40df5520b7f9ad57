import { checkCredibleLimits, demand, readLevels } from "../input/settings.js";
import { createBasis } from "../model/basis.js";
import { writeEffects } from "../model/effects.js";
import type { BayesFit, LevelComparison } from "../results.js";
import type { PredictOptions } from "./predict.js";
import { shareAbove, summarise } from "./summary.js";

/** Effects that agree to this share of their size differ by rounding alone. */
const ROUNDING = 1e-12;

/**
 * How each term's effect changes from the lower of two levels to the higher. The levels may be any in (0, 1).
 * A positive change means that the term widens the distribution between them.
 */
export function compareLevels(
  fit: BayesFit,
  tau: ArrayLike<number>,
  options: PredictOptions = {},
): LevelComparison {
  const { credLow = fit.settings.credLow, credHigh = fit.settings.credHigh } = options;
  checkCredibleLimits(credLow, credHigh);
  const levels = readLevels(tau, "tau", 1, "invalid-levels");
  demand(levels.length === 2, "tau", "two levels", tau, "invalid-levels");
  const [draws, , columns] = fit.theta.shape;
  const basis = createBasis(fit.settings);
  const [from, to] = levels.map((level) => {
    const effects = new Float64Array(draws * columns);
    writeEffects(basis, fit, level, effects, 0, columns);
    return effects;
  });
  const byTerm = fit.terms.map((_, p) => {
    const changes = new Float64Array(draws);
    for (let draw = 0, at = p; draw < draws; draw++, at += columns) {
      const change = to[at] - from[at];
      changes[draw] = Math.abs(change) > ROUNDING * Math.abs(from[at]) ? change : 0;
    }
    return {
      ...summarise(changes, credLow, credHigh),
      probPositive: shareAbove(changes),
      probNegative: shareAbove(changes.map((change) => -change)),
    };
  });
  const column = (field: keyof (typeof byTerm)[number]): number[] => byTerm.map((term) => term[field]);
  return {
    tau: levels,
    mean: column("mean"),
    sd: column("sd"),
    lower: column("lower"),
    upper: column("upper"),
    probPositive: column("probPositive"),
    probNegative: column("probNegative"),
  };
}
