import { fromDayNumber } from "@tauline/calendar";
import { expect, test } from "vitest";
import { summariseProjection } from "./projection-summary.js";

// Four years whose observations count the days, 0 to 364, each year 10 higher than the last.
const dates = Array.from({ length: 4 * 365 }, (_, day) => fromDayNumber(day, "noleap"));
const sourceValues = Float64Array.from(dates, (_, i) => (i % 365) + 10 * Math.floor(i / 365));
const plus = (shift) => sourceValues.map((value) => value + shift);
const series = { sourceValues, values: plus(20), extrapolated: sourceValues.map(() => 0), replicates: [] };

test("each density integrates to one, about its season's mean", () => {
  const { from, to, projected } = summariseProjection(dates, series)?.densities[2] ?? {};
  const step = (to - from) / (projected.length - 1);
  const moment = (power) =>
    projected.reduce((sum, height, i) => sum + height * (from + i * step) ** power * step, 0);
  expect(moment(0)).toBeCloseTo(1, 2);
  expect(moment(1) / moment(0)).toBeCloseTo((151 + 242) / 2 + 15 + 20, 0);
});

test("missing days are counted, and a location without values has no summary", () => {
  const values = series.values.map((value, i) => (i >= 150 && i < 240 ? Number.NaN : value));
  expect(summariseProjection(dates, { ...series, values })?.counts).toMatchObject({ missing: 90 });
  expect(summariseProjection(dates, { ...series, values: plus(Number.NaN) })).toBeNull();
});
