import { expect, test } from "vitest";
import { isLeapYear, parseCalendar } from "./index.js";

test("calendar names have aliases, and a default", () => {
  expect([undefined, "Gregorian", "365_day", "366_day", " 360 "].map(parseCalendar)).toEqual([
    "standard",
    "standard",
    "noleap",
    "all_leap",
    "360_day",
  ]);
  expect(() => parseCalendar("none")).toThrow(expect.objectContaining({ code: "unknown-calendar" }));
});

test("centuries are leap years in the standard calendar only before the reform, or every 400 years", () => {
  expect([1500, 1700, 2000].map((year) => isLeapYear(year, "standard"))).toEqual([true, false, true]);
});
