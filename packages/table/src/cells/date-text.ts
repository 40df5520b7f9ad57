/** A date whose day and month may be in either order: `first` and `second` are month and day when `isOrdered`. */
export interface WrittenDate {
  readonly year: number;
  readonly first: number;
  readonly second: number;
  readonly seconds: number;
  readonly isOrdered: boolean;
  readonly hasShortYear: boolean;
}

const MONTHS: readonly string[] =
  "january february march april may june july august september october november december".split(" ");
const TIME: RegExp =
  /(?:T|,? )(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([ap]m)? ?(?:Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?$/i;
const YEAR_FIRST: RegExp = /^(\d{4})([-/.])(\d{1,2})\2(\d{1,2})$/;
const YEAR_MONTH: RegExp = /^(\d{4})[-/](0[1-9]|1[0-2])$/;
const YEAR_LAST: RegExp = /^(\d{1,2})([-/.]) ?(\d{1,2})\2 ?(\d{4}|\d\d)$/;
const DAY_NAME: RegExp = /^(\d{1,2})(?:st|nd|rd|th|\.)?[- /]?([a-z]{3,9})\.?,?[- /]?(\d{4}|\d\d)$/i;
const NAME_DAY: RegExp = /^([a-z]{3,9})\.?[- ](\d{1,2})(?:st|nd|rd|th)?,?[- ](\d{4})$/i;

function monthNumber(name: string): number {
  return MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;
}

function secondsOf([, hours, minutes, seconds = "0", half]: RegExpExecArray): number {
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "pm" ? 12 : 0) : Number(hours);
  const total = hour * 3600 + Number(minutes) * 60 + Number(seconds.replace(",", "."));
  return Number(minutes) < 60 && total <= 86400 ? total : Number.NaN;
}

/** The parts of a date with an optional time, unchecked against any calendar. A month alone is its first day. */
export function parseDateText(cell: string): WrittenDate | undefined {
  if (cell.length > 60) return undefined;
  const time = TIME.exec(cell);
  const text = time ? cell.slice(0, time.index).trim() : cell;
  const seconds = time ? secondsOf(time) : 0;
  const date = (year: string, first: number, second: number, isOrdered = true): WrittenDate | undefined =>
    first > 0 && seconds >= 0
      ? { year: Number(year), first, second, seconds, isOrdered, hasShortYear: year.length < 4 }
      : undefined;

  let parts = YEAR_FIRST.exec(text);
  if (parts) return date(parts[1], Number(parts[3]), Number(parts[4]));
  parts = YEAR_LAST.exec(text);
  if (parts) return date(parts[4], Number(parts[1]), Number(parts[3]), false);
  parts = YEAR_MONTH.exec(text);
  if (parts) return date(parts[1], Number(parts[2]), 1);
  parts = /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (parts) return date(parts[1], Number(parts[2]), Number(parts[3]));
  parts = DAY_NAME.exec(text);
  if (parts) return date(parts[3], monthNumber(parts[2]), Number(parts[1]));
  parts = NAME_DAY.exec(text);
  return parts ? date(parts[3], monthNumber(parts[1]), Number(parts[2])) : undefined;
}
