// The model against the observations over the base years, month by month. A fit keeps only the model's quantiles, so
// the observations are reduced to the same levels, and both means and both spreads are worked out from those.
import { type CalendarDate, daysInMonth } from "@tauline/calendar";
import type { UnitConversion } from "@tauline/netcdf";
import { quantileSurfaces } from "@tauline/projection";
import { sorted } from "@tauline/projection/internal";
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
const YEARS_EVALUATED = 3;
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
    const meanOf = (data: Float64Array, columns: number): number[] => {
      const sums = new Array<number>(columns).fill(0);
      for (let row = first; row < years.length * stepsPerYear; row += stepsPerYear)
        for (let at = row * columns; at < (row + steps) * columns;)
          for (let k = 0; k < columns; k++) sums[k] += data[at++];
      return sums.map((sum) => sum / (years.length * steps));
    };
    const own = meanOf(quantiles.data, levels.length).map((mean) => mean * scale + offset);
    const climate = climateOf(own, weights, wetShare ? meanOf(wetShare.values.data, 1)[0] : 1);
    first += steps;
    return climate;
  });

  const variable = variableOf(fit);
  const least = variable.kind === "zeros" ? variable.wetThreshold * scale * (1 - 1e-6) : -Infinity;
  const { values, dates } = observed;
  // Each month's values go to its own stretch of one array.
  const [counts, sizes, starts] = [0, 1, 2].map(() => new Int32Array(13));
  for (let step = 0; step < dates.length; step++) starts[dates[step].month]++;
  for (let month = 1; month < 12; month++) starts[month] += starts[month - 1];
  const kept = new Float64Array(dates.length);
  for (let step = 0; step < dates.length; step++) {
    const month = dates[step].month - 1;
    if (!Number.isNaN(values[step])) counts[month]++;
    if (values[step] >= least) kept[starts[month] + sizes[month]++] = values[step];
  }
  return {
    model,
    observed: model.map((_, month) => {
      const enough = counts[month] >= FEWEST_VALUES;
      const ordered = sorted(kept.subarray(starts[month], starts[month] + (enough ? sizes[month] : 0)));
      const own = levels.map((level) => sortedQuantile(ordered, level));
      return climateOf(own, weights, enough ? sizes[month] / counts[month] : Number.NaN);
    }),
  };
}
