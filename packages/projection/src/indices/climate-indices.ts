import { invalidOption } from "../errors.js";
import { type Definition, definitionOf } from "./definitions.js";
import { type Converted, convert, passesOf } from "./passes.js";
import { growingSeason, type Span, statisticOf } from "./statistics.js";
import { hasMonths, listPeriods, type SeasonSpan, seasonsOf, type Timeline } from "./timeline.js";
import type { DailySeries, IndexOptions, Indices } from "./types.js";

const MAX_MISSING = [15, 3] as const;

function checkOptions({
  indices,
  seasons,
  maxMissing = MAX_MISSING,
  conversion,
}: IndexOptions): Definition[] {
  if (!Array.isArray(indices) || indices.length === 0)
    throw invalidOption("indices", "one or more names", indices);
  if (!(maxMissing.length === 2 && maxMissing.every((days) => Number.isInteger(days) && days >= 0)))
    throw invalidOption("maxMissing", "two whole numbers of days: in all, and in one month", maxMissing);
  if (conversion && !(conversion.scale > 0 && Number.isFinite(conversion.scale + conversion.offset)))
    throw invalidOption("conversion", "a positive scale and an offset", [
      conversion.scale,
      conversion.offset,
    ]);
  const definitions = indices.map(definitionOf);
  if (new Set(definitions.flatMap(({ variable }) => variable ?? [])).size > 1)
    throw invalidOption("indices", "indices of one variable", indices);
  if (seasons && indices.includes("gsl"))
    throw invalidOption("indices", "without gsl, which has no value by season", indices);
  return definitions;
}

/** The days of `count` months from `first`, or null if the timeline lacks some or too many are missing. */
function spanOf(
  timeline: Timeline,
  days: Float64Array,
  first: number,
  count: number,
  options: IndexOptions,
): Span | null {
  if (!hasMonths(timeline, first, count)) return null;
  const { months } = timeline;
  const [inAll, inMonth] = options.maxMissing ?? MAX_MISSING;
  let total = 0;
  for (let month = first; month < first + count; month++) {
    let missing = 0;
    for (let day = months[month]; day < months[month + 1]; day++) missing += +Number.isNaN(days[day]);
    if (missing > inMonth) return null;
    total += missing;
  }
  const [start, end] = [months[first], months[first + count]];
  if (total > inAll || total === end - start) return null;
  return { earliest: months[hasMonths(timeline, first - 1, 2) ? first - 1 : first], start, end };
}

function indexOf(series: Converted, definition: Definition, options: IndexOptions): Float64Array {
  const { timeline, values } = series;
  const days = { values, passes: passesOf(series, definition, options) };
  const byPeriod = (
    seasons: readonly Omit<SeasonSpan, "name">[],
    measure: (span: Span, first: number) => number,
  ): Float64Array =>
    Float64Array.from({ length: timeline.years.length * seasons.length }, (_, period) => {
      const { offset, length } = seasons[period % seasons.length];
      const first = 12 * Math.floor(period / seasons.length) + offset;
      const span = spanOf(timeline, days.passes, first, length, options);
      return span ? measure(span, first) : Number.NaN;
    });
  if (definition.statistic !== "growingSeason") {
    const seasons = options.seasons ? seasonsOf(options.seasons) : [{ offset: 0, length: 12 }];
    return byPeriod(seasons, (span) => statisticOf(definition, days, span));
  }
  const test = { sign: "<", limit: definition.test?.limit as number } as const;
  const cold = { values, passes: passesOf(series, { ...definition, test }, options) };
  return byPeriod([{ offset: (options.lat ?? 0) < 0 ? 6 : 0, length: 12 }], (span, first) =>
    growingSeason(days, cold, span, timeline.months[first + 6], definition.days as number),
  );
}

/**
 * Climate indices of one daily series, such as the number of summer days or the wettest day, for each year or season.
 * Temperatures come out in °C and amounts in mm.
 */
export function climateIndices(series: DailySeries, options: IndexOptions): Indices {
  const definitions = checkOptions(options);
  const converted = convert(series, options);
  return {
    periods: listPeriods(converted.timeline.years, options.seasons),
    values: Object.fromEntries(
      options.indices.map((name, i) => [name, indexOf(converted, definitions[i], options)]),
    ),
  };
}
