import { type Calendar, daysInYear } from "@tauline/calendar";
import { ProjectionError } from "../errors.js";
import { yearDays } from "../projecting/year-days.js";
import type { DailySeries, IndexPeriod, Season } from "./types.js";

/** Where the months of a series lie. */
export interface Timeline {
  readonly years: readonly number[];
  /** Month `m` of year `y`, both from 0, runs from `months[12 * y + m]` up to the next entry. */
  readonly months: Int32Array;
  /** Each day's place in a year without a leap day, which shares the place of 28 February. */
  readonly steps: Uint16Array;
  readonly stepsPerYear: number;
}

const SEASONS: readonly Season[] = ["DJF", "MAM", "JJA", "SON"];

function yearsOf(series: DailySeries): readonly number[] {
  if ("years" in series) return series.years;
  const years: number[] = [];
  if (!Number.isInteger(series.firstYear)) return years;
  for (let year = series.firstYear, days = 0; days < series.values.length; year++) {
    years.push(year);
    days += daysInYear(year, series.calendar);
  }
  return years;
}

function layOut(years: readonly number[], calendar: Calendar): Timeline {
  const days = years.flatMap((year) => yearDays(year, calendar, false));
  const starts = days.flatMap(({ day }, index) => (day === 1 ? [index] : []));
  return {
    years: [...years],
    months: Int32Array.from([...starts, days.length]),
    steps: Uint16Array.from(days, ({ step }) => step),
    stepsPerYear: calendar === "360_day" ? 360 : 365,
  };
}

// Every cell of a grid has the same two timelines, the series' and the base's, and laying one out costs more than an index.
const recent: Map<string, Timeline> = new Map();

export function timelineOf(series: DailySeries): Timeline {
  const years = yearsOf(series);
  if (years.length === 0 || ("frequency" in series && series.frequency === "monthly"))
    throw new ProjectionError(
      "invalid-length",
      "Indices need daily values, and the year in which they start.",
    );
  const key = `${series.calendar} ${years}`;
  if (!recent.has(key) && recent.size >= 4) recent.clear();
  const timeline = recent.get(key) ?? layOut(years, series.calendar);
  recent.set(key, timeline);
  if ("years" in series && series.values.length !== timeline.steps.length) {
    throw new ProjectionError(
      "invalid-length",
      `Indices need daily values: the ${years.length} years have ${timeline.steps.length} days, but there are ${series.values.length} values.`,
    );
  }
  return timeline;
}

export function listPeriods(years: readonly number[], seasons: boolean): IndexPeriod[] {
  return years.flatMap((year): IndexPeriod[] =>
    seasons ? SEASONS.map((season) => ({ year, season })) : [{ year, season: null }],
  );
}

/** Whether the timeline has `count` consecutive months from the month `first`. */
export function hasMonths({ years }: Timeline, first: number, count: number): boolean {
  const [from, to] = [Math.floor(first / 12), Math.floor((first + count - 1) / 12)];
  return years[to] - years[from] === to - from;
}
