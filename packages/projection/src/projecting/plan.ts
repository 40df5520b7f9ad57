import { type Calendar, CalendarError, parseCalendar } from "@tauline/calendar";
import { capDf, checkDf } from "../df.js";
import { invalidOption } from "../errors.js";
import { checkYearsSuffice } from "../settings.js";
import type { Df, StepsPerYear, YearRange } from "../types.js";
import { yearsWithin } from "../years.js";
import { LEAP_SLOT, yearSampler } from "./sampling.js";
import type { Dates, Observations, ProjectOptions, Sampling } from "./types.js";
import { type YearDay, yearDays } from "./year-days.js";

const OBS_DF: Df = [10, 1, 0];

/** A day of the base or the target period. */
export interface PeriodDay extends YearDay {
  readonly year: number;
  /** The place of its year among the years of the period. */
  readonly yearIndex: number;
  /** Its place, from 0, among the days that its year really has. */
  readonly ordinal: number;
}

/** The checked options of a projection, and the source day of each target day. No data go into it. */
export interface Plan {
  readonly calendar: Calendar;
  /** The steps of an observed year, a leap day aside. */
  readonly steps: StepsPerYear;
  readonly baseYears: number[];
  readonly years: number[];
  readonly sampling: Sampling;
  readonly seed: number;
  readonly obsDf: Df;
  readonly unitScale: number;
  readonly baseDays: PeriodDay[];
  readonly targets: PeriodDay[];
  readonly sources: PeriodDay[];
}

type Timing = Pick<Observations, "calendar" | "frequency">;
type Days = Pick<Plan, "baseDays" | "targets" | "sources">;

/** The locations of a grid all ask for the same days, one after another. */
let latest: { key: string; days: Days } | undefined;

/**
 * The dates that `project` would give, and their source dates. They are the same for every location. This needs
 * no data, so it also checks the options early.
 *
 * @param yearRange The years of the fit.
 */
export function projectionDates(
  observations: Pick<Observations, "calendar" | "frequency">,
  options: ProjectOptions,
  yearRange: YearRange,
): { dates: Dates; sourceDates: Dates } {
  const { targets, sources } = planProjection(observations, options, yearRange);
  return { dates: datesOf(targets), sourceDates: datesOf(sources) };
}

export function planProjection(timing: Timing, options: ProjectOptions, yearRange: YearRange): Plan {
  const calendar = checkCalendar(timing?.calendar);
  const { frequency = "daily" } = timing;
  if (frequency !== "daily" && frequency !== "monthly")
    throw invalidOption("frequency", "daily or monthly", frequency);
  const steps = frequency === "monthly" ? 12 : calendar === "360_day" ? 360 : 365;
  const baseYears = yearsWithin("baseYears", options?.baseYears, yearRange);
  const years = yearsWithin("years", options.years, yearRange);
  const { sampling = "year", seed = 1, unitScale = 1 } = options;
  if (!(Number.isFinite(unitScale) && unitScale > 0))
    throw invalidOption("unitScale", "a positive number", unitScale);
  const obsDf = checkDf("obsDf", options.obsDf ?? capDf(OBS_DF, steps), steps);
  checkYearsSuffice(baseYears.length, { obsDf }, "The base period covers");

  const settings = { calendar, steps, baseYears, years, sampling, seed } as const;
  const key = JSON.stringify(settings);
  if (latest?.key !== key) latest = { key, days: drawDays(settings) };
  return { ...settings, obsDf, unitScale, ...latest.days };
}

function drawDays({
  calendar,
  steps,
  baseYears,
  years,
  sampling,
  seed,
}: Omit<Plan, keyof Days | "obsDf" | "unitScale">): Days {
  const daysOf = (year: number, yearIndex: number): PeriodDay[] =>
    yearDays(year, calendar, steps === 12).map(({ month, day, step, modelStep, leapDay }, ordinal) => {
      return { year, month, day, step, modelStep, leapDay, yearIndex, ordinal };
    });
  const slotOf = (day: YearDay): number => (day.leapDay ? LEAP_SLOT : day.step);
  const base = baseYears.map(daysOf);
  const bySlot = base.map((days) => new Map(days.map((day) => [slotOf(day), day])));
  const nextYear = yearSampler(sampling, baseYears.length, seed);
  const targets: PeriodDay[] = [];
  const sources: PeriodDay[] = [];
  years.forEach((year, yearIndex) => {
    const drawn = nextYear();
    for (const target of daysOf(year, yearIndex)) {
      const k = drawn[slotOf(target)];
      targets.push(target);
      // A day that the source year lacks, such as 29 February, takes the one before it.
      sources.push(
        bySlot[k].get(slotOf(target)) ?? (base[k].findLast((day) => day.step <= target.step) as PeriodDay),
      );
    }
  });
  return { baseDays: base.flat(), targets, sources };
}

export function datesOf(days: readonly PeriodDay[]): Dates {
  const { length } = days;
  const dates = { year: new Int32Array(length), month: new Uint8Array(length), day: new Uint8Array(length) };
  for (let i = 0; i < length; i++) {
    dates.year[i] = days[i].year;
    dates.month[i] = days[i].month;
    dates.day[i] = days[i].day;
  }
  return dates;
}

function checkCalendar(name: string): Calendar {
  try {
    if (typeof name === "string") return parseCalendar(name);
  } catch (error) {
    if (!(error instanceof CalendarError)) throw error;
  }
  throw invalidOption("calendar", "a CF calendar such as standard, noleap or 360_day", name);
}
