import { seasonsOf } from "../harmonics.js";
import { BOUNDS, CENTRE, COLUMNS, countKnots, layoutOf, SPREAD, UNOCCUPIED } from "../layout.js";
import { logit } from "../scale.js";
import type { AdaptiveParameters, AdaptiveSettings } from "../types.js";
import { type Cells, mergeCells, sumCells, total } from "./cells.js";
import { addSurface, type Draft, emptyDraft, parametersOf, remove } from "./draft.js";
import { refineJointly } from "./joint.js";
import { varies } from "./series-checks.js";
import { influenceCells, pooledError, pooledQuantile, poolValues } from "./shape.js";
import type { Standardised } from "./standardise.js";
import { fitSurface } from "./surface.js";
import { fitTrend } from "./trend.js";
import { unmix } from "./unmix.js";

/** The bins of a year: fine for the centre and the shares on bounds, and coarse for the spread, the shape and the joint step. */
const BINS = { fine: 48, coarse: 24 } as const;
/** Floors on the dispersions, a little under those of independent days, for when there are few values to judge by. */
const LEAST_DISPERSION = { centre: 1e-9, amounts: 0.3, spread: 0.3, shape: 0.01, share: 0.5 } as const;
/** With fewer days than this off the bounds, their values are given one distribution for all seasons and years. */
const FEWEST_AMOUNTS = 100;
/** With fewer days than this on a bound, or off it, their share is the same in all seasons and years. */
const FEWEST_DAYS = 10;
/** Where more than this share of the days are on a bound, and off it, their number shows the course of the change best. */
const MANY_DAYS = 0.05;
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
 * 2. The centre and then the log spread are fitted as shrunk surfaces, as are the log odds of being off each bound.
 * 3. q comes from the standardised values, and their influences give the seasonal cycle of each c.
 * 4. The slopes of all of these on the leading column are estimated again and shrunk together.
 *
 * `series.x` is overwritten, and `space` is scratch as long as one run. Each channel's seasonal cycle is drawn toward its entry
 * of `cycles`, which has Fourier terms on the fitted scale, or else toward none.
 */
export function estimate(
  series: Standardised,
  settings: AdaptiveSettings,
  extent: Extent,
  space: Float64Array,
  cycles: Draft["expected"] = [],
): AdaptiveParameters & { converged: boolean } {
  const { x, offBound } = series;
  const wet = settings.variable.kind === "zeros";
  const change = extent !== "climate";
  const { stepsPerYear: steps, yearRange, qAll } = settings;
  const years = yearRange[1] - yearRange[0] + 1;
  const values = sumCells(x, years, seasonsOf(steps, BINS.fine), false);
  const count = total(values.counts);
  const shares = offBound.map((cells) => mergeCells(cells, BINS.fine));
  const rarer = shares.map(({ counts, sums }) => Math.min(total(sums), total(counts) - total(sums)));
  const most = rarer.indexOf(Math.max(...rarer));
  const leader = rarer[most] > MANY_DAYS * series.present || count === 0 ? shares[most] : values;
  const trend = fitTrend(leader, countKnots(settings), change ? COLUMNS : 2, yearRange[0]);
  const draft = emptyDraft(
    layoutOf(settings),
    trend,
    cycles.map((cycle, c) => (c === CENTRE ? cycle?.map((value) => value / series.unit) : cycle)),
  );

  for (const [side, cells] of shares.entries()) {
    const logOdds = logit(total(cells.sums) / series.present);
    if (rarer[side] >= FEWEST_DAYS)
      addSurface(draft, BOUNDS + side, cells, "share", LEAST_DISPERSION.share, change ? COLUMNS : 1);
    else
      draft.coefficients[draft.layout.channels[BOUNDS + side].start] = Math.min(
        Math.max(logOdds, -UNOCCUPIED),
        UNOCCUPIED,
      );
  }
  const enough = shares.length === 0 || (count >= FEWEST_AMOUNTS && varies(x));
  if (enough) {
    addSurface(draft, CENTRE, values, "mean", LEAST_DISPERSION[wet ? "amounts" : "centre"]);
    remove(x, draft, CENTRE, space);
    const magnitudes = sumCells(x, years, seasonsOf(steps, BINS.coarse), true);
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
    const influences = influenceCells(x, pooled, years, seasonsOf(steps, BINS.coarse));
    addShapeCycles(draft, influences);
    unmix(draft, qAll, steps);
    if (change) refineJointly(draft, influences, series, pooled, leader === values && !wet);
  }
  return { ...parametersOf(draft, series), converged: draft.converged };
}

/** Adds each mode's seasonal cycle. The spread's is the small part that its first fit left over. */
function addShapeCycles(draft: Draft, influences: readonly Cells[]): void {
  const { channels } = draft.layout;
  for (let c = SPREAD; c < influences.length; c++) {
    const shape = {
      terms: channels[Math.max(c, SPREAD + 1)].terms,
      columns: 1,
      expected: c > SPREAD ? draft.expected[c] : undefined,
    };
    const cycle = fitSurface(influences[c], "mean", draft.trend, shape, LEAST_DISPERSION.shape);
    for (let i = 0; i < shape.terms; i++) {
      draft.coefficients[channels[c].start + i] += cycle.coefficients[i];
      if (c > SPREAD && i > 0) draft.variances[channels[c].start + i] = cycle.variances[i];
    }
    draft.converged &&= cycle.converged;
  }
}
