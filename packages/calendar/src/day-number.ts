import { type Calendar, daysInMonth } from "./calendar.js";
import { assertValidDate, type CalendarDate } from "./date.js";
import { CalendarError } from "./errors.js";

// A day number counts days from 1970-01-01 of the same calendar. Numbers of different calendars do not compare.

type UniformCalendar = Exclude<Calendar, "standard">;

/** The day number of 1582-10-15, the first Gregorian day of the `standard` calendar. */
const REFORM = -141_427;
/** Julian 1970-01-01 is Gregorian 1970-01-14. */
const JULIAN_LAG = 13;

const MEAN_YEAR: Record<UniformCalendar, number> = {
  proleptic_gregorian: 365.2425,
  julian: 365.25,
  noleap: 365,
  all_leap: 366,
  "360_day": 360,
};

function yearStart(year: number, calendar: UniformCalendar): number {
  const past = year - 1;
  if (calendar === "julian") return 365 * past + Math.floor(past / 4) - 719_177;
  if (calendar !== "proleptic_gregorian") return (year - 1970) * MEAN_YEAR[calendar];
  return 365 * past + Math.floor(past / 4) - Math.floor(past / 100) + Math.floor(past / 400) - 719_162;
}

function count({ year, month, day }: CalendarDate, calendar: UniformCalendar): number {
  let days = yearStart(year, calendar) + day - 1;
  for (let earlier = 1; earlier < month; earlier++) days += daysInMonth(year, earlier, calendar);
  return days;
}

function locate(dayNumber: number, calendar: UniformCalendar): CalendarDate {
  let year = 1970 + Math.floor(dayNumber / MEAN_YEAR[calendar]);
  while (yearStart(year, calendar) > dayNumber) year--;
  while (yearStart(year + 1, calendar) <= dayNumber) year++;
  let day = dayNumber - yearStart(year, calendar) + 1;
  let month = 1;
  while (day > daysInMonth(year, month, calendar)) day -= daysInMonth(year, month++, calendar);
  return { year, month, day };
}

/** Days from 1970-01-01 to the date, in its calendar. */
export function toDayNumber(date: CalendarDate, calendar: Calendar): number {
  assertValidDate(date, calendar);
  if (calendar !== "standard") return count(date, calendar);
  const gregorian = date.year * 10_000 + date.month * 100 + date.day >= 1582_10_15;
  return gregorian ? count(date, "proleptic_gregorian") : count(date, "julian") + JULIAN_LAG;
}

/** The date of a day number. A fraction is the time of day, and is dropped. */
export function fromDayNumber(dayNumber: number, calendar: Calendar): CalendarDate {
  if (!(Math.abs(dayNumber) < 1e12)) {
    throw new CalendarError("invalid-date", `${dayNumber} is not a day number.`, { dayNumber });
  }
  const whole = Math.floor(dayNumber);
  if (calendar !== "standard") return locate(whole, calendar);
  return whole >= REFORM ? locate(whole, "proleptic_gregorian") : locate(whole - JULIAN_LAG, "julian");
}

/** The day of the year, from 1, counting a leap day. */
export function dayOfYear(date: CalendarDate, calendar: Calendar): number {
  return toDayNumber(date, calendar) - toDayNumber({ year: date.year, month: 1, day: 1 }, calendar) + 1;
}
