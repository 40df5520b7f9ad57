import { type Calendar, type CalendarDate, daysInMonth, formatDate, toDayNumber } from "@tauline/calendar";
import type { Attributes, VariableDefinition } from "@tauline/netcdf";

/** Dates as CF times. Days are stamped at midnight, and months on their first day. */
export function timeVariable(
  dates: readonly CalendarDate[],
  calendar: Calendar,
  attributes: Attributes,
): VariableDefinition {
  const origin = { year: dates[0].year, month: 1, day: 1 };
  const zero = toDayNumber(origin, calendar);
  return {
    type: "float64",
    dimensions: ["time"],
    attributes: { ...attributes, units: `days since ${formatDate(origin)} 00:00:00`, calendar },
    values: dates.map((date) => toDayNumber(date, calendar) - zero),
  };
}

export const TIME: Attributes = { standard_name: "time", axis: "T" };

/**
 * The days or months of the year, from 1. cdo reads a file of quantiles only if this is a time axis, so the units date
 * it in the year 1. xarray must still give plain numbers, and does because it looks for "since" in lower case.
 */
export function stepOfYearVariable(step: "day" | "month"): VariableDefinition {
  const units = step === "day" ? "days SINCE 0000-12-31" : "months SINCE 0000-12-01";
  return {
    type: "int32",
    dimensions: [step],
    attributes: { long_name: `${step} of the year`, units, calendar: "noleap" },
    values: Array.from({ length: step === "day" ? 365 : 12 }, (_, index) => index + 1),
  };
}

/** Every day of some years, or if `monthly` the first day of every month. */
export function datesIn(years: readonly number[], calendar: Calendar, monthly: boolean): CalendarDate[] {
  const dates: CalendarDate[] = [];
  for (const year of years) {
    for (let month = 1; month <= 12; month++) {
      const days = monthly ? 1 : daysInMonth(year, month, calendar);
      for (let day = 1; day <= days; day++) dates.push({ year, month, day });
    }
  }
  return dates;
}
