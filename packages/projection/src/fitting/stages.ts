import type { GroupedResponse } from "@tauline/quantreg";
import { type Grid, surfaceOf } from "../design.js";
import { checkYearsSuffice, type DesignName } from "../settings.js";
import type { Coefficients, FitSettings, ForcingSeries } from "../types.js";
import { yearsOf } from "../years.js";
import { countYears } from "./group.js";
import { fitScale, normalise } from "./normalise.js";
import { fitLevels, type LevelFits, type Regression, regressionOf } from "./regression.js";
import { fitTails, type TailFits } from "./tails.js";

/** The three regressions of a fit, on the rows of one run. */
export type Regressions = Readonly<Record<DesignName, Regression>>;

/** The fits of every stage. */
export interface StageFits {
  readonly norm: LevelFits;
  readonly bulk: LevelFits;
  readonly low: TailFits;
  readonly high: TailFits;
}

export function regressionsOf(settings: FitSettings, volcanic: ForcingSeries | null): Regressions {
  const grid: Grid = { years: yearsOf(settings.yearRange), steps: settings.stepsPerYear, fitted: settings };
  return {
    norm: regressionOf("norm", settings.bases.norm, grid, volcanic),
    bulk: regressionOf("bulk", settings.bases.bulk, grid),
    tail: regressionOf("tail", settings.bases.tail, grid),
  };
}

/**
 * The method of Haugen, Stein, Moyer and Sriver (2018), doi:10.1175/JCLI-D-17-0782.1, with the nested tails of
 * Haugen, Stein, Sriver and Moyer (2019), doi:10.5194/ascmo-5-37-2019:
 *
 * 1. Fit the levels `qNorm` to y. Call the middle surface m, and the distance between the outer two s.
 * 2. Fit the levels `qBulk` to z = (y - m) / s.
 * 3. Fit the levels `qTail` to the amounts by which z passes the outermost bulk surfaces.
 *
 * The values of `response` are y on entry, and z on return. `start` affects only the speed.
 */
export function fitStages(
  settings: FitSettings,
  regressions: Regressions,
  response: GroupedResponse,
  { start, onStage }: { start?: Coefficients; onStage?: (stage: DesignName) => void } = {},
): StageFits {
  const { normDf, bulkDf, tailDf, qNorm, qBulk, qTail } = settings;
  checkYearsSuffice(
    countYears(response, settings.stepsPerYear),
    { normDf, bulkDf, tailDf },
    "The series has values in",
  );

  const { median, spread, ...norm } = fitScale(regressions.norm, response, qNorm, start?.coefNorm);
  normalise(response, { median, spread });
  onStage?.("norm");

  const bulk = fitLevels(regressions.bulk, response, qBulk, start?.coefBulk);
  onStage?.("bulk");

  const edges = [0, qBulk.length - 1].map((k) => surfaceOf(regressions.bulk.design, bulk.coefficients[k]));
  const tails = fitTails(regressions.tail, response, edges, qTail, start?.coefTail);
  onStage?.("tail");
  return { norm, bulk, ...tails };
}

export function coefficientsOf({ norm, bulk, low, high }: StageFits): Coefficients {
  return {
    coefNorm: norm.coefficients,
    coefBulk: bulk.coefficients,
    coefTail: { low: low.coefficients, high: high.coefficients },
  };
}
