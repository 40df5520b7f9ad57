// Global warming: as the covariate of extremes, and as the levels by which futures are named.
import type { AnnualSeries } from "./types.js";

/** The covariate is `warming(year)`, in kelvins, plus some multiples of `bends(year)`, which the data choose. */
export interface Covariate {
  warming(year: number): number;
  bends(year: number): number[];
}

/** The standard deviation, in years, of the weights that smooth a global temperature. */
const BANDWIDTH = 6;
/** A curve from the data may bend once in this many years, each time over about a third of them. */
const BEND_YEARS = 25;
const MOST_BENDS = 10;
/** The IPCC's sixth report measures warming from these years, in periods of this length. */
export const PREINDUSTRIAL: readonly [number, number] = [1850, 1900];
const LEVEL_YEARS = 20;

/** A smooth `max(0, x)`, which turns over about `width`. */
function ramp(x: number, width: number): number {
  return Math.max(x, 0) + width * Math.log1p(Math.exp(-Math.abs(x) / width));
}

/** A middling path: 0.04 K a decade, rising to 0.3 K a decade around 1985. */
function usualWarming(year: number): number {
  return 0.004 * year + 0.026 * ramp(year - 1985, 12);
}

/** A path of warming that is free to bend between the first and the last year. A bend changes its rate, and not its total. */
export function covariateOf(first: number, last: number, globalTemperature?: AnnualSeries): Covariate {
  const warming = globalTemperature ? smoothed(globalTemperature) : usualWarming;
  const count =
    last - first < 2 * BEND_YEARS ? 0 : Math.min(MOST_BENDS, Math.round((last - first) / BEND_YEARS) - 1);
  const spacing = (last - first) / (count + 1);
  const knots = Array.from({ length: count }, (_, k) => first + (k + 1) * spacing);
  const after = (knot: number, year: number): number =>
    ramp(
      usualWarming(year) - usualWarming(knot),
      usualWarming(knot + spacing / 6) - usualWarming(knot - spacing / 6),
    );
  const total = usualWarming(last) - usualWarming(first);
  return {
    warming,
    bends: (year) =>
      knots.map(
        (knot) => after(knot, year) - (usualWarming(year) * (after(knot, last) - after(knot, first))) / total,
      ),
  };
}

/** A global temperature without its wiggles, by local linear regression. It is NaN more than two years from any value. */
function smoothed({ values, years }: AnnualSeries): (year: number) => number {
  return (year) => {
    let [w, wx, wxx, wy, wxy, nearest] = [0, 0, 0, 0, 0, Infinity];
    for (let i = 0; i < values.length; i++) {
      const x = years[i] - year;
      if (Number.isNaN(values[i]) || Math.abs(x) > 5 * BANDWIDTH) continue;
      const weight = Math.exp(-0.5 * (x / BANDWIDTH) ** 2);
      nearest = Math.min(nearest, Math.abs(x));
      w += weight;
      wx += weight * x;
      wxx += weight * x * x;
      wy += weight * values[i];
      wxy += weight * x * values[i];
    }
    return nearest > 2 ? Number.NaN : (wxx * wy - wx * wxy) / (w * wxx - wx * wx);
  };
}

/** The mean of 1850-1900; NaN if the series lacks more than a quarter of those years. */
export function preindustrialMean({ values, years }: AnnualSeries): number {
  const [first, last] = PREINDUSTRIAL;
  const early = Array.from(values).filter(
    (value, i) => !Number.isNaN(value) && years[i] >= first && years[i] <= last,
  );
  return early.length < 0.75 * (last - first + 1) ? Number.NaN : early.reduce((a, b) => a + b) / early.length;
}

/** The first 20 years whose mean global temperature passes that of 1850-1900 by `level`; null if none do. */
export function warmingPeriod(
  globalTemperature: AnnualSeries,
  level: number,
): [first: number, last: number] | null {
  const byYear = new Map(
    Array.from(globalTemperature.years, (year, i) => [year, globalTemperature.values[i]]),
  );
  const threshold = preindustrialMean(globalTemperature) + level;
  for (const first of [...byYear.keys()].sort((a, b) => a - b)) {
    let sum = 0;
    for (let year = first; year < first + LEVEL_YEARS; year++) sum += byYear.get(year) ?? Number.NaN;
    if (sum / LEVEL_YEARS >= threshold) return [first, first + LEVEL_YEARS - 1];
  }
  return null;
}
