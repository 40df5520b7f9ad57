import { describe, expect, test } from "vitest";
import { makeProblem } from "../../test/problems.js";
import { expectClose, ozone, quantreg, referenceData, regression } from "../../test/reference-data.js";
import { rq } from "../rq.js";
import { pseudoR1, rqInference, rqIntervals } from "./index.js";

const infer = ({ x, y, weights }, tau, options = {}) =>
  rqInference(x, y, rq(x, y, { tau, weights }), { weights, ...options });

describe.each(regression)("$formula, weights $weights", (reference) => {
  const data = referenceData(reference);
  const column = (key) => reference.fits.map((fit) => fit[key]);

  test("coefficients and losses match quantreg", () => {
    const fit = rq(data.x, data.y, { tau: column("tau"), weights: data.weights });
    expectClose(fit.loss, column("loss"), 1e-9);
    expectClose(fit.coefficients, column("coefficients"), 1e-6);
  });

  test.each([
    ["iid", "seIid"],
    ["nid", "seNid"],
    ["ker", "seKer"],
  ])("%s standard errors match quantreg", (se, key) => {
    expectClose(infer(data, column("tau"), { se }).se, column(key), 1e-6);
  });
});

test("covariance, p-values, Bofinger's bandwidth, pseudo-R1 and prediction intervals match quantreg", () => {
  const expected = quantreg.inference;
  const result = infer(ozone, expected.tau);
  expectClose(result.covariance, expected.covariance, 1e-6);
  expectClose(result.pValue, expected.pValue, 1e-5);
  expectClose(infer(ozone, expected.tau, { bandwidth: "bofinger" }).se, expected.seBofinger, 1e-6);
  expectClose(pseudoR1(ozone.y, rq(ozone.x, ozone.y, { tau: expected.tau })), expected.pseudoR1, 1e-9);
  const { value, lower, upper } = rqIntervals(JSON.parse(JSON.stringify(result)), ozone.x.slice(0, 5), {
    confidence: 0.9,
  });
  expectClose(
    value[0].map((centre, i) => [centre, centre - lower[0][i], upper[0][i] - centre]),
    expected.predictions.map(([centre, low, high]) => [centre, centre - low, high - centre]),
    1e-6,
  );
  // qt(0.975, 107) in R
  expectClose(result.upper[0][1] - result.coefficients[0][1], 1.98238337 * result.se[0][1], 1e-6);
});

test.each(quantreg.slopeTests)("the slope test matches quantreg: $formula, $se", (expected) => {
  const { slopeTest } = infer(referenceData(expected), expected.tau, { se: expected.se, slopeTest: true });
  expect(slopeTest).toMatchObject({ numeratorDf: expected.ndf, denominatorDf: expected.ddf });
  expectClose(slopeTest.statistic, expected.Tn, 1e-6);
  expectClose(slopeTest.pValue, expected.pvalue, 1e-5);
});

describe.each(["iid", "nid", "ker", "boot"])("%s", (se) => {
  const options = { se, replicates: 40, slopeTest: true };
  const tau = [0.3, 0.7];
  const data = makeProblem({ seed: 1, rows: 151, columns: 3, predictor: "normal", response: "spreading" });
  const base = infer(data, tau, options);

  test.each([1e-12, 1e12])("follows a change of units by %d", (scale) => {
    const x = data.x.map(([one, a, b]) => [one, a * 1e-8, b * 1e8]);
    const result = infer({ x, y: data.y.map((value) => value * scale) }, tau, options);
    expectClose(
      result.se.map(([one, a, b]) => [one / scale, (a * 1e-8) / scale, (b * 1e8) / scale]),
      base.se,
      1e-6,
    );
    expectClose(result.slopeTest.statistic, base.slopeTest.statistic, 1e-6);
  });

  test("raw years and their powers give the intervals of centred ones", () => {
    const bands = (origin) => {
      const x = data.y.map((_, i) => [0, 1, 2, 3].map((power) => (origin + i - 75) ** power));
      const result = infer({ x, y: data.y }, tau, options);
      const { value, upper } = rqIntervals(result, x);
      return [upper[0].map((limit, i) => limit - value[0][i]), result.slopeTest.statistic];
    };
    expectClose(bands(2000), bands(0), 1e-6);
  });

  test("rows of no weight change nothing", () => {
    const padded = { x: [[1, 9, 9], ...data.x], y: [99, ...data.y], weights: [0, ...data.weights] };
    expectClose(infer(padded, tau, options).se, base.se, 1e-9);
  });
});

test.each(["iid", "nid", "ker"])("%s on a constant response is NaN, with a warning", (se) => {
  const result = infer({ x: ozone.x, y: ozone.y.map(() => 7) }, [0.4, 0.6], { se, slopeTest: true });
  expect(result.se.flat()).toEqual(Array(8).fill(NaN));
  expect(result.warnings).toEqual([
    expect.stringContaining("level 0.4"),
    expect.stringContaining("level 0.6"),
    expect.stringContaining("slope test"),
  ]);
});

test.each([
  [{ se: "wald" }, /iid, nid, ker, boot or rank/],
  [{ se: "rank", slopeTest: true }, /a kind with a covariance/],
  [{ columns: [2, 1] }, /ascending whole numbers from 0 to 3/],
  [{ columns: [4] }, /ascending whole numbers from 0 to 3/],
  [{ confidence: 95 }, /between 0 and 1; got 95/],
  [{ se: "nid", cluster: ozone.y }, /boot when there are clusters/],
  [{ cluster: [1, 2] }, /111 labels/],
  [{ cluster: ozone.y.map(() => "a") }, /two or more clusters/],
  [{ se: "boot", replicates: 1 }, /replicates/],
  [{ se: "boot", seed: 0.5 }, /seed/],
  [{ slopeTest: true }, /two or more levels/],
])("refuses bad options, case %#", (options, message) => {
  expect(() => infer(ozone, 0.5, options)).toThrow(message);
});
