import { adaptiveSettings } from "../adaptive/settings.js";
import { ProjectionError } from "../errors.js";
import { countRuns, groupValues } from "../fitting/group.js";
import { coefficientsOf, fitStages, regressionsOf } from "../fitting/stages.js";
import { runsOfValues, subset, subsetSpace } from "../fitting/subset.js";
import { denormalise, modelEvaluator } from "../model-days.js";
import { checkSteps, fitSettings } from "../settings.js";
import { checkNotMostlyTied } from "../ties.js";
import type { Coefficients } from "../types.js";
import { volcanicSeries } from "../volcanic.js";
import { checkYearRange, yearsOf } from "../years.js";
import { tallyAdaptive } from "./adaptive-tally.js";
import { type Trial, trialsOf } from "./candidates.js";
import { dealFolds } from "./folds.js";
import { compareCandidates } from "./score.js";
import { emptyTally, seasonsOfSteps, type Tally, tallyYear } from "./tally.js";
import type { PoolableValidation, ValidationOptions } from "./types.js";

/**
 * Compares degrees of freedom, and on request the adaptive method, by how well their surfaces describe values that were left out of the fit: whole
 * runs, or blocks of years when there is one run.
 *
 * @param values The runs end to end, as for `getQuantiles`.
 */
export function crossValidate(values: ArrayLike<number>, options: ValidationOptions): PoolableValidation {
  const yearRange = checkYearRange("yearRange", options?.yearRange);
  const steps = checkSteps(options.stepsPerYear ?? 365);
  const trials = trialsOf(options);
  const years = yearsOf(yearRange);
  const runs = countRuns(values, { yearRange, stepsPerYear: steps });
  const { foldOf, ...scheme } = dealFolds(runs, years.length, options);
  const volcanic = options.volcanic ? volcanicSeries(options.volcanic, options) : null;
  const seasonOf = seasonsOfSteps(steps);

  // Sort once, and label each sorted value with its fold.
  const grouped = groupValues(values, years.length * steps, "the series");
  if (trials.some(({ method }) => !method)) checkNotMostlyTied(values, "The series");
  const labels = runsOfValues(values, grouped);
  for (let row = 0; row < years.length * steps; row++) {
    for (let i = grouped.offsets[row]; i < grouped.offsets[row + 1]; i++) {
      labels[i] = foldOf[labels[i] * years.length + Math.floor(row / steps)];
    }
  }
  const space = subsetSpace(grouped, false);
  const total = trials.length * scheme.folds;
  let levels: readonly number[] = [];

  const tallyTrial = (trial: Trial, index: number): Tally => {
    if (trial.method === "adaptive") {
      levels = adaptiveSettings(options).qAll;
      return tallyAdaptive(values, options, { ...scheme, foldOf }, (fold) => {
        options.onProgress?.({ stage: "fold", done: index * scheme.folds + fold + 1, total });
      });
    }
    const settings = fitSettings(trial.options);
    const regressions = regressionsOf(settings, volcanic);
    levels = settings.qAll;
    const tally = emptyTally(levels.length, foldOf.length);
    let start: Coefficients | undefined;
    for (let fold = 0; fold < scheme.folds; fold++) {
      const kept = Array.from({ length: scheme.folds }, (_, other) => Number(other !== fold));
      const fits = fitStages(settings, regressions, subset(grouped, labels, kept, space), { start });
      tally.optimal &&= Object.values(fits).every(({ optimal }) => optimal);
      start = coefficientsOf(fits);
      const model = { ...settings, ...start, volcanic, replicates: [] };
      const quantiles = denormalise(modelEvaluator(model, years, steps)(model));
      foldOf.forEach((holder, runYear) => {
        if (holder === fold) tallyYear(tally, values, runYear, { quantiles, levels, seasonOf });
      });
      options.onProgress?.({ stage: "fold", done: index * scheme.folds + fold + 1, total });
    }
    return tally;
  };

  const outcomes = trials.map((trial, index) => {
    try {
      return tallyTrial(trial, index);
    } catch (error) {
      if (!(error instanceof ProjectionError) || error.code === "invalid-option") throw error;
      options.onProgress?.({ stage: "fold", done: (index + 1) * scheme.folds, total });
      return error;
    }
  });

  const [first] = outcomes;
  if (first instanceof ProjectionError && outcomes.every((outcome) => outcome instanceof ProjectionError)) {
    const message = `No candidate can be fitted with a fold left out. For the first: ${first.message}`;
    throw new ProjectionError(first.code, message, first.details);
  }
  const tallies = outcomes.map((outcome) => (outcome instanceof ProjectionError ? outcome.message : outcome));
  return compareCandidates({ ...scheme, levels }, trials, tallies);
}
