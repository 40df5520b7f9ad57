import { profiles, surfaceIn } from "../harmonics.js";
import { CENTRE, partOf, SPREAD, WET } from "../layout.js";
import { type Cells, total } from "./cells.js";
import { continuousPrior, rainPrior } from "./change-prior.js";
import type { Draft } from "./draft.js";
import { rainPatterns } from "./rain-patterns.js";
import type { Pooled } from "./shape.js";
import { shrink } from "./shrink.js";
import { fitSlopes, type Residuals } from "./slopes.js";
import type { Standardised } from "./standardise.js";
import { scoreCells } from "./surface.js";

/** Rain remembers little from one month to the next, so its correlations are damped by this for each month. */
const RAIN_MEMORY = 0.35;

/**
 * Estimates every channel's slope on the leading column again, and shrinks them together.
 *
 * @param influences The influences on each mode, which are what the first fits left over.
 */
export function refineJointly(
  draft: Draft,
  influences: readonly Cells[],
  series: Standardised,
  pooled: Pooled,
): void {
  const { layout, trend, coefficients, variances } = draft;
  const { channels, leading } = layout;
  const [{ seasons }] = influences;
  const wetDays = series.wet?.(seasons.bins);
  const [centres, logSpreads] = [channels[CENTRE], channels[SPREAD]].map(({ start, waves }) =>
    profiles(seasons, coefficients.subarray(start, start + waves), waves),
  );
  const spreads = logSpreads.map(Math.exp);
  const ones = spreads.map(() => 1);
  const residuals = influences.map(({ counts, sums }, c): Residuals => {
    return {
      weights: counts,
      scores: sums,
      units: c === CENTRE ? spreads : ones,
      waves: channels[c].leading,
    };
  });
  if (wetDays) {
    const wet = channels[WET];
    const scores = surfaceIn(seasons, partOf(coefficients, wet), wet.waves, trend.rows(wet.columns));
    const weights = new Float64Array(scores.length);
    scoreCells(wetDays, "share", scores, weights);
    residuals.push({ weights, scores, units: ones, waves: wet.leading });
  }

  const lead = trend.rows(2).filter((_, i) => i % 2 === 1);
  const slopes = fitSlopes(residuals, seasons, lead, wetDays ? RAIN_MEMORY : 1);
  for (const [k, place] of leading.entries()) slopes.estimates[k] += coefficients[place];
  if (!wetDays) {
    // The annual curve's own uncertainty covers its shape, and allows for years that resemble their neighbours.
    slopes.covariance[0] = Math.max(slopes.covariance[0], trend.annualVariances[1]);
    for (const [j, variance] of trend.annualVariances.entries())
      variances[j * channels[CENTRE].waves] = variance;
  }

  const [centre, spread] = [centres, spreads].map((byBin) => total(byBin) / seasons.bins);
  const prior = wetDays
    ? rainPrior(channels, rainPatterns({ ...series, pooled, centre, spread }), spread)
    : continuousPrior(channels, seasons, { centres, spreads, noise: slopes.noise }, spread);
  const posterior = shrink(slopes, prior);
  leading.forEach((place, k) => {
    coefficients[place] = posterior.mean[k];
    variances[place] = 0;
  });
  draft.factor = posterior.factor;
  draft.converged &&= posterior.converged;
}
