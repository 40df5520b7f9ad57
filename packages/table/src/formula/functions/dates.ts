import {
  type Calendar,
  dayOfYear,
  daysInYear,
  fromDayNumber,
  isValidDate,
  toDayNumber,
} from "@tauline/calendar";
import { parseDateText } from "../../cells/date-text.js";
import { constant, transform, type Value, ValueError } from "../values.js";
import type { Arguments, FormulaFunction, FunctionTable } from "./arguments.js";

function ofDate(apply: (days: number, calendar: Calendar) => number): FormulaFunction {
  return {
    parameters: { x: "date" },
    apply: (args) =>
      transform(args.value("x"), (days) =>
        Number.isFinite(days) ? apply(days, args.scope.calendar) : Number.NaN,
      ),
  };
}

function decimalDate(days: number, calendar: Calendar): number {
  const date = fromDayNumber(Math.floor(days), calendar);
  return (
    date.year + (dayOfYear(date, calendar) - 1 + days - Math.floor(days)) / daysInYear(date.year, calendar)
  );
}

/** A column of dates as it is, or the date that a string spells. */
function asDate(args: Arguments): Value {
  const x = args.node("x");
  if (x?.type !== "string") return transform(args.value("x"), Math.floor);
  const written = parseDateText(x.text);
  const date = written?.isOrdered && { year: written.year, month: written.first, day: written.second };
  if (!date || written.hasShortYear || !isValidDate(date, args.scope.calendar))
    throw new ValueError(
      `a date is written YYYY-MM-DD, and is a day of the ${args.scope.calendar} calendar.`,
    );
  return constant([toDayNumber(date, args.scope.calendar) + written.seconds / 86400]);
}

export const DATE_FUNCTIONS: FunctionTable = {
  decimal_date: ofDate(decimalDate),
  year: ofDate((days, calendar) => fromDayNumber(Math.floor(days), calendar).year),
  month: ofDate((days, calendar) => fromDayNumber(Math.floor(days), calendar).month),
  yday: ofDate((days, calendar) => dayOfYear(fromDayNumber(Math.floor(days), calendar), calendar)),
  "as.Date": { parameters: { x: "date" }, apply: asDate },
};
