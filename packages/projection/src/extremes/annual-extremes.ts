import { wholeNumber } from "../errors.js";
import { checkMonths, hasMonths, seasonSpan, timelineOf } from "../indices/timeline.js";
import type { DailySeries } from "../indices/types.js";
import type { AnnualOptions, AnnualSeries } from "./types.js";

/** A year that lacks more than this share of its days has no extreme. */
const MOST_MISSING = 0.1;

/** The highest or lowest value of each year of a daily series. */
export function annualExtremes(series: DailySeries, options: AnnualOptions = {}): AnnualSeries {
  const { minima = false, days = 1, months } = options;
  wholeNumber("days", days, 1, 365);
  const [offset, length] = months ? seasonSpan(checkMonths("months", months)) : [0, 12];
  const timeline = timelineOf(series);
  const sign = minima ? -1 : 1;
  const values = Float64Array.from(timeline.years, (_, row) => {
    const first = 12 * row + offset;
    if (!hasMonths(timeline, first, length)) return Number.NaN;
    const [start, end] = [timeline.months[first], timeline.months[first + length]];
    // The days of a whole year may begin in the year before, but those of a season lie within it.
    const earliest = length === 12 && hasMonths(timeline, first - 1, 2) ? 0 : start;
    let [most, missing] = [-Infinity, 0];
    for (let day = start; day < end; day++) {
      let total = series.values[day] ?? Number.NaN;
      if (Number.isNaN(total)) missing++;
      if (day - days + 1 < earliest) continue;
      for (let before = day - days + 1; before < day; before++) total += series.values[before];
      if (sign * total > most) most = sign * total;
    }
    return missing <= MOST_MISSING * (end - start) && most > -Infinity ? (sign * most) / days : Number.NaN;
  });
  return { values, years: timeline.years };
}
