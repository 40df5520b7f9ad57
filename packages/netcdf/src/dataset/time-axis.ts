import {
  type Calendar,
  daysInYear,
  formatDate,
  fromDayNumber,
  isLeapYear,
  toDayNumber,
} from "@tauline/calendar";
import type { Spacing } from "./frequency.js";
import type { Segment } from "./source.js";

/** 29 February, counted from 0 on 1 January. */
const LEAP_DAY = 59;

/** The day that a time falls on. A time within a tenth of a second of midnight was meant to be midnight. */
export function wholeDay(time: number): number {
  return Math.floor(time + 1e-6);
}

/** One file's records, placed on an axis. */
export interface Placement {
  /** Those in the wanted years, in increasing order of index, with no step twice. */
  segments: Segment[];
  /** Records that repeat an earlier one's step. */
  repeats: Segment[];
  /** The first and last years of all the records, wanted or not. */
  firstYear: number;
  lastYear: number;
  years: Set<number>;
  droppedLeapDay: boolean;
}

function extend(segments: Segment[], index: number, step: number): void {
  const last = segments[segments.length - 1];
  if (segments.length > 0 && last.index + last.length === index && last.step + last.length === step)
    last.length++;
  else segments.push({ index, step, length: 1 });
}

/** Numbers the days, months or years of a calendar consecutively, from an origin that is the same for every file. */
export class TimeAxis {
  readonly stepsPerYear: 365 | 360 | 12 | 1;
  /** What a step is called. */
  readonly unit: string;
  readonly #calendar: Calendar;
  /** Whether steps are day numbers, rather than having the same count every year. */
  readonly #everyDay: boolean;

  constructor(calendar: Calendar, frequency: Spacing, keepLeapDays: boolean) {
    this.#calendar = calendar;
    this.#everyDay = frequency === "daily" && keepLeapDays;
    this.stepsPerYear = ({ annual: 1, monthly: 12, daily: calendar === "360_day" ? 360 : 365 } as const)[
      frequency
    ];
    this.unit = { annual: "year", monthly: "month", daily: "day" }[frequency];
  }

  firstStep(year: number): number {
    return this.#everyDay
      ? toDayNumber({ year, month: 1, day: 1 }, this.#calendar)
      : (year - 1970) * this.stepsPerYear;
  }

  /** ISO text: `1990-01-31`, or `1990-01` for a month. */
  label(step: number): string {
    if (this.stepsPerYear === 1) return String(1970 + step);
    if (this.stepsPerYear === 12) return formatDate(fromDayNumber(30 * step, "360_day")).slice(0, -3);
    return formatDate(
      fromDayNumber(step, this.#everyDay || this.stepsPerYear === 360 ? this.#calendar : "noleap"),
    );
  }

  place(days: Float64Array, wanted: ReadonlySet<number> | null): Placement {
    const calendar = this.#calendar;
    const placement: Placement = {
      segments: [],
      repeats: [],
      firstYear: Number.POSITIVE_INFINITY,
      lastYear: Number.NEGATIVE_INFINITY,
      years: new Set(),
      droppedLeapDay: false,
    };
    const { segments } = placement;
    // Dates are worked out once a year; within it, a step follows from the day by subtraction.
    let [yearStart, yearEnd, base, leap, reform, skip] = [0, 0, 0, false, false, false];
    let highest = Number.NEGATIVE_INFINITY;
    let seen: Set<number> | null = null;
    for (let index = 0; index < days.length; index++) {
      const day = wholeDay(days[index]);
      if (Number.isNaN(day)) continue;
      if (day < yearStart || day >= yearEnd) {
        const { year } = fromDayNumber(day, calendar);
        yearStart = toDayNumber({ year, month: 1, day: 1 }, calendar);
        yearEnd = yearStart + daysInYear(year, calendar);
        base = this.firstStep(year);
        leap = !this.#everyDay && isLeapYear(year, calendar);
        reform = !this.#everyDay && yearEnd - yearStart === 355;
        skip = wanted !== null && !wanted.has(year);
        placement.firstYear = Math.min(placement.firstYear, year);
        placement.lastYear = Math.max(placement.lastYear, year);
        if (!skip) placement.years.add(year);
      }
      if (skip) continue;
      let offset = day - yearStart;
      if (this.stepsPerYear === 1) offset = 0;
      else if (this.stepsPerYear === 12) offset = fromDayNumber(day, calendar).month - 1;
      else if (leap && offset === LEAP_DAY) {
        placement.droppedLeapDay = true;
        continue;
      } else if (leap && offset > LEAP_DAY) offset--;
      else if (reform && offset > 276) offset += 10;

      const step = base + offset;
      if (step <= highest)
        seen ??= new Set(
          segments.flatMap((segment) => Array.from({ length: segment.length }, (_, i) => segment.step + i)),
        );
      extend(seen?.has(step) ? placement.repeats : segments, index, step);
      seen?.add(step);
      highest = Math.max(highest, step);
    }
    return placement;
  }
}
