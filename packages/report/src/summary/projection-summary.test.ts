import { fromDayNumber } from "@tauline/calendar";
import { expect, test } from "vitest";
import { summariseProjection } from "./projection-summary.js";

// Four years whose observations count the days, 0 to 364, each year 10 higher than the last.
const dates = Array.from({ length: 4 * 365 }, (_, day) => fromDayNumber(day, "noleap"));
const sourceValues = Float64Array.from(dates, (_, i) => (i % 365) + 10 * Math.floor(i / 365));
const plus = (shift) => sourceValues.map((value) => value + shift);
const series = { sourceValues, values: plus(20), extrapolated: sourceValues.map(() => 0), replicates: [] };

test("extremes are each year's, ranked at Weibull's return periods", () => {
  const summary = summariseProjection(dates, { ...series, replicates: [plus(10), plus(30)] });
  expect(summary?.extremes).toEqual({
    periods: [1.25, 1.6667, 2.5, 5],
    highs: {
      observed: { value: [364, 374, 384, 394] },
      projected: { value: [384, 394, 404, 414], lower: [375, 385, 395, 405], upper: [393, 403, 413, 423] },
    },
    lows: {
      observed: { value: [30, 20, 10, 0] },
      projected: { value: [50, 40, 30, 20], lower: [41, 31, 21, 11], upper: [59, 49, 39, 29] },
    },
  });
  expect([summary?.meanHigh, summary?.meanLow]).toEqual([
    { observed: 379, projected: 399 },
    { observed: 15, projected: 35 },
  ]);
});

test("days beyond the observed tails are counted by the year", () => {
  const { quantiles, beyond } = summariseProjection(dates, series) ?? {};
  // 382 to 384 occur twice and 385 to 394 once, so the fifteenth and sixteenth highest are both 382.
  expect(quantiles?.observed).toEqual([12, 197, 382]);
  expect(beyond?.above).toEqual({
    observed: expect.closeTo(14 / 4),
    projected: expect.closeTo((2 + 12 + 22 + 32) / 4),
  });
  expect(beyond?.below).toEqual({ observed: expect.closeTo(14 / 4), projected: 0 });
});

test("each density integrates to one, about its season's mean", () => {
  const { from, to, projected } = summariseProjection(dates, series)?.densities[2] ?? {};
  const step = (to - from) / (projected.length - 1);
  const moment = (power) =>
    projected.reduce((sum, height, i) => sum + height * (from + i * step) ** power * step, 0);
  expect(moment(0)).toBeCloseTo(1, 2);
  expect(moment(1) / moment(0)).toBeCloseTo((151 + 242) / 2 + 15 + 20, 0);
});

test("a year without its summer gives no extreme, and a location without values no summary", () => {
  const values = series.values.map((value, i) => (i >= 150 && i < 240 ? Number.NaN : value));
  expect(summariseProjection(dates, { ...series, values })?.counts).toMatchObject({ missing: 90, years: 3 });
  expect(summariseProjection(dates, { ...series, values: plus(Number.NaN) })).toBeNull();
});
