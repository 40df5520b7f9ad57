import type { StoredFit } from "@tauline/archive";
import { dailyConversion, levelWeights, methodOf, typicalYears } from "@tauline/archive/internal";
import {
  type AdaptiveModel,
  checkRecord,
  isAdaptive,
  posteriorDraws,
  type QuantileChanges,
  quantileChanges,
  quantileSurfaces,
  type SurfaceModel,
} from "@tauline/projection";
import { meanOfYears, yearly } from "@tauline/projection/internal";
import type { Banded, ModelSummary } from "../view/report-data.js";
import type { Plan } from "./plan.js";
import { findSlight, withoutSlight } from "./slight.js";
import { banded, CONFIDENCE, largest, mean, normalBand, rounded } from "./statistics.js";

type FlatMatrix = QuantileChanges["changes"];
type Model = SurfaceModel | AdaptiveModel;

/** This many draws from the posterior give the width of an interval to about a tenth. */
const DRAWS = 50;
/** The surfaces are smooth, so this many years of a period show how far a draw is from the estimate. */
const YEARS_OF_A_DRAW = 2;

const RUNNING_YEARS = 20;

function changesOf(
  model: Model,
  { baseYears, years }: Plan,
  confidence: number | null = null,
): QuantileChanges {
  return quantileChanges(model, { baseYears: { list: baseYears }, years: { list: years }, confidence });
}

function meanOver(
  { data, columns }: FlatMatrix,
  rows: readonly number[],
  column: number,
  offset = 0,
): number {
  let sum = 0;
  let count = 0;
  for (const row of rows) {
    const value = data[(offset + row) * columns + column];
    // A model of one season has no surfaces in the others.
    if (Number.isNaN(value)) continue;
    sum += value;
    count++;
  }
  return sum / count;
}

function isRatio({ display }: Plan): boolean {
  return display.kind === "zeros" || display.kind === "positive";
}

function percentOf(change: number, base: number): number {
  return base > 0 ? (100 * change) / base : change === 0 ? 0 : Number.NaN;
}

/** The change in a quantile over some steps of the year, in the unit shown or in per cent. */
function changeOver(
  { changes, base }: QuantileChanges,
  plan: Plan,
  rows: readonly number[],
  column: number,
): number {
  const change = meanOver(changes, rows, column);
  return isRatio(plan)
    ? percentOf(change, meanOver(base, rows, column))
    : change * plan.display.fromModel.scale;
}

/** The mean on each step of the base years, and of the future. Dry days count as zero. */
function meansOf({ wetShare, base, changes, levels }: QuantileChanges, plan: Plan): number[][] {
  const weights = levelWeights(levels);
  const meanOn = ({ data }: FlatMatrix, row: number): number =>
    weights.reduce((sum, weight, k) => sum + weight * data[row * weights.length + k], 0);
  return plan.seasons[0].map((row) => {
    const [share, gain] = [wetShare?.base.data[row] ?? 1, wetShare?.values.data[row] ?? 0];
    const amount = meanOn(base, row);
    return [share * amount, (share + gain) * (amount + meanOn(changes, row))];
  });
}

function slightOf(result: QuantileChanges, plan: Plan): boolean[][] {
  const { kind, units, fromModel } = plan.display;
  const means = isRatio(plan) ? meansOf(result, plan) : [];
  const scale =
    kind === "zeros" ? fromModel.scale * (dailyConversion(units, "mm/day")?.scale ?? Infinity) : 1;
  const over = (rows: number[]): number =>
    scale * mean(rows.map((row) => means[row]?.[0]).filter(Number.isFinite));
  const low = plan.columns[plan.axes.featured[0]];
  return findSlight(
    kind,
    plan.seasons.map(over),
    plan.seasons.map((rows) => meanOver(result.base, rows, low)),
  );
}

