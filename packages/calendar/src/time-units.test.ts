import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { dayOfYear, decodeTimes, encodeTimes, formatDate, fromDayNumber, isTimeUnits } from "./index.js";

const cases = JSON.parse(readFileSync(new URL("fixtures/cftime.json", import.meta.url), "utf8"));
const dates = (values, units, calendar) =>
  Array.from(decodeTimes(values, units, calendar), (day) => formatDate(fromDayNumber(day, calendar)));

test.each(cases)("$units in $calendar agrees with cftime", ({ calendar, units, values, ...expected }) => {
  const days = Array.from(decodeTimes(values, units, calendar));
  expect(dates(values, units, calendar)).toEqual(expected.dates);
  expect(days.map((day) => Math.round((day - Math.floor(day)) * 86400))).toEqual(expected.seconds);
  days.forEach((day, i) => {
    const date = fromDayNumber(day, calendar);
    // cftime counts the ten days that October 1582 skipped.
    if (calendar !== "standard" || date.year !== 1582)
      expect(dayOfYear(date, calendar)).toBe(expected.daysOfYear[i]);
  });
  if (units.startsWith("months")) return;
  expect(Array.from(encodeTimes(days, units, calendar), (value) => Math.round(value) + 0)).toEqual(values);
});

test("725738 days since 1-1-1 depends on the calendar", () => {
  expect(dates([725738], "days since 1-1-1", "standard")).toEqual(["1988-01-01"]);
  expect(dates([725738], "days since 1-1-1", "proleptic_gregorian")).toEqual(["1988-01-03"]);
});

test("months and years are those of the calendar", () => {
  expect(dates([0, 1, 13.5, -1], "months since 2000-01-31", "standard").slice(0, 2)).toEqual([
    "2000-01-31",
    "2000-02-29",
  ]);
  expect(dates([13.5, -1], "months since 2000-01", "noleap")).toEqual(["2001-02-15", "1999-12-01"]);
  expect(dates([400], "years since 1600", "standard")).toEqual(["2000-01-01"]);
});

test("reads CDO's absolute times, Julian days and nanoseconds", () => {
  expect(dates([19880229.5], "day as %Y%m%d.%f", "standard")).toEqual(["1988-02-29"]);
  expect(dates([2451545], "days since -4713-01-01 12:00:00", "standard")).toEqual(["2000-01-01"]);
  expect(dates([86400e9 * 10957], "nanoseconds since 1970-01-01", "standard")).toEqual(["2000-01-01"]);
});

// Each is as UDUNITS 2.2 reads it, in hours from 1950-01-01 00:00 UTC.
test.each([
  ["19500101", 0],
  ["195002", 31 * 24],
  ["1950-01-01T003000", 0.5],
  ["19500102T0630Z", 30.5],
  ["19500101 1200", 12],
  ["1950-1-1 0:0:0 +1", -1],
  ["1950-01-01 00:00:00 -0530", 5.5],
  ["1950-01-01 00:00:00 -530", 5.5],
  ["1950-01-01 06:00 +10", -4],
  ["1950-01-01T12:00:00.0+01:00", 11],
])("the origin %s", (origin, hours) => {
  const [day] = decodeTimes([0], `days since ${origin}`, "standard");
  expect(24 * (day + 7305)).toBeCloseTo(hours, 6);
});

test("times can be given in their stated zone", () => {
  const units = "days since 1970-01-01 00:00:00 +01:00";
  expect(decodeTimes([31], units, "standard", { zone: "stated" })[0]).toBe(31);
  expect(decodeTimes([31], units, "standard")[0]).toBeCloseTo(31 - 1 / 24, 9);
});

test.each(["days", "parsecs since 2000-01-01", "days since 2001-02-29", "days since 2000-01-01 25:00"])(
  "refuses %s",
  (units) => {
    expect(() => decodeTimes([0], units, "standard")).toThrow(units);
  },
);

test("tells time units from other units", () => {
  expect(["Days  Since 1850-1-1", "days", "K"].map(isTimeUnits)).toEqual([true, false, false]);
});
