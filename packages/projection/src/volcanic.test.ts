import { expect, test } from "vitest";
import { errorOf, fixture, largestGap, relativeGap } from "../test/compare.js";
import { rNormals } from "../test/r-random.js";
import { SMALL } from "../test/small.js";
import { getQuantiles, project, volcanicSeries } from "./index.js";
import { forcingColumn } from "./volcanic.js";

// The synthetic case of fixtures/volcanic.R.
const normal = rNormals(7);
const values = Float64Array.from({ length: 2 * 7300 }, (_, i) => {
  const step = i % 7300;
  return (
    280 - 8 * Math.cos((2 * Math.PI * step) / 365) - 2 * Number(Math.floor(step / 365) === 11) + 3 * normal()
  );
});
const times = Array.from({ length: 120 }, (_, k) => 1985 + (k + 0.5) / 12);
const eruption = times.map((time) => (time > 1991.5 ? 1e-8 * Math.exp(1991.5 - time) : 0));
const quiet = times.map(() => 0);
const byLatitude = { times, lat: [60, 30, 0], values: [quiet, eruption, quiet] };
const options = { ...SMALL, yearRange: [1980, 1999], normDf: [6, 2, 3] };
const fit = getQuantiles(values, { ...options, volcanic: byLatitude, lat: 41 });

test("the loss matches quantreg's on the same design", () => {
  expect(relativeGap(fit.loss.norm, fixture("volcanic.json").synthetic)).toBeLessThan(1e-9);
  expect([fit.coefNorm[1].length, fit.coefBulk[0].length]).toEqual([16, 5]);
  expect(fit.coefNorm[1][15]).toBeLessThan(0);
});

test("a value for each day gives the same fit as the record", () => {
  const daily = forcingColumn(
    { times, values: eruption },
    Array.from({ length: 20 }, (_, k) => 1980 + k),
    365,
  );
  expect(
    relativeGap(getQuantiles(values, { ...options, volcanic: daily }).loss.norm, fit.loss.norm),
  ).toBeLessThan(1e-12);
});

test("the forcing is linear between its times and zero outside them", () => {
  const column = forcingColumn({ times: [2000.375, 2000.875, 2001.125], values: [2, 4, 8] }, [2000, 2001], 4);
  expect([...column]).toEqual([0, 2, 3, 4, 8, 0, 0, 0]);
});

test("forcing that is zero throughout is left out", () => {
  expect(getQuantiles(values, { ...options, volcanic: byLatitude, lat: 50 })).toEqual(
    getQuantiles(values, { ...options, lat: 50 }),
  );
  expect(volcanicSeries({ times, values: eruption }, { yearRange: [2006, 2100] })).toBeNull();
});

test("the observations are fitted with the forcing, where they felt it", () => {
  const plain = values.subarray(0, 7300);
  const column = forcingColumn(
    fit.volcanic,
    Array.from({ length: 20 }, (_, k) => 1980 + k),
    365,
  );
  const cooled = plain.map((y, i) => y - 5e8 * column[i]);
  const levels = (values, baseYears) =>
    project(
      fit,
      { values, firstYear: 1980, calendar: "noleap" },
      { baseYears, years: baseYears, sampling: "sequential" },
    ).levels;
  // The column absorbs the extra cooling, so no day changes its level.
  expect(largestGap(levels(cooled, [1988, 1995]), levels(plain, [1988, 1995]))).toBeLessThan(1e-6);
  expect(levels(plain, [1980, 1984]).every(Number.isFinite)).toBe(true);
  const unobserved = plain.map((y, i) => (column[i] === 0 ? y : Number.NaN));
  expect(levels(unobserved, [1988, 1996]).subarray(0, 365).every(Number.isFinite)).toBe(true);
});

test.each([
  [byLatitude, /Give lat/],
  [true, /a forcing record/],
  [[1, 2, 3], /3 values, but one run has 7300/],
  [{ times: [2, 1], values: [1, 1] }, /increasing/],
  [{ times: [1, 2], values: [1, Number.NaN] }, /finite value/],
])("bad forcing is refused %#", (volcanic, message) => {
  expect(errorOf(() => getQuantiles(values, { ...options, volcanic })).message).toMatch(message);
});