function measuresOf(result: QuantileChanges, plan: Plan): number[][] {
  const { wetShare } = result;
  const totals = wetShare ? meansOf(result, plan) : [];
  return plan.seasons.map((rows) => {
    const featured = plan.axes.featured.map((level) => changeOver(result, plan, rows, plan.columns[level]));
    if (!wetShare) return featured;
    const [before, after] = [0, 1].map((period) =>
      rows.reduce((sum, row) => sum + (totals[row][period] || 0), 0),
    );
    if (Number.isNaN(meanOver(wetShare.values, rows, 0))) return featured.fill(Number.NaN);
    return [100 * meanOver(wetShare.values, rows, 0), percentOf(after - before, before), featured[2]];
  });
}

/** Whether neither period lies in a gap of the model's record. */
export function coversPeriods(model: Model, { baseYears, years }: Plan): boolean {
  const gaps = checkRecord(model)?.gaps ?? [];
  return [...baseYears, ...years].every((year) =>
    gaps.every(({ unknown }) => year < unknown[0] || year > unknown[1]),
  );
}

/** The changes that the page leads with, `[season][measure]`, with the whole year first. */
export function measuresAt(model: Model, plan: Plan): number[][] {
  const result = changesOf(model, plan);
  return withoutSlight({ value: measuresOf(result, plan) }, slightOf(result, plan)).measures.value;
}

function seasonalOf(result: QuantileChanges, plan: Plan): number[][] {
  return plan.seasons.map((rows) => plan.columns.map((column) => changeOver(result, plan, rows, column)));
}

function dailyOf(result: QuantileChanges, plan: Plan, levels: readonly number[]): number[][] {
  return levels.map((level) =>
    plan.steps.map((step) => changeOver(result, plan, [step], plan.columns[level])),
  );
}

/** `[season][drawn level][year]`. */
function surfacesOf(model: Model, { seasons, axes, columns, display }: Plan): number[][][] {
  const { quantiles, stepsPerYear } = quantileSurfaces(model, {
    years: { list: axes.years },
    confidence: null,
  });
  const { scale, offset } = display.fromModel;
  const byYear = (rows: number[], column: number): number[] =>
    axes.years.map((_, year) => meanOver(quantiles, rows, column, year * stepsPerYear) * scale + offset);
  return seasons.slice(1).map((rows) => axes.drawn.map((level) => byYear(rows, columns[level])));
}

type Bands = Pick<ModelSummary, "measures" | "featuredChange" | "seasonalChange" | "surfaces">;

/** Each replicate is averaged over a season first: the mean of daily limits would not be an interval for the mean. */
function bootstrapBands(fit: SurfaceModel, result: QuantileChanges, plan: Plan): Bands {
  const replicates = (fit.replicates ?? []).map((coefficients) => ({
    ...fit,
    ...coefficients,
    replicates: [],
  }));
  const samples = [result, ...replicates.map((replicate) => changesOf(replicate, plan))];
  const band = (pick: (one: QuantileChanges) => number[][]): Banded<number[][]> =>
    banded(pick(result), samples.slice(1).map(pick));
  const surfaces = replicates.map((replicate) => surfacesOf(replicate, plan));
  return {
    measures: band((one) => measuresOf(one, plan)),
    featuredChange: band((one) => dailyOf(one, plan, plan.axes.featured)),
    seasonalChange: band((one) => seasonalOf(one, plan)),
    surfaces: surfacesOf(fit, plan).map((value, season) =>
      banded(
        value,
        surfaces.map((one) => one[season]),
      ),
    ),
  };
}

function posteriorBands(fit: AdaptiveModel, result: QuantileChanges, plan: Plan): Bands {
  const draws = posteriorDraws(fit, { count: DRAWS });
  const thinned = {
    ...plan,
    baseYears: typicalYears(plan.baseYears, YEARS_OF_A_DRAW),
    years: typicalYears(plan.years, YEARS_OF_A_DRAW),
  };
  const [centre, ...samples] = [fit, ...draws].map((model) => {
    const one = changesOf(model, thinned);
    return { measures: measuresOf(one, plan), seasonal: seasonalOf(one, plan) };
  });
  const ratio = isRatio(plan);
  const interval = ratio ? result.ratios?.interval : result.interval;
  const daily = (end?: FlatMatrix): number[][] | undefined =>
    end &&
    plan.axes.featured.map((level) =>
      plan.steps.map((step) => {
        const value = meanOver(end, [step], plan.columns[level]);
        return ratio ? 100 * (value - 1) : value * plan.display.fromModel.scale;
      }),
    );
  return {
    measures: normalBand(
      measuresOf(result, plan),
      centre.measures,
      samples.map((one) => one.measures),
      (measure) => ratio && !(result.wetShare && measure === 0),
    ),
    featuredChange: {
      value: dailyOf(result, plan, plan.axes.featured),
      lower: daily(interval?.lower),
      upper: daily(interval?.upper),
    },
    seasonalChange: normalBand(
      seasonalOf(result, plan),
      centre.seasonal,
      samples.map((one) => one.seasonal),
      () => ratio,
    ),
    surfaces: surfacesOf(fit, plan).map((value) => ({ value })),
  };
}

