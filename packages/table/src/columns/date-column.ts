import { type Calendar, isValidDate, parseCalendar } from "@tauline/calendar";
import { parseDateText, type WrittenDate } from "../cells/date-text.js";
import { isMissingValue } from "../cells/missing.js";
import type { TableError, TableErrorCode } from "../errors.js";
import type { DateOrder, Table, TableDate } from "../types.js";
import { cellError, cellsOf } from "./column.js";

type Refuse = (code: TableErrorCode, row: number, problem: string, option?: string) => TableError;

/** A part above 12 is a day. With none in the whole column, the order cannot be known. */
function detectOrder(dates: readonly (WrittenDate | null)[], refuse: Refuse): DateOrder {
  const telling = dates.find((date) => date && !date.isOrdered && (date.first > 12 || date.second > 12));
  if (telling) return telling.first > 12 ? "dmy" : "mdy";
  const row = dates.findIndex((date) => date && !date.isOrdered && date.first !== date.second);
  if (row < 0) return "dmy";
  const problem =
    "may have its day or its month first, and no date in the column tells which. Give the date order.";
  throw refuse("ambiguous-date", row, problem, "dateOrder");
}

/**
 * A column as dates; null where it is missing. Without a `calendar` option, any day of any CF calendar is
 * read, 30 February included.
 */
export function dateColumn(table: Table, name: string): (TableDate | null)[] {
  const cells = cellsOf(table, name);
  const refuse: Refuse = (code, row, problem, option) =>
    cellError(code, table, { column: name, row, value: cells[row] }, problem, option);
  const written = cells.map((cell, row) => {
    if (isMissingValue(cell)) return null;
    const date = parseDateText(cell);
    if (date && !date.hasShortYear) return date;
    const cause = date
      ? "has a two-digit year, so its century is unknown"
      : /^\d{5}(?:[.,]\d+)?$/.test(cell)
        ? "looks like a spreadsheet's serial number, not a date"
        : "is not a date";
    throw refuse("bad-date", row, `${cause}. Write dates as YYYY-MM-DD.`);
  });

  const { calendar, dateOrder = detectOrder(written, refuse) } = table.options;
  const calendars: Calendar[] = calendar ? [parseCalendar(calendar)] : ["all_leap", "360_day"];
  return written.map((parts, row) => {
    if (!parts) return null;
    const { year, first, second, seconds, isOrdered } = parts;
    if (!isOrdered && dateOrder === "ymd")
      throw refuse("bad-date", row, "does not start with its year.", "dateOrder");
    const [month, day] = isOrdered || dateOrder === "mdy" ? [first, second] : [second, first];
    const date = { year, month, day, seconds };
    if (calendars.some((candidate) => isValidDate(date, candidate))) return date;
    const reading = isOrdered ? "" : `, with the ${dateOrder === "dmy" ? "day" : "month"} first,`;
    const problem = `is${reading} not a day of ${calendar ? `the ${calendar}` : "any"} calendar.`;
    throw refuse("bad-date", row, problem, month > 12 && !isOrdered ? "dateOrder" : calendar && "calendar");
  });
}
