import { expect, test } from "vitest";
import { ozone, SHORT } from "../../test/cases.js";
import { bayesRegression, qregSpline } from "../qreg-spline.js";
import { predictDensity, predictDistribution, predictQuantiles } from "./predict.js";

const solar = ozone.X.map(([, x]) => 200 + 100 * x);
const fit = bayesRegression({ solar }, ozone.y, SHORT);

test("at x = 0 the quantiles are the intercept's effects", () => {
  const { at, mean, sd, lower, upper } = predictQuantiles(fit, [[1, 0]]);
  expect(at).toEqual(fit.tau);
  const intercepts = [fit.qMean, fit.qSd, fit.qLower, fit.qUpper].map((table) => [
    table.map((level) => level[0]),
  ]);
  expect([mean, sd, lower, upper]).toEqual(intercepts);
});

test("for one draw, the distribution function inverts the quantiles, in the tails too", () => {
  const one = qregSpline(ozone.X, ozone.y, { ...SHORT, iters: 1 });
  const tau = [1e-6, 0.003, 0.01, 0.4, 0.99, 0.9995];
  const [y] = predictQuantiles(one, [[1, -0.7]], { tau }).mean;
  const [levels] = predictDistribution(one, [[1, -0.7]], y).mean;
  for (const [k, level] of levels.entries()) expect(level / tau[k]).toBeCloseTo(1, 8);
});

test("the mean density is the derivative of the mean distribution function", () => {
  const y = Array.from({ length: 70 }, (_, k) => 3 * k - 20);
  const x = { solar: [150, 280] };
  const density = predictDensity(fit, x, y);
  const [down, up] = [-1e-5, 1e-5].map(
    (step) =>
      predictDistribution(
        fit,
        x,
        y.map((value) => value + step),
      ).mean,
  );
  for (const i of [0, 1]) {
    for (const k of y.keys()) expect((up[i][k] - down[i][k]) / 2e-5 / density.mean[i][k]).toBeCloseTo(1, 3);
    expect(density.lower[i].every((lower, k) => lower < density.upper[i][k])).toBe(true);
  }
});

test("rows outside the guaranteed range are flagged, and have no density where Q may fall", () => {
  const fit = bayesRegression({ solar }, ozone.y, { ...SHORT, order: "box" });
  expect([fit.range.lower[1], fit.range.upper[1]].map(Math.round)).toEqual([100, 300]);
  const { extrapolated, mean } = predictDensity(fit, { solar: [99, 101, 299, 301, -5000] }, [30]);
  expect(extrapolated).toEqual([true, false, false, true, true]);
  expect([mean[1][0], mean[4][0]].map(Number.isNaN)).toEqual([false, true]);
});

test("with order on the hull, a row within every predictor's range is flagged if Q may fall there", () => {
  // The spread is 1 + 3 (a - b), and the data keep near the line a = b.
  const a = Array.from({ length: 120 }, (_, i) => i / 60 - 1);
  const b = a.map((value, i) => value + 0.3 * Math.sin(2.4 * i));
  const y = a.map((value, i) => (1 + 3 * (value - b[i])) * (((i * 0.7548777) % 1) - 0.5));
  const band = bayesRegression({ a, b }, y, SHORT);
  expect(predictQuantiles(band, { a, b }).extrapolated).not.toContain(true);
  const { extrapolated, mean } = predictQuantiles(
    band,
    { a: [0, -0.9, 1.01], b: [0, 0.9, 1] },
    { tau: [0.1, 0.9] },
  );
  expect(extrapolated).toEqual([false, true, true]);
  expect(mean[1][0]).toBeGreaterThan(mean[1][1]);
});

test("bad requests are refused", () => {
  expect(() => predictQuantiles(fit, { wind: [1] })).toThrow(/needs a column "solar"/);
  expect(() => predictQuantiles(fit, [[1, 2, 3]])).toThrow(/2 columns/);
  expect(() => predictQuantiles(fit, [[1, 2]], { tau: [1] })).toThrow(/tau must be/);
  expect(() => predictQuantiles(fit, [[1, 2]], { credLow: 0.99 })).toThrow(/credHigh/);
  expect(() => predictDensity(fit, [[1, 2]], [Number.NaN])).toThrow(/finite/);
});
