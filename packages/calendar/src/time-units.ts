import type { Calendar } from "./calendar.js";
import { type CalendarDate, isValidDate } from "./date.js";
import { toDayNumber } from "./day-number.js";
import { CalendarError } from "./errors.js";

const PER_DAY: [RegExp, number][] = [
  [/^weeks?$/, 1 / 7],
  [/^(days?|d)$/, 1],
  [/^(hours?|hrs?|h)$/, 24],
  [/^(minutes?|mins?)$/, 1440],
  [/^(seconds?|secs?|s)$/, 86_400],
  [/^(milli(second|sec)s?|msecs?|ms)$/, 86_400e3],
  [/^(micro(second|sec)s?|usecs?|us)$/, 86_400e6],
  [/^(nano(second|sec)s?|nsecs?|ns)$/, 86_400e9],
  [/^common_years?$/, 1 / 365],
];

// As in UDUNITS, a date may be packed as 19500101, and a time of day as 003000.
const DATE = /([+-]?\d{1,7})[-/](\d{1,2})(?:[-/](\d{1,2}))?|([+-]?\d{1,4})(\d{1,2})?(\d{1,2})?/;
const CLOCK = /(\d{1,2})(?::?(\d{1,2})(?::?(\d{1,2}(?:\.\d*)?))?)?/;
const ZONE = /(?:z|utc|gmt)?(?:([+-]?)(\d{1,2}?)(?::?(\d{2}))?)?/;
const RELATIVE = new RegExp(
  `^(\\w+) (?:since|after|from) (?:${DATE.source})(?!\\d)(?:[t _]${CLOCK.source}(?!\\d))? ?${ZONE.source}$`,
);
const ABSOLUTE = /^day as %y%m%d(\.%f)?$/;

interface TimeUnits {
  unit: string;
  date: CalendarDate;
  /** The reference's time of day in UTC, in days. */
  fraction: number;
  /** How far the stated zone is ahead of UTC, in days. */
  zone: number;
}

export interface DecodeOptions {
  /** `stated` gives times as they are in the zone that the units state, such as `+01:00`. Default: `utc`. */
  zone?: "utc" | "stated";
}

function invalid(units: string, cause: string): CalendarError {
  return new CalendarError("invalid-time-units", `The time units "${units}" ${cause}.`, { units });
}

function tidy(units: string): string {
  return units.trim().toLowerCase().replace(/\s+/g, " ");
}

function parse(units: string, calendar: Calendar): TimeUnits {
  const match = RELATIVE.exec(tidy(units));
  if (!match) throw invalid(units, 'are not of the form "days since 1850-01-01"');
  const unit = match[1];
  const [year, month = 1, day = 1] = match[2] === undefined ? match.slice(5, 8) : match.slice(2, 5);
  const [hour = 0, minute = 0, second = 0, sign, zoneH = 0, zoneM = 0] = match.slice(8);
  const date = { year: Number(year), month: Number(month), day: Number(day) };
  // CF gives these two calendars no year 0, so their year -1 is the ISO year 0.
  if (date.year < 0 && (calendar === "standard" || calendar === "julian")) date.year++;
  if (!isValidDate(date, calendar) || Number(hour) > 24 || Number(minute) > 59 || Number(second) >= 61) {
    throw invalid(units, `start at a time that the ${calendar} calendar does not have`);
  }
  const zone = (sign === "-" ? -1 : 1) * (Number(zoneH) * 3600 + Number(zoneM) * 60);
  return {
    unit,
    date,
    fraction: (Number(hour) * 3600 + Number(minute) * 60 + Number(second) - zone) / 86_400,
    zone: zone / 86_400,
  };
}

/** Counts whole calendar months from a date; a fraction is that share of the month reached. */
function addMonths(date: CalendarDate, months: number, calendar: Calendar): number {
  const start = (index: number): number => {
    const year = Math.floor(index / 12);
    return toDayNumber({ year, month: index - 12 * year + 1, day: 1 }, calendar);
  };
  const whole = Math.floor(months);
  const index = date.year * 12 + date.month - 1 + whole;
  const first = start(index);
  const length = start(index + 1) - first;
  return first + Math.min(date.day, length) - 1 + (months - whole) * length;
}

/** Whether text has the form of CF time units, such as `hours since 1900-01-01`. */
export function isTimeUnits(units: string): boolean {
  return /^\w+ (since|after|from) [+-]?\d/.test(tidy(units)) || ABSOLUTE.test(tidy(units));
}

/**
 * Turns the values of a CF time coordinate into day numbers, with the time of day as their fraction.
 * Months and years are those of the calendar. CDO's `day as %Y%m%d.%f` is read too. NaN stays NaN.
 */
export function decodeTimes(
  values: ArrayLike<number>,
  units: string,
  calendar: Calendar,
  options: DecodeOptions = {},
): Float64Array {
  if (ABSOLUTE.test(tidy(units))) {
    return Float64Array.from(values, (value) => {
      if (Number.isNaN(value)) return value;
      const digits = Math.floor(value);
      const date = {
        year: Math.floor(digits / 1e4),
        month: Math.floor(digits / 100) % 100,
        day: digits % 100,
      };
      return toDayNumber(date, calendar) + value - digits;
    });
  }
  const { unit, date, fraction: universal, zone } = parse(units, calendar);
  const fraction =
    options.zone === "stated" ? Math.round(86_400e3 * (universal + zone)) / 86_400e3 : universal;
  const months = /^months?$/.test(unit) ? 1 : /^(years?|yrs?)$/.test(unit) ? 12 : 0;
  if (months) {
    return Float64Array.from(values, (value) =>
      Number.isFinite(value) ? addMonths(date, value * months, calendar) + fraction : Number.NaN,
    );
  }
  const perDay = PER_DAY.find(([pattern]) => pattern.test(unit))?.[1];
  if (!perDay) throw invalid(units, `count in "${unit}", which is not a unit of time`);
  const origin = toDayNumber(date, calendar);
  const days = new Float64Array(values.length);
  for (let i = 0; i < days.length; i++) {
    const offset = values[i] / perDay + fraction;
    // Rounding must not move midnight to the day before.
    const nearest = Math.round(offset);
    days[i] = origin + (Math.abs(offset - nearest) < 1e-9 ? nearest : offset);
  }
  return days;
}

/** The inverse of `decodeTimes`, for units of fixed length (weeks down to nanoseconds). */
export function encodeTimes(dayNumbers: ArrayLike<number>, units: string, calendar: Calendar): Float64Array {
  const { unit, date, fraction } = parse(units, calendar);
  const perDay = PER_DAY.find(([pattern]) => pattern.test(unit))?.[1];
  if (!perDay) throw invalid(units, "have no fixed length; write times in days");
  const origin = toDayNumber(date, calendar);
  return Float64Array.from(dayNumbers, (day) => (day - origin - fraction) * perDay);
}
