import { ProjectionError } from "../errors.js";
import { yearsWithin } from "../years.js";
import { type Definition, type Test, WET_DAY } from "./definitions.js";
import { baseTable, dailyPercentiles, inBaseShares, wetPercentile } from "./percentiles.js";
import { type Timeline, timelineOf } from "./timeline.js";
import type { DailySeries, IndexOptions } from "./types.js";

/** A series in °C or mm, padded to whole years. */
export interface Converted {
  readonly values: Float64Array;
  readonly timeline: Timeline;
}

export function convert(series: DailySeries, { conversion }: IndexOptions): Converted {
  const { scale = 1, offset = 0 } = conversion ?? {};
  const timeline = timelineOf(series);
  const values = new Float64Array(timeline.steps.length).fill(Number.NaN);
  for (let day = 0; day < series.values.length; day++) values[day] = series.values[day] * scale + offset;
  return { values, timeline };
}

/**
 * How near a threshold counts as on it. Files hold single precision, so 25.0 °C that was stored in kelvins, or 1.0 mm
 * that was stored as a flux, comes back a little to either side.
 */
function slackAt(limit: number, { conversion }: IndexOptions): number {
  return 2 ** -23 * Math.abs(limit - (conversion?.offset ?? 0));
}

/** Tests each day against its step's threshold. */
function compare(
  { values, timeline }: Converted,
  sign: Test["sign"],
  limits: Float64Array,
  options: IndexOptions,
): Float64Array {
  const direction = sign === "<" ? -1 : 1;
  const edges = limits.map((limit) => direction * limit + (sign === ">=" ? -1 : 1) * slackAt(limit, options));
  const { steps } = timeline;
  const passes = new Float64Array(values.length);
  for (let day = 0; day < values.length; day++) {
    const margin = direction * values[day] - edges[steps[day]];
    passes[day] = Number.isNaN(margin) ? margin : +(margin > 0 || (margin === 0 && sign === ">="));
  }
  return passes;
}

/** The places of the base years among the years of the series that has them. */
function baseRows({ years }: Timeline, { base, baseYears }: IndexOptions): number[] {
  const wanted =
    base && !baseYears ? years : yearsWithin("baseYears", baseYears ?? [1961, 1990], [-Infinity, Infinity]);
  const rows = wanted.map((year) => years.indexOf(year));
  if (!rows.includes(-1)) return rows;
  throw new ProjectionError(
    "years-outside-observations",
    `The base years of the percentiles, ${wanted[0]}-${wanted.at(-1)}, must lie within the years observed, ${years[0]}-${years.at(-1)}.`,
    { option: "baseYears" },
  );
}

/** Whether each day passes an index's test, as 1 or 0, or NaN if it or its threshold is missing. */
export function passesOf(
  series: Converted,
  { test, variable, statistic }: Definition,
  options: IndexOptions,
): Float64Array {
  if (!test) return series.values;
  const everyStep = (limit: number): Float64Array =>
    new Float64Array(series.timeline.stepsPerYear).fill(limit);
  if (typeof test.limit === "number") return compare(series, test.sign, everyStep(test.limit), options);

  const base = options.base ? convert(options.base, options) : series;
  const rows = baseRows(base.timeline, options);
  const { months, steps } = base.timeline;
  if (base.timeline.stepsPerYear !== series.timeline.stepsPerYear)
    throw new ProjectionError("invalid-option", "base must have the calendar of the series.", {
      option: "base",
    });
  if (variable === "pr") {
    const amounts = rows.flatMap((row) => [...base.values.subarray(months[12 * row], months[12 * row + 12])]);
    const limit = wetPercentile(
      Float64Array.from(amounts),
      test.limit.level,
      WET_DAY - slackAt(WET_DAY, options),
    );
    return compare(series, test.sign, everyStep(limit), options);
  }

  const direction = test.sign === "<" ? -1 : 1;
  const level = Math.max(test.limit.level, 1 - test.limit.level);
  const table = baseTable(
    base.values.map((value) => direction * value),
    base.timeline,
    rows,
  );
  const limits = dailyPercentiles(table, level).map((limit) => direction * limit);
  const passes = compare(series, test.sign, limits, options);
  if (statistic !== "percent" || options.base || rows.length < 2) return passes;

  const share = inBaseShares(table, level);
  for (const [year, row] of rows.entries()) {
    for (let day = months[12 * row]; day < months[12 * row + 12]; day++) {
      const value = series.values[day];
      if (!Number.isNaN(passes[day]))
        passes[day] = share(year, steps[day], direction * value - slackAt(value, options));
    }
  }
  return passes;
}
