// A percentage of almost nothing misleads, so the page gives none.
import type { Variable } from "@tauline/projection";
import type { Banded, ModelSummary } from "../view/report-data.js";

/** A season's mean is slight below this share of the year's, which is a tenth of the year's total. */
const SLIGHT_SEASON = 0.4;
/** A low quantile is slight below this share of the mean. */
const SLIGHT_LOW = 0.1;
/** A year's rain is slight below this many mm a day, which is 25 mm in all. */
const SLIGHT_RAIN = 25 / 365;

/** Which measures are slight, as `[season][measure]`, from the base years' mean and low quantile. Rain is in mm a day. */
export function findSlight(
  kind: Variable["kind"],
  means: readonly number[],
  lows: readonly number[],
): boolean[][] {
  return means.map((mean, season) => {
    if (kind !== "zeros" && kind !== "positive") return [false, false, false];
    const all = mean <= SLIGHT_SEASON * means[0] || (kind === "zeros" && means[0] < SLIGHT_RAIN);
    return [all || (kind === "positive" && lows[season] <= SLIGHT_LOW * mean), all, all];
  });
}

export function withoutSlight(
  measures: Banded<number[][]>,
  slight: readonly boolean[][],
): Pick<ModelSummary, "measures" | "slight"> {
  const blank = (rows: number[][]): number[][] =>
    rows.map((row, season) => row.map((value, k) => (slight[season][k] ? Number.NaN : value)));
  const { value, lower, upper } = measures;
  return {
    measures: { value: blank(value), ...(lower && upper && { lower: blank(lower), upper: blank(upper) }) },
    slight: slight.map((row) => row[1]),
  };
}
