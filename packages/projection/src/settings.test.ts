import { naturalSpline, periodicSpline } from "@tauline/splines";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { errorOf, largestGap } from "../test/compare.js";
import { fitSettings } from "./index.js";

test("the defaults give 21 levels with plain labels", () => {
  expect(fitSettings({ yearRange: [1979, 2099] }).qAll.join(" ")).toBe(
    "0.001 0.01 0.025 0.05 0.075 0.1 0.18 0.25 0.35 0.42 0.5 0.58 0.65 0.75 0.82 0.9 0.925 0.95 0.975 0.99 0.999",
  );
});

test("knots are quantiles of the day and the year over one run", async () => {
  const df = (max) => fc.integer({ min: 1, max });
  const property = fc.property(df(40), df(8), df(12), (seasonal, trend, extra) => {
    const years = trend + extra;
    const { norm } = fitSettings({
      yearRange: [1990, 1989 + years],
      normDf: [seasonal, trend, 0],
      bulkDf: [0, 0, 0],
    }).bases;
    const index = Array.from({ length: years * 365 }, (_, i) => i);
    const days = periodicSpline(
      index.map((i) => (i % 365) + 1),
      { df: seasonal },
    );
    const trends = naturalSpline(
      index.map((i) => 1990 + Math.floor(i / 365)),
      { df: trend },
    );
    expect(largestGap(norm.seasonal.knots, days.knots)).toBeLessThan(1e-10);
    expect(largestGap(norm.trend.knots, trends.knots)).toBeLessThan(1e-10);
  });
  await fc.assert(property, { seed: 1, numRuns: 25 });
});

test.each([
  [{ yearRange: undefined }, /yearRange must be \[first, last\]/],
  [{ yearRange: [2000, 1990] }, /received \[2000, 1990\]/],
  [{ stepsPerYear: 366 }, /365, 360 or 12/],
  [{ qBulk: [0.5, 0.2] }, /qBulk must be in increasing order/],
  [{ qBulk: [] }, /1 to 200 levels/],
  [{ qNorm: [0.1, 0.9] }, /3 levels/],
  [{ qTail: [0.5, 1] }, /strictly between/],
  [{ qTail: [Number.NaN] }, /NaN/],
  [{ normDf: [14, 6] }, /three whole numbers/],
  [{ tailDf: [3, -1, 0] }, /tailDf/],
  [{ bulkDf: [100, 50, 50] }, /500 columns/],
  [{ normDf: [14, 6, 3], stepsPerYear: 12 }, /11,6,3 would work/],
])("refuses %j", (options, message) => {
  const error = errorOf(() => fitSettings({ yearRange: [1900, 2000], ...options }));
  expect(error).toMatchObject({ code: "invalid-option", message: expect.stringMatching(message) });
});
