import {
  type Calendar,
  type CalendarDate,
  daysInYear,
  formatDate,
  fromDayNumber,
  isLeapYear,
  isValidDate,
  toDayNumber,
} from "@tauline/calendar";
import { columnKind, dateColumn, numberColumn, type Table, textColumn } from "@tauline/table";
import { ArchiveError } from "../errors.js";
import type { Keys } from "./csv-columns.js";

/** Each row's date as it is written, with NaN years where there is none. */
export interface WrittenDates {
  year: Float64Array;
  /** Null where `day` counts through the year. */
  month: Float64Array | null;
  day: Float64Array;
  /** The time of day, in days. */
  time: Float64Array;
}

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

function readMonths(table: Table, name: string): Float64Array {
  if (columnKind(table, name) !== "text") return numberColumn(table, name);
  return Float64Array.from(textColumn(table, name), (text) =>
    text === null ? Number.NaN : MONTHS.indexOf(text.slice(0, 3).toLowerCase()) + 1,
  );
}

export function readDates(table: Table, keys: Keys): WrittenDates {
  const hours = keys.hour === undefined ? null : numberColumn(table, keys.hour);
  const time = hours ? hours.map((hour) => (hour || 0) / 24) : new Float64Array(table.rows);
  const isNumeric = keys.date !== undefined && columnKind(table, keys.date) === "number";
  const numbers = isNumeric ? numberColumn(table, keys.date as string) : undefined;
  // YYYYMMDD, which a spreadsheet may have saved as 19910101.0.
  if (numbers?.every((date) => Number.isNaN(date) || /^\d{8}$/.test(String(date)))) {
    const part = (unit: number, limit: number): Float64Array =>
      numbers.map((date) => Math.floor(date / unit) % limit);
    return { year: part(1e4, 1e4), month: part(100, 100), day: part(1, 100), time };
  }
  if (keys.date !== undefined) {
    const [year, month, day] = [0, 1, 2].map(() => new Float64Array(table.rows).fill(Number.NaN));
    for (const [row, date] of dateColumn(table, keys.date).entries()) {
      if (!date) continue;
      [year[row], month[row], day[row]] = [date.year, date.month, date.day];
      time[row] ||= date.seconds / 86_400;
    }
    return { year, month, day, time };
  }
  const ordinal = keys.day === undefined || keys.month === undefined ? keys.dayOfYear : undefined;
  const days = ordinal ?? keys.day;
  const month = ordinal === undefined ? readMonths(table, keys.month as string) : null;
  const day = days === undefined ? new Float64Array(table.rows).fill(15) : numberColumn(table, days);
  const year = numberColumn(table, keys.year as string).map((value, row) =>
    Number.isNaN(day[row] + (month?.[row] ?? 0)) ? Number.NaN : value,
  );
  return { year, month, day, time };
}

/** The calendar that the dates show: by a 30 February and no 31st, or by the leap days that they skip or add. */
export function inferCalendar(files: readonly WrittenDates[]): Calendar {
  // For each year, bits for 28, 29 and 30 February and 1 March.
  const februaries = new Map<number, number>();
  let thirtyFirst = false;
  for (const { year, month, day } of files) {
    for (let row = 0; month && row < year.length; row++) {
      thirtyFirst ||= day[row] === 31;
      const bit =
        month[row] === 2 && day[row] >= 28 ? day[row] - 28 : month[row] === 3 && day[row] === 1 ? 3 : -1;
      if (bit >= 0) februaries.set(year[row], (februaries.get(year[row]) ?? 0) | (1 << bit));
    }
  }
  const all = [...februaries.values()];
  if (!thirtyFirst && all.some((bits) => bits & 4)) return "360_day";
  const spanned = [...februaries].filter(([, bits]) => (bits & 9) === 9);
  if (spanned.length > 1 && spanned.every(([, bits]) => bits & 2)) {
    if (spanned.some(([year]) => !isLeapYear(year, "julian"))) return "all_leap";
  }
  // One absent leap day may be a gap; several, and never one present, are a calendar.
  const skipped = spanned.filter(([year]) => isLeapYear(year, "standard")).length;
  return skipped > 1 && !all.some((bits) => bits & 2) ? "noleap" : "standard";
}

/** Each row's day number, with its time of day; NaN where it has no date. `blank` rows may have impossible dates. */
export function toDays(
  table: Pick<Table, "source" | "lines">,
  dates: WrittenDates,
  calendar: Calendar,
  blank: (row: number) => boolean,
  option: string,
): Float64Array {
  return dates.year.map((year, row) => {
    if (Number.isNaN(year)) return year;
    const day = dates.day[row];
    const date: CalendarDate = dates.month
      ? { year, month: dates.month[row], day }
      : { year, month: 1, day: 1 };
    const inYear =
      dates.month !== null || (Number.isInteger(day) && day >= 1 && day <= daysInYear(year, calendar));
    if (inYear && Math.abs(year) < 1e6 && isValidDate(date, calendar))
      return toDayNumber(date, calendar) + (dates.month ? 0 : day - 1) + dates.time[row];
    if (blank(row)) return Number.NaN;
    const text = dates.month ? formatDate(date) : `day ${day} of ${year}`;
    throw new ArchiveError(
      "bad-date",
      `${table.source}, line ${table.lines[row]}: the ${calendar} calendar has no ${text}. Correct it, or name the calendar with ${option}.`,
    );
  });
}

export function dayLabel(day: number, calendar: Calendar): string {
  return formatDate(fromDayNumber(day, calendar));
}
