import * as fc from "fast-check";
import { expect, test } from "vitest";
import { daysInYear, formatDate, fromDayNumber, parseDate, toDayNumber } from "./index.js";

const calendar = fc.constantFrom(
  "standard",
  "proleptic_gregorian",
  "julian",
  "noleap",
  "all_leap",
  "360_day",
);
const day = fc.integer({ min: -1e6, max: 1e6 });
const check = (property) => fc.assert(property, { seed: 1, numRuns: 1000 });

test("day numbers, dates and text convert both ways", async () => {
  await check(
    fc.property(calendar, day, (c, n) => toDayNumber(parseDate(formatDate(fromDayNumber(n, c)), c), c) === n),
  );
});

test("the proleptic Gregorian calendar is that of Date", async () => {
  await check(
    fc.property(day, (n) => {
      const date = new Date(n * 864e5);
      expect(fromDayNumber(n, "proleptic_gregorian")).toEqual({
        year: date.getUTCFullYear(),
        month: date.getUTCMonth() + 1,
        day: date.getUTCDate(),
      });
    }),
  );
});

test("years are as long as daysInYear says", async () => {
  const start = (year, c) => toDayNumber({ year, month: 1, day: 1 }, c);
  const year = fc.oneof(fc.constant(1582), fc.integer({ min: -500, max: 3000 }));
  await check(fc.property(calendar, year, (c, y) => start(y + 1, c) - start(y, c) === daysInYear(y, c)));
});

test("refuses dates that the calendar lacks", () => {
  expect(() => parseDate("1582-10-10", "standard")).toThrow("no date 1582-10-10");
  expect(() => parseDate("2000-02-29", "noleap")).toThrow("noleap");
  expect(() => parseDate("03/01/1988", "standard")).toThrow("YYYY-MM-DD");
  expect(() => fromDayNumber(Number.NaN, "standard")).toThrow("NaN");
  expect(parseDate("2001-02-30", "360_day")).toEqual({ year: 2001, month: 2, day: 30 });
});
