import { daysInYear } from "@tauline/calendar";
import { splinesOf } from "../df.js";
import { invalidOption, ProjectionError } from "../errors.js";
import { checkValues, countValues, countYears, groupValues } from "../fitting/group.js";
import { fitScale } from "../fitting/normalise.js";
import { regressionOf } from "../fitting/regression.js";
import { checkYearsSuffice } from "../settings.js";
import { checkNotMostlyTied } from "../ties.js";
import type { SurfaceModel, YearRange } from "../types.js";
import { forcingColumn } from "../volcanic.js";
import type { PeriodDay, Plan } from "./plan.js";
import type { Observations } from "./types.js";

/** On the source day of each target day: the observation, and the observations' fitted median and spread. */
export interface Observed {
  readonly values: Float64Array;
  readonly median: Float64Array;
  readonly spread: Float64Array;
  /** The number of values fitted. */
  readonly count: number;
  readonly optimal: boolean;
}

/** Fits the model's normalising levels to the base years. A leap day is left out, and uses 28 February's fit. */
export function fitObservations(model: SurfaceModel, observations: Observations, plan: Plan): Observed {
  const { baseYears, steps, obsDf, sources } = plan;
  const yearRange: YearRange = [baseYears[0], baseYears[baseYears.length - 1]];
  const valueOn = reader(observations, plan, yearRange);
  const rowOf = (day: PeriodDay): number => day.yearIndex * steps + day.step;
  const series = new Float64Array(baseYears.length * steps).fill(Number.NaN);
  for (const day of plan.baseDays) if (!day.leapDay) series[rowOf(day)] = valueOn(day);

  const response = groupValues(series, series.length, "the observations in the base years");
  checkNotMostlyTied(series, "The observed series");
  checkYearsSuffice(
    countYears(response, steps),
    { obsDf },
    "In the base period, the observations have values in",
  );
  const fitted = { yearRange, stepsPerYear: steps };
  const forcing = model.volcanic;
  const grid = { years: baseYears, steps, fitted };
  // Forcing on days that were not observed says nothing, and would leave its coefficient undetermined.
  const felt =
    forcing &&
    forcingColumn(forcing, baseYears, steps).some((value, row) => value !== 0 && !Number.isNaN(series[row]));
  const regression = regressionOf("obs", splinesOf(obsDf, yearRange, steps), grid, felt ? forcing : null);
  const { median, spread, optimal } = fitScale(regression, response, model.qNorm);
  return {
    values: Float64Array.from(sources.map(valueOn)),
    median: Float64Array.from(sources.map((day) => median[rowOf(day)])),
    spread: Float64Array.from(sources.map((day) => spread[rowOf(day)])),
    count: countValues(response),
    optimal,
  };
}

/** Looks up the observation of a day. Every base year must have begun within the record. */
export function reader(
  { values, firstYear }: Observations,
  plan: Plan,
  [from, to]: YearRange,
): (day: PeriodDay) => number {
  if (!Number.isInteger(firstYear)) throw invalidOption("firstYear", "a whole year", firstYear);
  if (!(values?.length > 0)) throw new ProjectionError("invalid-length", "The observations have no values.");
  checkValues(values, "the observations");
  const starts: number[] = [];
  for (let start = 0; start < values.length;) {
    starts.push(start);
    start += plan.steps === 12 ? 12 : daysInYear(firstYear + starts.length - 1, plan.calendar);
  }
  const lastYear = firstYear + starts.length - 1;
  if (from < firstYear || to > lastYear) {
    throw new ProjectionError(
      "years-outside-observations",
      `baseYears (${from}-${to}) must lie within the years of the observations, ${firstYear}-${lastYear}.`,
      { option: "baseYears", yearRange: [firstYear, lastYear] },
    );
  }
  return ({ year, ordinal }) => {
    const day = starts[year - firstYear] + ordinal;
    return day < values.length ? values[day] : Number.NaN;
  };
}
