import * as fc from "fast-check";
import { expect, test } from "vitest";
import { ozone } from "../../test/cases.js";
import { predictQuantiles } from "../posterior/predict.js";
import { bayesRegression } from "../qreg-spline.js";
import { planRun } from "./plan.js";

const solar = ozone.X.map(([, x]) => 170 + 180 * x);
const status = ozone.y.map((_, i) => (i % 20 === 0 ? 2 : 0));

test("the model sees the same data in any units", async () => {
  const seen = (x, y) =>
    planRun(
      x.map((value) => [1, value]),
      y,
      { status },
      true,
    ).data;
  const base = seen(solar, ozone.y);
  const unit = fc.constantFrom(1e-8, 1e-3, 1.8, 1e8);
  const origin = fc.constantFrom(0, -40, 273.15, 1e6);
  const property = fc.property(unit, origin, unit, origin, (xUnit, xOrigin, yUnit, yOrigin) => {
    const data = seen(
      solar.map((x) => xUnit * (x + xOrigin)),
      ozone.y.map((y) => yUnit * (y + yOrigin)),
    );
    for (const field of ["x", "low"])
      expect(Math.max(...data[field].map((value, at) => Math.abs(value - base[field][at])))).toBeLessThan(
        1e-7,
      );
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

test("results are in the user's units", () => {
  const options = { status, burn: 1000, iters: 6000, knotsInter: [0.5], tau: [0.1, 0.5, 0.9] };
  const fit = bayesRegression({ solar }, ozone.y, options);
  const other = bayesRegression(
    { solar: solar.map((x) => 1000 * x) },
    ozone.y.map((y) => y / 50 + 273.15),
    { ...options, seed: 2 },
  );
  expect(fit.terms).toEqual(["(Intercept)", "solar"]);
  for (const t of fit.tau.keys()) {
    const converted = [(other.qMean[t][0] - 273.15) * 50, other.qMean[t][1] * 50_000];
    for (const p of [0, 1]) expect(Math.abs(converted[p] - fit.qMean[t][p])).toBeLessThan(6 * fit.mcse[t][p]);
  }
  // Only the 105 observed rows have a density to rescale.
  expect(Math.abs(other.waic + 2 * 105 * Math.log(50) - fit.waic)).toBeLessThan(2);

  const { mean, extrapolated } = predictQuantiles(fit, { solar }, { tau: options.tau });
  expect(extrapolated).not.toContain(true);
  for (const [t, level] of options.tau.entries()) {
    expect(Math.abs(ozone.y.filter((y, i) => y < mean[i][t]).length / 111 - level)).toBeLessThan(0.08);
  }
});

test("a response that is mostly one value is scaled, with a warning", () => {
  const fit = bayesRegression(
    { solar },
    ozone.y.map((y, i) => (i % 10 === 0 ? y : 0)),
    { burn: 20, iters: 20 },
  );
  expect(fit.warnings[0]).toMatchObject({
    code: "many-ties",
    message: expect.stringMatching(/^99 of the 111 responses equal 0/),
  });
  expect(fit.qMean.flat().every(Number.isFinite)).toBe(true);
});
