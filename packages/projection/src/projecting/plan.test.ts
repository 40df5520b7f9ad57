import * as fc from "fast-check";
import { expect, test } from "vitest";
import { projectionDates } from "../index.js";

const plan = (options, calendar = "noleap") =>
  projectionDates({ calendar }, { baseYears: [2001, 2004], years: [2051, 2060], ...options }, [2000, 2100]);
const sourceYears = (options) => [...plan(options).sourceDates.year.filter((_, i) => i % 365 === 0)];
const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 20 });
const sampling = fc.constantFrom("year", "day", "shuffle", "sequential", "mean");

test("a source day has its target's day of the year, and lies in the base years", async () => {
  await check(
    sampling,
    fc.nat(),
    fc.constantFrom("standard", "noleap", "all_leap", "360_day"),
    (sampling, seed, calendar) => {
      const { dates, sourceDates } = plan(
        { sampling, seed, baseYears: { list: [2004, 2001, 2009] } },
        calendar,
      );
      expect(sourceDates.month).toEqual(dates.month);
      expect(sourceDates.year.every((year) => [2001, 2004, 2009].includes(year))).toBe(true);
      const lacksLeapDay = (i) =>
        calendar === "standard" && dates.month[i] === 2 && sourceDates.year[i] !== 2004;
      expect(sourceDates.day).toEqual(dates.day.map((day, i) => (day === 29 && lacksLeapDay(i) ? 28 : day)));
      const changes = sourceDates.year.filter(
        (year, i) => dates.year[i] === dates.year[i - 1] && year !== sourceDates.year[i - 1],
      );
      if (sampling === "day") expect(changes.length / dates.year.length).toBeCloseTo(2 / 3, 1);
      else expect(changes.length).toBe(0);
    },
  );
});

test("sequential and mean go through the base years in order, wrapping", () => {
  for (const sampling of ["sequential", "mean"]) {
    expect(sourceYears({ sampling }).map((year) => year - 2000)).toEqual([1, 2, 3, 4, 1, 2, 3, 4, 1, 2]);
  }
});

test("shuffle uses every year before it repeats one", async () => {
  await check(fc.nat(), (seed) => {
    const years = sourceYears({ sampling: "shuffle", seed });
    for (const start of [0, 4])
      expect(years.slice(start, start + 4).sort()).toEqual([2001, 2002, 2003, 2004]);
  });
});

test("draws repeat with the seed, and neighbouring seeds are unrelated", () => {
  expect(plan({})).toEqual(plan({ sampling: "year", seed: 1 }));
  const firsts = Array.from({ length: 200 }, (_, seed) => sourceYears({ seed, years: [2051, 2051] })[0]);
  for (const year of [2001, 2002, 2003, 2004])
    expect(firsts.filter((first) => first === year).length).toBeGreaterThan(30);
});

test("calendars share their draws", () => {
  const { dates, sourceDates } = plan({ sampling: "day" }, "standard");
  const withoutLeapDays = sourceDates.year.filter((_, i) => !(dates.month[i] === 2 && dates.day[i] === 29));
  expect(withoutLeapDays).toEqual(plan({ sampling: "day" }).sourceDates.year);
});
