import { invalidOption, ProjectionError } from "../errors.js";
import { compareCandidates } from "./score.js";
import { emptyTally, type Tally } from "./tally.js";
import type { PoolableValidation } from "./types.js";

/**
 * One comparison for several places, which were validated with the same options. The losses of a year are added
 * over the places before standard errors are taken, so places that share their weather do not count twice. A
 * candidate that failed at any place has no score.
 */
export function poolValidations(validations: readonly PoolableValidation[]): PoolableValidation {
  const [first] = validations;
  if (!first || validations.some((validation) => shapeOf(validation) !== shapeOf(first))) {
    throw invalidOption(
      "validations",
      "one or more results of crossValidate with the same options",
      validations?.length,
    );
  }
  const outcomes = first.candidates.map((_, index): Tally | string => {
    const tally = emptyTally(first.levels.length, first.heldOutYears.counts.length);
    for (const { candidates, counts, heldOutYears } of validations) {
      const { score, failure } = candidates[index];
      if (!score) return String(failure);
      tally.optimal &&= score.optimal;
      add(tally.counts, counts);
      add(tally.yearCounts, heldOutYears.counts);
      add(tally.yearLoss, heldOutYears.loss[index]);
      counts.forEach((count, season) => {
        add(tally.loss.subarray(season * first.levels.length), score.lossBySeason[season], count);
        add(tally.below.subarray(season * first.levels.length), score.coverageBySeason[season], count);
      });
    }
    return tally;
  });
  if (outcomes.every((outcome) => typeof outcome === "string")) {
    throw new ProjectionError(
      "too-few-values",
      `No candidate can be fitted at every place. For the first: ${outcomes[0]}`,
    );
  }
  return compareCandidates(first, first.candidates, outcomes);
}

function shapeOf({ folds, blockYears, levels, candidates, heldOutYears }: PoolableValidation): string {
  const dfs = candidates.map(({ normDf, bulkDf, tailDf }) => [normDf, bulkDf, tailDf]);
  return JSON.stringify([folds, blockYears, levels, dfs, heldOutYears.counts.length]);
}

function add(totals: Float64Array, values: readonly number[] | null, weight = 1): void {
  values?.forEach((value, i) => {
    totals[i] += weight * value;
  });
}
