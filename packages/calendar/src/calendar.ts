import { CalendarError } from "./errors.js";

/** The CF calendars. `standard` is Julian up to 1582-10-04, and Gregorian from the next day, 1582-10-15. */
export type Calendar = "standard" | "proleptic_gregorian" | "julian" | "noleap" | "all_leap" | "360_day";

const NAMES: ReadonlyMap<string, Calendar> = new Map([
  ["standard", "standard"],
  ["gregorian", "standard"],
  ["utc", "standard"],
  ["proleptic_gregorian", "proleptic_gregorian"],
  ["tai", "proleptic_gregorian"],
  ["julian", "julian"],
  ["noleap", "noleap"],
  ["no_leap", "noleap"],
  ["365_day", "noleap"],
  ["365_days", "noleap"],
  ["365", "noleap"],
  ["all_leap", "all_leap"],
  ["366_day", "all_leap"],
  ["366_days", "all_leap"],
  ["366", "all_leap"],
  ["360_day", "360_day"],
  ["360_days", "360_day"],
  ["360", "360_day"],
]);

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** The calendar that a CF `calendar` attribute names. An absent or empty one means `standard`. */
export function parseCalendar(name?: string): Calendar {
  const key = name?.trim().toLowerCase().replace(/[\s-]/g, "_") || "standard";
  const calendar = NAMES.get(key);
  if (calendar) return calendar;
  throw new CalendarError(
    "unknown-calendar",
    `The calendar "${name}" is unknown. Use one of: ${[...new Set(NAMES.values())].join(", ")}.`,
    { calendar: name },
  );
}

/** Whether the year has a leap day. No `360_day` year does, though each has a 29 and a 30 February. */
export function isLeapYear(year: number, calendar: Calendar): boolean {
  if (calendar === "all_leap") return true;
  if (calendar === "noleap" || calendar === "360_day" || year % 4 !== 0) return false;
  if (calendar === "julian" || (calendar === "standard" && year <= 1582)) return true;
  return year % 100 !== 0 || year % 400 === 0;
}

/** The number of the last day of a month (1 to 12). */
export function daysInMonth(year: number, month: number, calendar: Calendar): number {
  if (calendar === "360_day") return 30;
  return month === 2 && isLeapYear(year, calendar) ? 29 : MONTH_LENGTHS[month - 1];
}

/** How many days a year has: 360, 365 or 366, and 355 for 1582 in the `standard` calendar. */
export function daysInYear(year: number, calendar: Calendar): number {
  if (calendar === "360_day") return 360;
  if (calendar === "standard" && year === 1582) return 355;
  return isLeapYear(year, calendar) ? 366 : 365;
}
