import { type Calendar, daysInMonth } from "./calendar.js";
import { CalendarError } from "./errors.js";

/** A date in some calendar. Months and days count from 1; the year before 1 is 0, as in ISO 8601. */
export interface CalendarDate {
  year: number;
  month: number;
  day: number;
}

/** Whether the calendar has this date. */
export function isValidDate({ year, month, day }: CalendarDate, calendar: Calendar): boolean {
  if (!(Number.isInteger(year) && Number.isInteger(month) && Number.isInteger(day))) return false;
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month, calendar)) return false;
  return !(calendar === "standard" && year === 1582 && month === 10 && day > 4 && day < 15);
}

export function assertValidDate(date: CalendarDate, calendar: Calendar): void {
  if (isValidDate(date, calendar)) return;
  throw new CalendarError("invalid-date", `The ${calendar} calendar has no date ${formatDate(date)}.`, {
    date,
    calendar,
  });
}

/** ISO text, such as `1988-01-03`. */
export function formatDate({ year, month, day }: CalendarDate): string {
  const digits = String(Math.abs(year)).padStart(4, "0");
  return `${year < 0 ? "-" : ""}${digits}-${month < 10 ? "0" : ""}${month}-${day < 10 ? "0" : ""}${day}`;
}

/** Reads ISO text (`1988-01-03`, or `1988-1-3`), and checks that the calendar has that date. */
export function parseDate(text: string, calendar: Calendar): CalendarDate {
  const match = /^([+-]?\d{1,7})-(\d{1,2})-(\d{1,2})$/.exec(text.trim());
  if (!match) {
    throw new CalendarError("invalid-date", `"${text}" is not a date written as YYYY-MM-DD.`, { text });
  }
  const date = { year: Number(match[1]), month: Number(match[2]), day: Number(match[3]) };
  assertValidDate(date, calendar);
  return date;
}
