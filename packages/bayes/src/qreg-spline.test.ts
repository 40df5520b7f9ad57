import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { between, entry, fixture, mean, ozone, SHORT } from "../test/cases.js";
import { predictQuantiles } from "./posterior/predict.js";
import { bayesRegression, qregSpline, qregSplineAsync } from "./qreg-spline.js";
import { sampleChain } from "./sampler/chain.js";

const { X, y } = ozone;
const untimed = (fit) => ({ ...fit, mcmcTime: 0 });

test.each(fixture("bayes.json"))("matches corrected BSquare: $name", (expected) => {
  const { status, yLow, yHigh, knotsInter, pareto, tau } = expected;
  const fit = qregSpline(expected.X, expected.y, {
    status,
    yLow,
    yHigh,
    knotsInter,
    pareto,
    tau,
    burn: 1500,
    iters: 7000,
  });
  expect(fit.tau).toEqual([0.01, ...tau, 0.99]);
  for (const t of tau.keys()) {
    for (const p of [0, 1]) {
      expect(Math.abs(fit.qMean[t + 1][p] - expected.mean[t][p]) / expected.sd[t][p]).toBeLessThan(0.15);
      expect(Math.abs(fit.qSd[t + 1][p] / expected.sd[t][p] - 1)).toBeLessThan(0.1);
    }
  }
  expect(Math.abs(fit.lpml - mean(expected.lpmlByChain))).toBeLessThan(1);
  expect(fit.warnings).toEqual([]);
  for (const rate of fit.accTail) expect(rate > 0.25 && rate < 0.55).toBe(pareto);
});

test("the result has the manual's shapes, and is plain data", () => {
  const fit = qregSpline(X, y, { burn: 10, iters: 31, thin: 3, chains: 2 });
  expect(fit).toMatchObject({
    n: 111,
    iters: 10,
    burn: 10,
    chains: 2,
    terms: ["(Intercept)", "x1"],
    scaling: null,
  });
  expect([fit.q.shape, fit.theta.shape]).toEqual([
    [20, 21, 2],
    [20, 7, 2],
  ]);
  for (const draws of [fit.postMu, fit.postSigma2, fit.postRho]) expect(draws.shape).toEqual([20, 2]);
  expect(
    [fit.postXiLow, fit.postXiHigh, fit.accTheta, fit.tuningParms, fit.lpmlByChain].map((v) => v.length),
  ).toEqual([20, 20, 7, 7, 2]);
  expect(fit.qMean[3][1]).toBeCloseTo(mean(entry(fit.q, 7)), 10);
  expect(fit.warnings.map(({ code }) => code)).toEqual(["not-mixed", "few-effective-draws"]);
  expect(structuredClone(fit)).toEqual(fit);
});

