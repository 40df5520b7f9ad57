// The model against the observations over the base years, month by month. A fit keeps only the model's quantiles, so
// the observations are reduced to the same levels, and both means and both spreads are worked out from those.
import { type CalendarDate, daysInMonth } from "@tauline/calendar";
import type { UnitConversion } from "@tauline/netcdf";
import { quantileSurfaces } from "@tauline/projection";
import { sortedQuantile } from "@tauline/quantreg/internal/numerics";
import type { Surfaces } from "../fit/fit-format.js";
import { variableOf } from "../fit/methods.js";

/** One month's climate, in the units of the observations. NaN where too few values were observed. */
export interface MonthClimate {
  /** At the levels of the fit. With zeros, they are those of wet days. */
  quantiles: number[];
  /** With zeros, dry days count as 0. */
  mean: number;
  /** The standard deviation. */
  spread: number;
}

/** Each has twelve months. */
export interface Climates {
  model: MonthClimate[];
  observed: MonthClimate[];
}

/** The surfaces are smooth, so a few of the base years give their mean. */
const YEARS_EVALUATED = 5;
const FEWEST_VALUES = 10;

/** The middle years of `count` equal parts of a period. */
export function typicalYears(years: readonly number[], count: number): number[] {
  if (years.length <= count) return [...years];
  return Array.from({ length: count }, (_, part) => years[Math.floor(((part + 0.5) * years.length) / count)]);
}

/** The share of the distribution that is nearest each level. With these weights, the quantiles average to the mean. */
export function levelWeights(levels: readonly number[]): number[] {
  return levels.map(
    (level, k) =>
      (k + 1 < levels.length ? (level + levels[k + 1]) / 2 : 1) - (k > 0 ? (levels[k - 1] + level) / 2 : 0),
  );
}

function climateOf(quantiles: number[], weights: readonly number[], wetShare: number): MonthClimate {
  const mean = quantiles.reduce((sum, value, k) => sum + weights[k] * value, 0);
  const variance = quantiles.reduce((sum, value, k) => sum + weights[k] * (value - mean) ** 2, 0);
  return { quantiles, mean: wetShare === 0 ? 0 : wetShare * mean, spread: Math.sqrt(variance) };
}

/** `conversion` takes the model's values to the units of the observations, which have one value for each of `dates`. */
export function compareClimates(
  fit: Surfaces,
  baseYears: readonly number[],
  observed: { values: ArrayLike<number>; dates: readonly CalendarDate[] },
  { scale, offset }: UnitConversion,
): Climates {
  const years = typicalYears(baseYears, YEARS_EVALUATED);
  const { quantiles, wetShare, stepsPerYear, levels } = quantileSurfaces(fit, {
    years: { list: years },
    confidence: null,
  });
  const weights = levelWeights(levels);
  let first = 0;
  const model = Array.from({ length: 12 }, (_, month) => {
    const steps = stepsPerYear === 12 ? 1 : daysInMonth(1, month + 1, "noleap");
    const rows = years.flatMap((_, year) =>
      Array.from({ length: steps }, (_, step) => year * stepsPerYear + first + step),
    );
    first += steps;
    const mean = (data: Float64Array, columns: number, column: number): number =>
      rows.reduce((sum, row) => sum + data[row * columns + column], 0) / rows.length;
    const own = levels.map((_, k) => mean(quantiles.data, levels.length, k) * scale + offset);
    return climateOf(own, weights, wetShare ? mean(wetShare.values.data, 1, 0) : 1);
  });

  const variable = variableOf(fit);
  const least = variable.kind === "zeros" ? variable.wetThreshold * scale * (1 - 1e-6) : -Infinity;
  const kept = model.map((): number[] => []);
  const counts = model.map(() => 0);
  for (const [step, { month }] of observed.dates.entries()) {
    const value = observed.values[step];
    if (!Number.isNaN(value)) counts[month - 1]++;
    if (value >= least) kept[month - 1].push(value);
  }
  return {
    model,
    observed: kept.map((values, month) => {
      const enough = counts[month] >= FEWEST_VALUES;
      const sorted = Float64Array.from(enough ? values : []).sort();
      return climateOf(
        levels.map((level) => sortedQuantile(sorted, level)),
        weights,
        enough ? values.length / counts[month] : Number.NaN,
      );
    }),
  };
}
