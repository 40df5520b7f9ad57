import { expect, test } from "vitest";
import { readSettings } from "../input/settings.js";
import { bayesRegression, bayesRegressionAsync } from "../qreg-spline.js";
import { sampleChain } from "./chain.js";
import { firstRun, nextRun } from "./stopping.js";

const longest = readSettings({ chains: 2 }, 2);
const lengths = (rhat, bulk, tail) => {
  const tried = [];
  for (let settings = firstRun(longest); settings;) {
    tried.push(settings.burn + settings.iters);
    settings = nextRun(longest, {
      settings,
      rhat: [[1, rhat]],
      essBulk: [[bulk, 5000]],
      essTail: [[5000, tail]],
    });
  }
  return tried;
};

test("runs grow until every diagnostic passes, and end at the longest", () => {
  expect(lengths(1.009, 1001, 1001)).toEqual([3000]);
  for (const failing of [lengths(1.01, 1001, 1001), lengths(1, 1000, 1001), lengths(1, 1001, 1000)])
    expect(failing).toEqual([3000, 6000, 12_000, 24_000, 60_000]);
  expect(lengths(Number.NaN, Number.NaN, Number.NaN)).toEqual([3000, 18_000, 60_000]);
});

test("a fit that stops early is the fit of its own burn and iters, wherever the chains run", async () => {
  const y = Array.from({ length: 20 }, (_, i) => Math.log((i + 0.5) / (19.5 - i)));
  const runChain = async (task) => structuredClone(sampleChain(structuredClone(task)));
  const fit = await bayesRegressionAsync({}, y, {
    knotsInter: [],
    qLow: 0.2,
    qHigh: 0.8,
    tau: [0.5],
    chains: 2,
    stopEarly: true,
    runChain,
  });
  expect(fit.iters).toBeLessThan(50_000);
  expect(Math.min(...fit.essBulk.flat(), ...fit.essTail.flat())).toBeGreaterThan(1000);
  expect(bayesRegression({}, y, fit.settings).qMean).toEqual(fit.qMean);
});