test("every draw's quantiles increase for every x in the cube", async () => {
  const rows = fc.array(fc.tuple(between(-1, 1), between(-1, 1), between(-30, 30)), {
    minLength: 1,
    maxLength: 30,
    size: "max",
  });
  const corners = [
    [1, -1, -1],
    [1, -1, 1],
    [1, 1, -1],
    [1, 1, 1],
  ];
  const tau = [0.0001, 0.005, 0.05, 0.3, 0.5, 0.7, 0.95, 0.995, 0.9999];
  const property = fc.property(rows, fc.boolean(), (data, pareto) => {
    const x = data.map(([a, b]) => [1, a, b]);
    const fit = qregSpline(
      x,
      data.map(([a, , noise]) => (1 + a) * noise),
      { ...SHORT, tau, pareto, sigA: 5, sigB: 0.1, muVar: 10 },
    );
    // Q is linear in x, so the corners decide.
    for (const corner of corners) {
      const q = Float64Array.from({ length: fit.q.data.length / 3 }, (_, k) =>
        corner.reduce((sum, value, p) => sum + value * fit.q.data[3 * k + p], 0),
      );
      expect(q.every((value, k) => k % fit.tau.length === 0 || value > q[k - 1])).toBe(true);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 10 });
});

describe("every option has its effect", () => {
  const quick = { burn: 5, iters: 10, tau: [0.5] };
  const base = qregSpline(X, y, quick);
  const changes = {
    knotsInter: [0.4],
    pareto: false,
    varyingEffect: 1,
    burn: 6,
    qLow: 0.05,
    qHigh: 0.95,
    sigA: 1,
    sigB: 1,
    muVar: 1,
    cbfVar: 1,
    tailMean: 0,
    tailVar: 0.1,
    cbfEps: 0.2,
    thetaEps: 0.2,
    tuningTheta: 4,
    tuningTail: [4, 4],
    seed: 2,
  };
  test.each(Object.entries(changes))("%s changes the draws", (name, value) => {
    expect(qregSpline(X, y, { ...quick, [name]: value }).qMean).not.toEqual(base.qMean);
  });

  test("the credible limits are quantiles of the draws", () => {
    const fit = qregSpline(X, y, { ...quick, credLow: 0, credHigh: 1 });
    expect([fit.qLower[1][0], fit.qUpper[1][0]]).toEqual([
      Math.min(...entry(base.q, 2)),
      Math.max(...entry(base.q, 2)),
    ]);
  });

  test("thinning keeps every fifth draw of the same chain", () => {
    expect([...qregSpline(X, y, { ...quick, thin: 5 }).postXiLow]).toEqual([
      base.postXiLow[4],
      base.postXiLow[9],
    ]);
  });

  test("without a burn-in, the tuning values stay as given", () => {
    const fit = qregSpline(X, y, { ...quick, burn: 0, tuningTheta: 4, tuningTail: [0.25, 16] });
    expect(new Set(fit.tuningParms.flat())).toEqual(new Set([0.25]));
    expect(fit.tuningTailParms).toEqual([4, 1 / 16]);
  });

  test("a coefficient gets (1 - eps) / eps updates a sweep", async () => {
    const options = { burn: 0, iters: 600, cbfEps: 0.1, thetaEps: 0.25 };
    let tried: Float64Array;
    const runChain = async (task) => {
      const result = sampleChain(task);
      tried = result.coefficients.tried;
      return result;
    };
    await qregSplineAsync([[1, 0]], [1], { ...options, tau: [0.5], runChain });
    expect(mean(tried.slice(0, 2)) / 600 / 9).toBeCloseTo(1, 1);
    expect(mean(tried.slice(2)) / 600 / 3).toBeCloseTo(1, 1);
  });

  test("columns after varyingEffect have one effect at all levels", () => {
    const fit = qregSpline(X, y, { ...SHORT, varyingEffect: 1 });
    expect(new Set(fit.qMean.map((level) => level[1])).size).toBe(1);
    expect(fit.accTheta.map((row) => Number.isNaN(row[1]))).toEqual([false, true, true, true, true]);
  });
});

test("exponential tails fall off by the scale at the threshold", () => {
  const fit = qregSpline(X, y, { ...SHORT, pareto: false });
  const [[at, justAbove, far]] = predictQuantiles(fit, [[1, 0]], { tau: [0.99, 0.99 + 1e-8, 0.999] }).mean;
  expect((far - at) / ((0.01 * (justAbove - at)) / 1e-8)).toBeCloseTo(Math.log(10), 4);
});

test("narrow intervals give the likelihood of exact values, times their width", () => {
  const options = { burn: 400, iters: 1200, knotsInter: [], tau: [0.5] };
  const exact = qregSpline(X, y, options);
  const rounded = qregSpline(X, null, {
    ...options,
    yLow: y.map((v) => v - 0.005),
    yHigh: y.map((v) => v + 0.005),
  });
  expect(Math.abs(rounded.waic + 2 * 111 * Math.log(0.01) - exact.waic)).toBeLessThan(2);
});

test("a seed repeats exactly, wherever and in whatever order the chains run", async () => {
  const options = { ...SHORT, chains: 2, seed: 9 };
  const fit = qregSpline(X, y, options);
  const runChain = async (task) => {
    await new Promise((resolve) => setTimeout(resolve, 5 * (2 - task.chain)));
    return structuredClone(sampleChain(structuredClone(task)));
  };
  expect(untimed(await qregSplineAsync(X, y, options))).toEqual(untimed(fit));
  expect(untimed(await qregSplineAsync(X, y, { ...options, runChain }))).toEqual(untimed(fit));
  expect(fit.postXiLow.slice(0, 40)).not.toEqual(fit.postXiLow.slice(40));
});

test("progress reaches the end of each chain", () => {
  const seen = [];
  qregSpline(X, y, {
    burn: 2,
    iters: 1,
    chains: 2,
    onProgress: (progress) => seen.push(Object.values(progress).join(" ")),
  });
  expect(seen).toEqual(
    [0, 1].flatMap((chain) => [`${chain} burn 1 3`, `${chain} burn 2 3`, `${chain} sample 3 3`]),
  );
});

test("a run is aborted from its callback, or from the event loop", async () => {
  const inside = new AbortController();
  const aborted = expect.objectContaining({ name: "BayesError", code: "aborted" });
  expect(() => qregSpline(X, y, { signal: inside.signal, onProgress: () => inside.abort() })).toThrow(
    aborted,
  );
  await expect(qregSplineAsync(X, y, { burn: 1e9, signal: AbortSignal.timeout(20) })).rejects.toThrow(
    aborted,
  );
});

test("the box gives version 0.1's numbers for a seed", () => {
  expect(qregSpline(X, y, SHORT).qMean[2]).toEqual([30.576401391714246, 17.476002264119657]);
  expect(bayesRegression(X, y, { ...SHORT, order: "box" }).qMean[2]).toEqual([
    30.980801694949726, 19.483996539312052,
  ]);
});
