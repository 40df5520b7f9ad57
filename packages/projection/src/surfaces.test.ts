import { expect, test } from "vitest";
import { errorOf, largestGap } from "../test/compare.js";
import { SMALL, series } from "../test/small.js";
import { fitSettings, getQuantiles, quantileChanges, quantileSurfaces } from "./index.js";

const flat = [0, 0, 0];
const settings = fitSettings({
  yearRange: [2000, 2002],
  stepsPerYear: 12,
  qBulk: [0.2, 0.8],
  qTail: [0.5],
  normDf: flat,
  tailDf: flat,
  bulkBasis: Array.from({ length: 36 }, (_, i) => [1, Math.floor(i / 12)]),
});
// The median is 10 and the spread 4. The upper bulk level falls below the lower in the third year.
const coefficients = (median) => ({
  coefNorm: [[median - 1], [median], [median + 3]],
  coefBulk: [
    [-0.5, 0],
    [1, -1],
  ],
  coefTail: { low: [[-1]], high: [[2]] },
});
const model = { ...settings, ...coefficients(10), volcanic: null, replicates: [] };

test("tails sit on the outer bulk levels, and crossed days are sorted and counted", () => {
  const { quantiles, crossings, levels, interval } = quantileSurfaces(model);
  expect({ crossings, levels, interval }).toEqual({
    crossings: 12,
    levels: [0.1, 0.2, 0.8, 0.9],
    interval: null,
  });
  expect([0, 12, 24].map((row) => [...quantiles.data.subarray(4 * row, 4 * row + 4)])).toEqual([
    [4, 8, 14, 22],
    [4, 8, 10, 18],
    [4, 6, 8, 14],
  ]);
});

test("a change is the difference of the mean surfaces", () => {
  const { base, changes, crossings } = quantileChanges(model, {
    baseYears: [2000, 2001],
    years: { list: [2002] },
  });
  expect([[...base.data.subarray(0, 4)], [...changes.data.subarray(44)], crossings]).toEqual([
    [4, 8, 12, 20],
    [0, -2, -4, -6],
    12,
  ]);
});

test("intervals are percentiles of the replicates", () => {
  const replicates = [14, 10, 12, 8, 6].map(coefficients);
  const { quantiles, interval } = quantileSurfaces(
    { ...model, replicates },
    { years: [2001, 2002], confidence: 0.75 },
  );
  expect(
    largestGap(
      interval.lower.data,
      quantiles.data.map((value) => value - 3),
    ),
  ).toBeLessThan(1e-12);
  expect(
    largestGap(
      interval.upper.data,
      quantiles.data.map((value) => value + 3),
    ),
  ).toBeLessThan(1e-12);
  // A replicate's offset is in both periods, so it cancels from its change.
  const change = quantileChanges({ ...model, replicates }, { baseYears: [2000, 2000], years: [2002, 2002] });
  expect(change.interval).toEqual({ confidence: 0.9, lower: change.changes, upper: change.changes });
});

test("90% intervals mostly cover the true change", () => {
  let covered = 0;
  for (let seed = 1; seed <= 30; seed++) {
    const options = {
      ...SMALL,
      normDf: [4, 1, 0],
      qBulk: [0.5],
      qTail: [],
      yearRange: [1, 11],
      stepsPerYear: 12,
      bootstrap: { replicates: 40, seed },
    };
    const fit = getQuantiles(series({ years: 11, runs: 20, steps: 12, seed }), options);
    const { lower, upper } = quantileChanges(fit, { baseYears: [1, 1], years: [11, 11] }).interval;
    if (lower.data[0] < 3 && upper.data[0] > 3) covered++;
  }
  // Fewer than 22 of 30 has a chance of 0.002 at 90%.
  expect(covered).toBeGreaterThanOrEqual(22);
  expect(covered).toBeLessThan(30);
});

test.each([
  [model, { years: [1999, 2001] }, "years-outside-fit", /1999-2001.*2000-2002/],
  [model, { years: [2000, 2001, 2002] }, "invalid-option", /\{ list/],
  [model, { years: { list: [] } }, "invalid-option", /one or more/],
  [model, { confidence: 95 }, "invalid-option", /confidence/],
  [{ ...model, version: 2 }, {}, "invalid-option", /version is 2/],
  [{ ...model, coefBulk: [[0], [1]] }, {}, "invalid-option", /do not match/],
])("refusals %#", (model, options, code, message) => {
  expect(errorOf(() => quantileSurfaces(model, options))).toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});
