import { type Calendar, daysInYear } from "@tauline/calendar";
import { invalidOption, ProjectionError } from "../errors.js";
import { yearDays } from "../projecting/year-days.js";
import { Recent } from "../recent.js";
import type { DailySeries, IndexOptions, IndexPeriod, Season } from "./types.js";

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
const MONTHS: readonly string[] = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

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
const recent = new Recent<Timeline>();

export function timelineOf(series: DailySeries): Timeline {
  const years = yearsOf(series);
  if (years.length === 0 || ("frequency" in series && series.frequency === "monthly"))
    throw new ProjectionError(
      "invalid-length",
      "Indices need daily values, and the year in which they start.",
    );
  const timeline = recent.get(`${series.calendar} ${years}`, () => layOut(years, series.calendar));
  if ("years" in series && series.values.length !== timeline.steps.length) {
    throw new ProjectionError(
      "invalid-length",
      `Indices need daily values: the ${years.length} years have ${timeline.steps.length} days, but there are ${series.values.length} values.`,
    );
  }
  return timeline;
}

/** A season: its name, the months from January to its start, and its length in months. */
export interface SeasonSpan {
  name: string;
  offset: number;
  length: number;
}

/** Refuses anything but months that follow each other, such as 11, 12, 1, 2. */
export function checkMonths(option: string, months: readonly number[]): readonly number[] {
  const isRun =
    Array.isArray(months) &&
    months.length > 0 &&
    months.length <= 12 &&
    months.every(
      (month, i) =>
        Number.isInteger(month) &&
        month >= 1 &&
        month <= 12 &&
        (i === 0 || month === (months[i - 1] % 12) + 1),
    );
  if (isRun) return months;
  throw invalidOption(option, "months that follow each other, such as 6,7,8 or 11,12,1,2", months);
}

/** A season that crosses New Year belongs to the year in which it ends. */
export function seasonSpan(months: readonly number[]): [offset: number, length: number] {
  return [months[months.length - 1] - months.length, months.length];
}

/** The seasons that the option `seasons` asks for. It is empty for whole years. */
export function seasonsOf(seasons: IndexOptions["seasons"], option = "seasons"): SeasonSpan[] {
  if (!seasons) return [];
  if (seasons === true) return SEASONS.map((name, k) => ({ name, offset: 3 * k - 1, length: 3 }));
  if (!Array.isArray(seasons) || seasons.length === 0)
    throw invalidOption(option, "lists of months", seasons);
  return seasons.map((months: readonly number[]) => {
    const [offset, length] = seasonSpan(checkMonths(option, months));
    const [first, last] = [months[0], months[length - 1]].map((month) => MONTHS[month - 1]);
    const name =
      length === 1
        ? first
        : length > 4
          ? `${first}-${last}`
          : months.map((month) => MONTHS[month - 1][0]).join("");
    return { name, offset, length };
  });
}

export function listPeriods(years: readonly number[], seasons: IndexOptions["seasons"]): IndexPeriod[] {
  const spans = seasonsOf(seasons);
  return years.flatMap((year): IndexPeriod[] =>
    spans.length > 0 ? spans.map(({ name }) => ({ year, season: name as Season })) : [{ year, season: null }],
  );
}

/** Whether the timeline has `count` consecutive months from the month `first`. */
export function hasMonths({ years }: Timeline, first: number, count: number): boolean {
  const [from, to] = [Math.floor(first / 12), Math.floor((first + count - 1) / 12)];
  return years[to] - years[from] === to - from;
}
