import * as fc from "fast-check";
import { expect, test } from "vitest";
import { syntheticObservations } from "../synthetic.js";
import { climateIndices } from "./climate-indices.js";

/** Years of 365 days at `usual`, but for `[first day, length, value]`. */
function series(years: number, usual: number, ...runs: number[][]) {
  const values = new Float64Array(365 * years).fill(usual);
  for (const [first, length, value] of runs) values.fill(value, first, first + length);
  return { values, firstYear: 2001, calendar: "noleap" as const };
}
const one = (data, name, options = {}) => [
  ...climateIndices(data, { indices: [name], ...options }).values[name],
];

test("counts, spells and totals of rain", () => {
  const rain = series(2, 0.5, [10, 3, 10], [100, 1, 30], [363, 4, 8]);
  expect(one(rain, "r10mm")).toEqual([4, 0]);
  expect(one(rain, "days_above_10")).toEqual([1, 0]);
  expect(one(rain, "rx1day")).toEqual([30, 8]);
  expect(one(rain, "rx5day")).toEqual([32, 32.5]);
  expect(one(rain, "cdd")).toEqual([262, 363]);
  expect(one(rain, "cwd")).toEqual([3, 2]);
  expect(one(rain, "spells2_above_5")).toEqual([2, 1]);
  expect(one(rain, "prcptot")).toEqual([76, 16]);
  expect(one(rain, "sdii")).toEqual([76 / 6, 8]);
});

test("degree days, and the growing season in each hemisphere", () => {
  const warm = series(2, 0, [50, 5, 12], [100, 200, 20], [250, 5, 0], [560, 100, 20]);
  expect(one(warm, "gdd")).toEqual([5 * 2 + 195 * 10, 1000]);
  expect(one(warm, "degree_days_below_1")).toEqual([165, 265]);
  expect(one(warm, "gsl")).toEqual([200, 0]);
  expect(one(series(2, 0, [270, 200, 20]), "gsl", { lat: -30 })).toEqual([200, Number.NaN]);
});

test("a value on the threshold stays on it in single precision and other units", () => {
  const kelvins = { conversion: { scale: 1, offset: -273.15 } };
  expect(one(series(1, Math.fround(273.15)), "fd", kelvins)).toEqual([0]);
  expect(one(series(1, Math.fround(273.14)), "fd", kelvins)).toEqual([365]);
  const flux = { conversion: { scale: 86400, offset: 0 } };
  for (const amount of [1, 10, 20])
    expect(one(series(1, Math.fround(amount / 86400)), `r${amount}mm`, flux)).toEqual([365]);
});

test("a year with more than 15 gaps, or more than 3 in a month, is missing", () => {
  const gaps = (months: number, days: number) =>
    series(1, 30, ...Array.from({ length: months }, (_, month) => [31 * month + 5, days, Number.NaN]));
  expect(one(gaps(5, 3), "su")).toEqual([350]);
  expect(one(gaps(8, 2), "su")).toEqual([Number.NaN]);
  expect(one(gaps(1, 4), "su")).toEqual([Number.NaN]);
  expect(one(gaps(1, 4), "su", { maxMissing: [15, 4] })).toEqual([361]);
});

test("winter takes the December before, if the series has it", () => {
  const { values, calendar } = series(3, 30);
  const data = { values, calendar, years: [2001, 2002, 2050] };
  const year = [92, 92, 91];
  expect(one(data, "su", { seasons: true })).toEqual([Number.NaN, ...year, 90, ...year, Number.NaN, ...year]);
});

test("percentile indices equal a direct count, with the bootstrap inside the base years", async () => {
  const quantile = (list: number[], level: number) => {
    const sorted = list.filter((value) => !Number.isNaN(value)).sort((a, b) => a - b);
    const at = (sorted.length + 1 / 3) * level + 1 / 3 - 1;
    return sorted[Math.floor(at)] + (at % 1) * (sorted[Math.ceil(at)] - sorted[Math.floor(at)]);
  };
  const property = fc.property(fc.nat(1000), fc.boolean(), (seed, high) => {
    const data = syntheticObservations({ yearRange: [2001, 2009], calendar: "noleap", seed });
    const values = Array.from(data.values, (value, day) =>
      day % 97 === 0 ? Number.NaN : Math.round(value * 2) / 2,
    );
    const base = [0, 1, 2, 3, 4, 5, 6, 7];
    const passes = (year: number, day: number, years: number[]) => {
      const near = years.flatMap((y) =>
        [-2, -1, 0, 1, 2].map((k) => values[365 * y + ((day + k + 365) % 365)]),
      );
      const limit = quantile(near, high ? 0.9 : 0.1);
      return Number((values[365 * year + day] - limit) * (high ? 1 : -1) > 1e-9);
    };
    const found = one({ ...data, values }, high ? "tx90p" : "tx10p", { baseYears: [2001, 2008] });
    for (const year of [3, 8]) {
      const others = base.filter((y) => y !== year);
      const sets = year === 8 ? [base] : others.map((copy) => [...others, copy]);
      const days = [...Array(365).keys()].filter((day) => !Number.isNaN(values[365 * year + day]));
      const all = days.flatMap((day) => sets.map((years) => passes(year, day, years)));
      expect(found[year]).toBeCloseTo((100 * all.reduce((a, b) => a + b)) / all.length, 9);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 4 });
});

test("bad requests are refused", () => {
  const data = series(1, 0);
  expect(() => one(data, "hot")).toThrow(/no index "hot".*days_above_35/);
  expect(() => one(data, "tx90p")).toThrow(/1961-1990, must lie within the years observed, 2001-2001/);
  expect(() => one(data, "gsl", { seasons: true })).toThrow(/no value by season/);
  expect(() => climateIndices(data, { indices: ["su", "cdd"] })).toThrow(/one variable/);
  expect(() => one({ ...data, frequency: "monthly" }, "su")).toThrow(/daily/);
});
