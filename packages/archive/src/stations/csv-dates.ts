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
import { columnKind, numberColumn, type Table } from "@tauline/table";
import { byRow, cellsOf, dateParts, labelColumn } from "@tauline/table/internal";
import { ArchiveError } from "../errors.js";
import type { Keys } from "./csv-columns.js";

/** Each row's date as it is written, with NaN years where there is none. */
export interface WrittenDates {
  year: Float32Array;
  /** Null where `day` counts through the year. */
  month: Float32Array | null;
  day: Float32Array;
  /** The time of day, in days. Null if it is always midnight. */
  time: Float64Array | null;
}

const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);

/** The number of the month that a word in lower case names or abbreviates; 0 if none. */
export function monthNumber(word: string): number {
  return word.length < 3 ? 0 : MONTHS.findIndex((month) => month.startsWith(word)) + 1;
}

export function readMonths(table: Table, name: string): Float64Array {
  if (columnKind(table, name) !== "text") return numberColumn(table, name);
  const months = Float64Array.from(labelColumn(table, name).labels, (text) =>
    text === null ? Number.NaN : monthNumber(text.slice(0, 3).toLowerCase()),
  );
  return byRow(cellsOf(table, name), months);
}

function readDateColumn(table: Table, column: string, notes: string[]): WrittenDates {
  const cells = cellsOf(table, column);
  const spread = (values: ArrayLike<number>): Float32Array => {
    const rows = new Float32Array(table.rows);
    for (let row = 0; row < rows.length; row++) rows[row] = values[cells.codes[row]];
    return rows;
  };
  // YYYYMMDD, which a spreadsheet may have saved as 19910101.0. Each entry is read once, as if it were a row.
  const entries = { ...cells, codes: Int32Array.from({ length: cells.entries }, (_, entry) => entry) };
  const numbers =
    columnKind(table, column) === "number"
      ? numberColumn({ ...table, packed: table.packed.map((own) => (own === cells ? entries : own)) }, column)
      : undefined;
  if (numbers?.every((date) => Number.isNaN(date) || (Number.isInteger(date) && date >= 1e7 && date < 1e8))) {
    const part = (unit: number, limit: number): Float32Array =>
      spread(numbers.map((date) => Math.floor(date / unit) % limit));
    return { year: part(1e4, 1e4), month: part(100, 100), day: part(1, 100), time: null };
  }
  const { year, month, day, seconds, notes: assumed } = dateParts(table, column);
  notes.push(...assumed);
  const time = seconds.some((own) => own > 0)
    ? byRow(
        cells,
        seconds.map((own) => (own || 0) / 86_400),
      )
    : null;
  return { year: spread(year), month: spread(month), day: spread(day), time };
}

/** `notes` gets what was assumed. */
export function readDates(table: Table, keys: Keys, notes: string[]): WrittenDates {
  const hours =
    keys.hour === undefined ? null : numberColumn(table, keys.hour).map((hour) => (hour || 0) / 24);
  if (keys.date !== undefined) {
    const dates = readDateColumn(table, keys.date, notes);
    return { ...dates, time: hours?.map((time, row) => time || (dates.time?.[row] ?? 0)) ?? dates.time };
  }
  if (keys.month === undefined && keys.dayOfYear === undefined) {
    const year = new Float32Array(numberColumn(table, keys.year as string)).map(Math.floor);
    return { year, month: year.map(() => 7), day: year.map(() => 1), time: null };
  }
  const ordinal = keys.day === undefined || keys.month === undefined ? keys.dayOfYear : undefined;
  const days = ordinal ?? keys.day;
  const month = ordinal === undefined ? new Float32Array(readMonths(table, keys.month as string)) : null;
  const day =
    days === undefined ? new Float32Array(table.rows).fill(15) : new Float32Array(numberColumn(table, days));
  const year = new Float32Array(numberColumn(table, keys.year as string));
  for (let row = 0; row < year.length; row++)
    if (Number.isNaN(day[row] + (month?.[row] ?? 0))) year[row] = Number.NaN;
  return { year, month, day, time: hours };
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
  const days = new Float64Array(dates.year.length).fill(Number.NaN);
  // Each month is worked out once: the day before its first, and how many days follow that without a break.
  const months = new Map<number, [before: number, length: number]>();
  let [latest, before, length] = [Number.NaN, 0, 0];
  for (let row = 0; row < days.length; row++) {
    const year = dates.year[row];
    const month = dates.month ? dates.month[row] : 1;
    const day = dates.day[row];
    if (Number.isNaN(year)) continue;
    if (1e3 * year + month !== latest) {
      latest = 1e3 * year + month;
      if (!months.has(latest)) months.set(latest, spanOf(year, dates.month && month, calendar));
      const span = months.get(latest) as [number, number];
      before = span[0];
      length = span[1];
    }
    const time = dates.time?.[row] ?? 0;
    if (day >= 1 && day <= length && Number.isInteger(day)) days[row] = before + day + time;
    else if (dates.month && Math.abs(year) < 1e6 && isValidDate({ year, month, day }, calendar))
      days[row] = toDayNumber({ year, month, day }, calendar) + time;
    else if (!blank(row)) {
      const text = dates.month ? formatDate({ year, month, day }) : `day ${day} of ${year}`;
      throw new ArchiveError(
        "bad-date",
        `${table.source}, line ${table.lines[row]}: the ${calendar} calendar has no ${text}. Correct it, or name the calendar with ${option}.`,
      );
    }
  }
  return days;
}

/** The day before the first of a month, or of a year if `month` is null, and the days that surely follow it. */
function spanOf(year: number, month: number | null, calendar: Calendar): [before: number, length: number] {
  const first: CalendarDate = { year, month: month ?? 1, day: 1 };
  if (!(Math.abs(year) < 1e6 && isValidDate(first, calendar))) return [0, 0];
  const before = toDayNumber(first, calendar) - 1;
  if (month === null) return [before, daysInYear(year, calendar)];
  const last = [31, 30, 29, 28].find((day) => isValidDate({ ...first, day }, calendar)) ?? 0;
  return [before, toDayNumber({ ...first, day: last }, calendar) === before + last ? last : 0];
}

export function dayLabel(day: number, calendar: Calendar): string {
  return formatDate(fromDayNumber(day, calendar));
}
