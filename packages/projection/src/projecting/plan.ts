import { type Calendar, CalendarError, parseCalendar } from "@tauline/calendar";
import { capDf, checkDf } from "../df.js";
import { invalidOption } from "../errors.js";
import { Recent } from "../recent.js";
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
  readonly baseDays: readonly PeriodDay[];
  readonly targets: readonly PeriodDay[];
  readonly sources: readonly PeriodDay[];
}

type Timing = Pick<Observations, "calendar" | "frequency">;
type Days = Pick<Plan, "baseDays" | "targets" | "sources">;

/** The locations of a grid all ask for the same days, one after another. */
const drawn = new Recent<Days>();
const laidOut = new Recent<PeriodDay[]>();
const dated = new WeakMap<readonly PeriodDay[], Dates>();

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
  return { ...settings, obsDf, unitScale, ...drawn.get(JSON.stringify(settings), () => drawDays(settings)) };
}

/** Every day, or every month, of some years. */
export function periodDays(years: readonly number[], calendar: Calendar, monthly: boolean): PeriodDay[] {
  return laidOut.get(`${calendar} ${monthly} ${years}`, () =>
    years.flatMap((year, yearIndex) =>
      yearDays(year, calendar, monthly).map(({ month, day, step, modelStep, leapDay }, ordinal) => {
        return { year, month, day, step, modelStep, leapDay, yearIndex, ordinal };
      }),
    ),
  );
}

function drawDays({
  calendar,
  steps,
  baseYears,
  years,
  sampling,
  seed,
}: Omit<Plan, keyof Days | "obsDf" | "unitScale">): Days {
  const [base, future] = [baseYears, years].map((period) => [
    ...Map.groupBy(periodDays(period, calendar, steps === 12), ({ year }) => year).values(),
  ]);
  const slotOf = (day: YearDay): number => (day.leapDay ? LEAP_SLOT : day.step);
  const bySlot = base.map((days) => new Map(days.map((day) => [slotOf(day), day])));
  const nextYear = yearSampler(sampling, baseYears.length, seed);
  const targets: PeriodDay[] = [];
  const sources: PeriodDay[] = [];
  for (const days of future) {
    const chosen = nextYear();
    for (const target of days) {
      const k = chosen[slotOf(target)];
      targets.push(target);
      // A day that the source year lacks, such as 29 February, takes the one before it.
      sources.push(
        bySlot[k].get(slotOf(target)) ?? (base[k].findLast((day) => day.step <= target.step) as PeriodDay),
      );
    }
  }
  return { baseDays: base.flat(), targets, sources };
}

/** Each caller gets its own copy. */
export function datesOf(days: readonly PeriodDay[]): Dates {
  const { year, month, day } = dated.get(days) ?? {
    year: Int32Array.from(days, (own) => own.year),
    month: Uint8Array.from(days, (own) => own.month),
    day: Uint8Array.from(days, (own) => own.day),
  };
  dated.set(days, { year, month, day });
  return { year: year.slice(), month: month.slice(), day: day.slice() };
}

export function checkCalendar(name: string): Calendar {
  try {
    if (typeof name === "string") return parseCalendar(name);
  } catch (error) {
    if (!(error instanceof CalendarError)) throw error;
  }
  throw invalidOption("calendar", "a CF calendar such as standard, noleap or 360_day", name);
}
