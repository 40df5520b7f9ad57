import { seasonsOf } from "../harmonics.js";
import { CENTRE, COLUMNS, countKnots, layoutOf, SPREAD, WET } from "../layout.js";
import type { AdaptiveParameters, AdaptiveSettings } from "../types.js";
import { type Cells, sumCells, total } from "./cells.js";
import { addSurface, type Draft, emptyDraft, parametersOf, remove } from "./draft.js";
import { refineJointly } from "./joint.js";
import { influenceCells, pooledError, pooledQuantile, poolValues } from "./shape.js";
import type { Standardised } from "./standardise.js";
import { fitSurface } from "./surface.js";
import { fitTrend } from "./trend.js";
import { unmix } from "./unmix.js";

/** The bins of a year: for the centre, for the spread and the wet days, and for the shape and the joint step. */
const BINS = { centre: 48, spread: 24, joint: 12 } as const;
/** Floors on the dispersions, a little under those of independent days, for when there are few values to judge by. */
const LEAST_DISPERSION = { centre: 1e-9, amounts: 0.3, spread: 0.3, shape: 0.01, wet: 0.5 } as const;
/** With fewer wet days than this, their amounts are given one distribution for all seasons and years. */
const FEWEST_AMOUNTS = 100;
/** The spread of a cell is at least this share of the mean spread, even where its values are all alike. */
const LEAST_SPREAD = 0.01;

/**
 * How much is estimated. For an observed "climate", only the centre has a trend, of one column, and step 4 is left
 * out. A "rough" fit keeps one shape for all seasons and years.
 */
export type Extent = "change" | "climate" | "rough";

/**
 * The adaptive estimator. On the fitted scale, the quantile at level u on day d of year t is
 *
 *     centre(d, t) + spread(d, t) (q(u) + c2(d, t) P2(u) + ... + c5(d, t) P5(u)).
 *
 * 1. The trend columns come from the smoothed annual means.
 * 2. The centre and then the log spread are fitted as shrunk surfaces, as are the log odds of a wet day.
 * 3. q comes from the standardised values, and their influences give the seasonal cycle of each c.
 * 4. The slopes of all of these on the leading column are estimated again and shrunk together.
 *
 * `series.x` is overwritten, and `space` is scratch as long as one run.
 */
export function estimate(
  series: Standardised,
  settings: AdaptiveSettings,
  extent: Extent,
  space: Float64Array,
): AdaptiveParameters & { converged: boolean } {
  const { x, wet } = series;
  const change = extent !== "climate";
  const { stepsPerYear: steps, yearRange, qAll } = settings;
  const years = yearRange[1] - yearRange[0] + 1;
  const values = sumCells(x, years, seasonsOf(steps, BINS.centre), false);
  const count = total(values.counts);
  const wetDays = wet?.(BINS.spread);
  const trend = fitTrend(wetDays ?? values, countKnots(settings), change ? COLUMNS : 2, yearRange[0]);
  const draft = emptyDraft(layoutOf(settings), trend);

  if (wetDays) addSurface(draft, WET, wetDays, "share", LEAST_DISPERSION.wet);
  const enough = !wet || count >= FEWEST_AMOUNTS;
  if (enough) {
    addSurface(draft, CENTRE, values, "mean", LEAST_DISPERSION[wet ? "amounts" : "centre"]);
    remove(x, draft, CENTRE, space);
    const magnitudes = sumCells(x, years, seasonsOf(steps, BINS.spread), true);
    const floor = Math.max((LEAST_SPREAD * total(magnitudes.sums)) / count, 1e-9);
    for (let i = 0; i < magnitudes.sums.length; i++)
      magnitudes.sums[i] = Math.max(magnitudes.sums[i], floor * magnitudes.counts[i]);
    addSurface(draft, SPREAD, magnitudes, "spread", LEAST_DISPERSION.spread, change ? COLUMNS : 1);
    remove(x, draft, SPREAD, space);
  }

  const pooled = poolValues(x);
  for (let k = 0; k < qAll.length && count > 0; k++) {
    draft.coefficients[draft.layout.pooled + k] = pooledQuantile(pooled, qAll[k]);
    draft.variances[draft.layout.pooled + k] = pooledError(pooled, qAll[k]) ** 2;
  }
  if (enough && extent !== "rough") {
    const influences = influenceCells(x, pooled, years, seasonsOf(steps, BINS.joint));
    addShapeCycles(draft, influences);
    unmix(draft, qAll, steps);
    if (change) refineJointly(draft, influences, series, pooled);
  }
  return { ...parametersOf(draft, series), converged: draft.converged };
}

/** Adds each mode's seasonal cycle. The spread's is the small part that its first fit left over. */
function addShapeCycles(draft: Draft, influences: readonly Cells[]): void {
  const { channels } = draft.layout;
  for (let c = SPREAD; c < influences.length; c++) {
    const shape = { waves: channels[Math.max(c, SPREAD + 1)].waves, columns: 1 };
    const cycle = fitSurface(influences[c], "mean", draft.trend, shape, LEAST_DISPERSION.shape);
    for (let i = 0; i < shape.waves; i++) {
      draft.coefficients[channels[c].start + i] += cycle.coefficients[i];
      if (c > SPREAD && i > 0) draft.variances[channels[c].start + i] = cycle.variances[i];
    }
    draft.converged &&= cycle.converged;
  }
}
