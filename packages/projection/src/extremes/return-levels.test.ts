import * as fc from "fast-check";
import { expect, test } from "vitest";
import { annualExtremes, returnLevels, warmingPeriod } from "../index.js";

const years = Array.from({ length: 150 }, (_, i) => 1951 + i);
const warming = years.map((year) => 0.03 * (year - 1951));
const globalTemperature = { years, values: warming };
const PERIODS = { returnPeriods: [100], baseYears: [1985, 2014], periods: [[2070, 2099]] } as const;
const gev = (level, shape) => ((-Math.log(level)) ** -shape - 1) / shape;
const noise = (shape, phase = 0) =>
  years.map((_, i) => gev(((i + 1) * 0.6180339887498949 + phase) % 1, shape));
const series = (value, shape = -0.2, phase = 0) => ({
  years,
  values: noise(shape, phase).map((z, i) => value(z, warming[i])),
});
const heat = (z, w) => 30 + 1.5 * w + 2 * Math.exp(0.05 * w) * z;

// From test/gev-reference.py.
test.each([
  [-0.2, 36.000034, 38.467946, 43.584146],
  [0.15, 43.437103, 46.42386, 52.854599],
])("without priors, a shape of %d gives SciPy's levels", (shape, steady, base, future) => {
  const options = { ...PERIODS, priors: false };
  const flat = returnLevels(
    { observations: series((z) => 30 + 2 * z, shape) },
    { ...options, periods: [], stationary: true },
  );
  const found = returnLevels({ model: series(heat, shape) }, { ...options, globalTemperature });
  expect([flat.base[0].value, found.base[0].value, found.periods[0].future[0].value]).toEqual(
    [steady, base, future].map((level) => expect.closeTo(level, 4)),
  );
});

test("levels follow a change of units, and minima mirror maxima", async () => {
  const property = fc.property(
    fc.double({ min: 0.01, max: 0.99, noNaN: true }),
    fc.integer({ min: 1, max: 9 }),
    (phase, scale) => {
      const levelOf = (value, minima = false) =>
        returnLevels({ model: series(value, -0.2, phase) }, { ...PERIODS, minima, quantity: "temperature" })
          .periods[0].future[0];
      const { value, lower, upper } = levelOf(heat);
      expect(lower < value && value < upper).toBe(true);
      expect(levelOf((z, w) => 273 + scale * heat(z, w)).value).toBeCloseTo(273 + scale * value, 3);
      expect(levelOf((z, w) => -heat(z, w), true).value).toBeCloseTo(-value, 4);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 3 });
});

test("observations give today's level, the model its factor, and a shorter record a wider interval", () => {
  const model = series((z, w) => 10 * Math.exp(0.07 * w) * (3 + z), 0.1);
  const observed = series((z) => 25 * (3 + z), 0.1, 0.3);
  const options = { ...PERIODS, quantity: "precipitation", globalTemperature } as const;
  const [long, short] = [0, 45].map((first) =>
    returnLevels(
      { model, observations: { years: years.slice(first, 70), values: observed.values.slice(first, 70) } },
      options,
    ),
  );
  const width = ({ periods }) => periods[0].future[0].upper - periods[0].future[0].lower;
  const holds = ({ lower, upper }, truth) => lower < truth && truth < upper;
  const truth = 25 * (3 + gev(0.99, 0.1));
  expect([
    holds(long.base[0], truth),
    holds(long.periods[0].future[0], truth * Math.exp(0.07 * 0.03 * 85)),
  ]).toEqual([true, true]);
  const factor = ({ base, periods }) => periods[0].future[0].value / base[0].value;
  expect(factor(long)).toBeCloseTo(factor(returnLevels({ model }, options)), 10);
  expect(long.periods[0].returnPeriod[0].value).toBeLessThan(60);
  expect(width(short)).toBeGreaterThan(1.2 * width(long));
});

test("a frost beyond the future's bound never returns", () => {
  const model = series((z, w) => -10 + 4 * w - z, -0.3);
  const { periods } = returnLevels(
    { model },
    { ...PERIODS, minima: true, quantity: "temperature", globalTemperature },
  );
  expect(periods[0].returnPeriod[0].value).toBe(Infinity);
});

test("too few years, and a variable on its bound, are refused", () => {
  expect(() =>
    returnLevels({ model: { years: years.slice(0, 9), values: warming.slice(0, 9) } }, PERIODS),
  ).toThrow("a fit needs 15");
  expect(() => returnLevels({ model: series((z) => Math.min(z, 0)) }, PERIODS)).toThrow(
    "one and the same extreme",
  );
});

test("annual extremes of several days, in a season across New Year, with a year of gaps", () => {
  const values = new Float64Array(3 * 365).fill(1).fill(Number.NaN, 2 * 365, 2 * 365 + 50);
  values.set([4, 7, 10], 363);
  values[365 + 200] = 31;
  const daily = { values, firstYear: 2001, calendar: "noleap" } as const;
  expect([...annualExtremes(daily).values]).toEqual([7, 31, Number.NaN]);
  expect([...annualExtremes(daily, { days: 3, months: [12, 1, 2] }).values]).toEqual([
    Number.NaN,
    7,
    Number.NaN,
  ]);
});

test("a level of warming is the first 20 years whose mean passes it", () => {
  const all = Array.from({ length: 251 }, (_, i) => 1850 + i);
  const global = { years: all, values: all.map((year) => 14 + 0.04 * Math.max(0, year - 1980)) };
  expect([2, 5].map((level) => warmingPeriod(global, level))).toEqual([[2021, 2040], null]);
});