/** The model's own mean over 20 years about each of the plan's years, against that of the base years, as `[season][year]`. */
function courseOf({ record, yearRange: [first] }: StoredFit, plan: Plan): number[][] | null {
  if (!record) return null;
  return (["year", "DJF", "MAM", "JJA", "SON"] as const).map((season) => {
    const values = yearly(record, season);
    const over = (years: readonly number[]): number =>
      meanOfYears(years.map((year) => values[year - first] ?? Number.NaN));
    const base = over(plan.baseYears);
    const course = plan.axes.years.map((year) => {
      const window = Array.from({ length: RUNNING_YEARS }, (_, k) => year - RUNNING_YEARS / 2 + k);
      const change =
        window[0] < first || window[RUNNING_YEARS - 1] >= first + values.length
          ? Number.NaN
          : over(window) - base;
      return isRatio(plan) ? percentOf(change, base) : change * plan.display.fromModel.scale;
    });
    return rounded(course, 10 * largest(course));
  });
}

/** What the report shows of one location's fit. */
export function summariseModel(fit: StoredFit, plan: Plan): ModelSummary {
  const { columns, steps, axes } = plan;
  const { scale, offset } = plan.display.fromModel;
  const result = changesOf(fit, plan, isAdaptive(fit) ? CONFIDENCE : null);
  const bands = isAdaptive(fit) ? posteriorBands(fit, result, plan) : bootstrapBands(fit, result, plan);
  const change = dailyOf(
    result,
    plan,
    axes.levels.map((_, level) => level),
  );
  /** The base years, and then the future. */
  const periods = (base: FlatMatrix, changes: FlatMatrix, column: number): number[][] =>
    [0, 1].map((period) =>
      steps.map((step) => meanOver(base, [step], column) + period * meanOver(changes, [step], column)),
    );
  const drawn = axes.drawn.map((level) => periods(result.base, result.changes, columns[level]));
  const [base, future] = [0, 1].map((period) =>
    drawn.map((level) => level[period].map((value) => value * scale + offset)),
  );
  const { wetShare } = result;

  const spread =
    Math.max(...base.flat().filter(Number.isFinite)) - Math.min(...base.flat().filter(Number.isFinite));
  // A change far below the spread of the values is rounding error, and is shown as none.
  const size = Math.max(largest(change.flat()), isRatio(plan) ? 0.01 : spread * 1e-4);
  return {
    ...rounded({ change, featuredChange: bands.featuredChange }, size),
    ...rounded(
      { ...withoutSlight(bands.measures, slightOf(result, plan)), seasonalChange: bands.seasonalChange },
      size / 100,
    ),
    ...rounded({ base, future, surfaces: bands.surfaces }, spread),
    wetShare: wetShare
      ? rounded(
          periods(wetShare.base, wetShare.values, 0).map((shares) => shares.map((share) => 100 * share)),
          100,
        )
      : null,
    course: courseOf(fit, plan),
    shareBelow: rounded(
      columns.map((column) => fit.shareBelow[column]),
      0.001,
    ),
    values: fit.counts.values,
    missing: fit.counts.missing,
    crossings: result.crossings / ((plan.baseYears.length + plan.years.length) * result.stepsPerYear),
    optimal: methodOf(fit).isOptimal(fit),
  };
}
