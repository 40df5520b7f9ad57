// Bias adjustment is the projection's move, made from the other side. A projection gives an observed day the model's change
// at its level. An adjustment gives a model's day the difference between the observed and the modelled climate at its level.

import { inWorkspace } from "@tauline/quantreg/internal/matrix-products";
import { fitModel } from "../adaptive/fit-adaptive.js";
import { COLUMNS, layoutOf } from "../adaptive/layout.js";
import { stretchedScale } from "../adaptive/stretch.js";
import { trendIn } from "../adaptive/trend-columns.js";
import type { AdaptiveModel } from "../adaptive/types.js";
import { invalidOption, ProjectionError } from "../errors.js";
import { checkValues } from "../fitting/group.js";
import { shiftByRank } from "../projecting/by-rank.js";
import { fitObservedClimate, type ObservedClimate } from "../projecting/observed-climate.js";
import { modelRanker } from "../projecting/observed-ranks.js";
import { adaptiveTable, meanTable, type PeriodTable } from "../projecting/period-table.js";
import {
  checkCalendar,
  datesOf,
  type PeriodDay,
  type Plan,
  periodDays,
  planProjection,
} from "../projecting/plan.js";
import type { Shifted } from "../projecting/shift.js";
import type { Observations } from "../projecting/types.js";
import { shiftWithinBounds } from "../projecting/within-bounds.js";
import { absentOnSurfaces, checkRecorded } from "../record/coverage.js";
import { nearestStep, surfaceSteps } from "../seasonal-axis.js";
import type { StepsPerYear } from "../types.js";
import { yearsOf, yearsWithin } from "../years.js";
import { countedShape } from "./counted-shape.js";
import type { Adjustment, AdjustOptions, ModelSeries } from "./types.js";

/** A base year counts if it has this share of the observations of the fullest. */
const OBSERVED_YEAR = 0.1;

/** The runs on the steps that are fitted, which have no leap day. */
function withoutLeapDays(
  values: ArrayLike<number>,
  days: readonly PeriodDay[],
  perRun: number,
): ArrayLike<number> {
  if (perRun === days.length) return values;
  const fitted = new Float64Array((values.length / days.length) * perRun).fill(Number.NaN);
  const steps = perRun / (days[days.length - 1].yearIndex + 1);
  for (let first = 0, start = 0; first < values.length; first += days.length, start += perRun)
    for (let i = 0; i < days.length; i++)
      if (!days[i].leapDay) fitted[start + days[i].yearIndex * steps + days[i].step] = values[first + i];
  return fitted;
}

/**
 * The Fourier terms of each channel of a fit, as a mean over some years and without the constant. A model's bias is smoother
 * than the seasons themselves, so it is the observations' departure from these that is shrunk. A stretched scale has none to lend.
 */
function seasonalCycles(fit: AdaptiveModel, years: readonly number[]): Float64Array[] {
  if (stretchedScale(fit.stretch)) return [];
  const trend = trendIn(fit.trend, COLUMNS, fit.yearRange, years);
  return layoutOf(fit).channels.map(({ start, terms, columns }) => {
    const cycle = new Float64Array(terms);
    for (let t = 0; t < years.length; t++)
      for (let j = 0; j < columns; j++)
        for (let i = 1; i < terms; i++)
          cycle[i] += (trend[t * COLUMNS + j] * fit.coefficients[start + j * terms + i]) / years.length;
    return cycle;
  });
}

/** The years that were observed, and the steps of the surfaces that lie in a month which never was. */
function coverageOf(
  { valueOn }: ObservedClimate,
  { baseDays, baseYears, steps }: Plan,
): { years: number[]; absent: boolean[] } {
  const [byYear, byMonth] = [baseYears.length, 13].map((length) => new Int32Array(length));
  for (const day of baseDays) {
    if (Number.isNaN(valueOn(day))) continue;
    byYear[day.yearIndex]++;
    byMonth[day.month]++;
  }
  const most = Math.max(...byYear);
  return {
    years: baseYears.filter((_, t) => byYear[t] >= OBSERVED_YEAR * most),
    absent: periodDays([1], "noleap", steps === 12).map(({ month }) => byMonth[month] === 0),
  };
}

/** Gives the function that adjusts one run's values on `days`. `tables` are the observed and the modelled base climate, and the model on those days. */
function moverOf(
  fit: ReturnType<typeof fitModel>,
  observed: ObservedClimate,
  plan: Plan,
  days: readonly PeriodDay[],
  [seen, modelled, own]: readonly PeriodTable[],
): (values: Float64Array) => Shifted {
  if (fit.variable.kind === "continuous")
    return (values) =>
      shiftByRank(
        { targets: days, sources: days, unitScale: 1 },
        { values, table: own },
        [modelled, seen],
        fit.qAll,
        "additive",
      );
  const { stepsPerYear: steps, interior } = fit;
  const rank = modelRanker(observed, plan, { days, steps, interior });
  const sources =
    steps === plan.steps
      ? days
      : days.map((day) => ({ ...day, step: nearestStep(day.step, steps, plan.steps) }));
  return (values) =>
    shiftWithinBounds(
      { targets: days, sources, unitScale: 1 },
      { ...observed, values, table: seen },
      rank(values),
      [modelled, own],
      fit.qAll,
    );
}

