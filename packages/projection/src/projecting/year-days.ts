import { type Calendar, daysInMonth, isValidDate } from "@tauline/calendar";
import { nearestStep } from "../seasonal-axis.js";

/** A day, or a month, of an observed year. */
export interface YearDay {
  readonly month: number;
  readonly day: number;
  /** Its place, from 0, in a year of 365, 360 or 12 steps. A leap day shares that of 28 February. */
  readonly step: number;
  /** Its place, from 0, on the model's surfaces. */
  readonly modelStep: number;
  readonly leapDay: boolean;
}

/** The days of a year in order, or its months. */
export function yearDays(year: number, calendar: Calendar, monthly: boolean): YearDay[] {
  const days: YearDay[] = [];
  let step = -1;
  for (let month = 1; month <= 12; month++) {
    const last = monthly ? 1 : daysInMonth(year, month, calendar);
    for (let day = 1; day <= last; day++) {
      const leapDay = calendar !== "360_day" && month === 2 && day === 29;
      if (!leapDay) step++;
      // The standard calendar has no 5 to 14 October 1582.
      if (year === 1582 && !isValidDate({ year, month, day }, calendar)) continue;
      const modelStep = calendar === "360_day" && !monthly ? nearestStep(step, 360, 365) : step;
      days.push({ month, day, step, modelStep, leapDay });
    }
  }
  return days;
}