/**
 * Corrects a model's own weather by the observations, and keeps its change in every quantile. Both are fitted adaptively.
 * A value beyond the outermost level takes that level's correction, and its excess is never enlarged. The result is in the units of the observations.
 */
export function adjust(model: ModelSeries, observations: Observations, options: AdjustOptions): Adjustment {
  return inWorkspace(() => adjustRuns(model, observations, options));
}

function adjustRuns(model: ModelSeries, observations: Observations, options: AdjustOptions): Adjustment {
  const { yearRange, frequency = "daily", kind, wetThreshold, bounds } = model;
  const calendar = checkCalendar(model.calendar);
  const plan = planProjection(
    observations,
    { baseYears: options?.baseYears, years: options?.baseYears, sampling: "sequential" },
    yearRange,
  );
  if ((plan.steps === 12) !== (frequency === "monthly"))
    throw invalidOption("frequency", "the same for the model and the observations", frequency);
  const [ownUnits, seenUnits] = [model, observations].map(
    (series) => (series as { units?: string | null }).units,
  );
  if (ownUnits && seenUnits && ownUnits !== seenUnits && !options.conversion)
    throw new ProjectionError(
      "invalid-option",
      `The model is in ${ownUnits}, and the observations in ${seenUnits}. Give the conversion.`,
      { option: "conversion" },
    );
  const { scale = 1, offset = 0 } = options.conversion ?? {};
  const years = yearsWithin("years", options.years ?? yearRange, yearRange);
  const all = periodDays(yearsOf(yearRange), calendar, frequency === "monthly");
  const runs = model.values?.length / all.length;
  if (!(Number.isInteger(runs) && runs > 0))
    throw new ProjectionError(
      "invalid-length",
      `A run of ${yearRange.join("-")} has ${all.length} values, but the model has ${model.values?.length}.`,
    );

  let { values: series } = model;
  if (scale !== 1 || offset !== 0) {
    checkValues(series, "the model");
    series = inUnits(series, scale, offset);
  }
  const stepsPerYear: StepsPerYear = frequency === "monthly" ? 12 : calendar === "360_day" ? 360 : 365;
  const steps = withoutLeapDays(series, all, stepsPerYear * yearsOf(yearRange).length);
  const fit = fitModel(steps, {
    ...{ yearRange, stepsPerYear, kind },
    wetThreshold: kind === "zeros" ? (wetThreshold ?? 1) * scale : wetThreshold,
    bounds: bounds && [bounds[0] * scale + offset, bounds[1] * scale + offset],
  });
  const observed = fitObservedClimate(
    observations,
    plan,
    fit.variable,
    fit.qAll,
    seasonalCycles(fit, plan.baseYears),
  );
  const covered = coverageOf(observed, plan);
  checkRecorded(fit, covered.years);
  const [modelShape, observedShape] =
    fit.variable.kind === "continuous"
      ? []
      : [
          countedShape(fit, steps, fit.interior),
          countedShape(observed.model, observed.days, observed.interior),
        ];
  const baseClimate = (of: AdaptiveModel, shape?: Float64Array): PeriodTable =>
    meanTable(
      adaptiveTable(of, covered.years, shape),
      covered.years.length,
      surfaceSteps(stepsPerYear),
      fit.qAll.length,
    );
  const days = periodDays(years, calendar, frequency === "monthly");
  const move = moverOf(fit, observed, plan, days, [
    baseClimate(observed.model, observedShape),
    baseClimate(fit, modelShape),
    adaptiveTable(fit, years, modelShape),
  ]);

  const absent = absentOnSurfaces(fit).map((lacks, step) => lacks || covered.absent[step]);
  const starts = years.map((year) => firstDayOf(all, year));
  const values = new Float64Array(runs * days.length);
  const counts = { missing: 0, extrapolated: 0, unobserved: 0 };
  for (let run = 0; run < runs; run++) {
    const own = values.subarray(run * days.length, (run + 1) * days.length);
    for (let i = 0; i < days.length; i++) {
      const { yearIndex, ordinal, modelStep } = days[i];
      own[i] = series[run * all.length + starts[yearIndex] + ordinal];
      if (Number.isNaN(own[i])) counts.missing++;
      else if (absent[modelStep]) {
        own[i] = Number.NaN;
        counts.unobserved++;
      }
    }
    const shifted = inWorkspace(() => move(own));
    own.set(shifted.values);
    for (let i = 0; i < days.length; i++) counts.extrapolated += shifted.extrapolated[i];
  }
  const { interior: _, ...fitted } = fit;
  return {
    calendar,
    dates: datesOf(days),
    values,
    runs,
    years,
    baseYears: covered.years,
    counts,
    converged: fit.converged && observed.optimal,
    model: fitted,
  };
}

function inUnits(values: ArrayLike<number>, scale: number, offset: number): Float64Array {
  const converted = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) converted[i] = values[i] * scale + offset;
  return converted;
}

function firstDayOf(days: readonly PeriodDay[], year: number): number {
  let [low, high] = [0, days.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (days[middle].year < year) low = middle + 1;
    else high = middle;
  }
  return low;
}
