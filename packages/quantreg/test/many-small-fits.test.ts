import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { rq } from "../src/rq.js";
import { checkLoss, makeProblem, randomSource } from "./problems.js";

test("500 resamples of y in {0, 1, 2} on x in {0, 1} all end at the optimum", () => {
  const data = makeProblem({ seed: 1, rows: 60, columns: 2, predictor: "binary", response: "tied" });
  const { uniform } = randomSource(2);
  // Each group's quantile is one of its values, so the optimum is among nine fits.
  const candidates = [0, 1, 2].flatMap((a) => [0, 1, 2].map((b) => [a, b - a]));
  for (let resample = 0; resample < 500; resample++) {
    const rows = data.y.map(() => Math.floor(60 * uniform()));
    const sample = { x: rows.map((i) => data.x[i]), y: rows.map((i) => data.y[i]) };
    const fit = rq(sample.x, sample.y, { tau: [0.25, 0.5, 2 / 3] });
    fit.tau.forEach((tau, k) => {
      const least = Math.min(...candidates.map((b) => checkLoss(sample, b, tau)));
      expect(checkLoss(sample, fit.coefficients[k], tau)).toBeCloseTo(least, 10);
    });
    expect(fit.optimal).toEqual([true, true, true]);
  }
});

test("5,000 small fits, one of them invalid: memory stays flat and later fits are right", () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const held = () => {
    collect();
    collect();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const problems = Array.from({ length: 10 }, (_, seed) =>
    makeProblem({ seed, rows: 90, columns: 4, predictor: "normal", response: "normal" }),
  );
  const first = problems.map(({ x, y }) => rq(x, y).coefficients.join());
  let early = 0;
  let changed = 0;
  for (let i = 0; i < 5000; i++) {
    const { x, y } = problems[i % 10];
    if (i === 500) early = held();
    if (i === 2500)
      expect(() =>
        rq(
          x.map((row) => [...row, row[1]]),
          y,
        ),
      ).toThrow(/singular/);
    else if (rq(x, y).coefficients.join() !== first[i % 10]) changed++;
  }
  expect(changed).toBe(0);
  // Keeping each design alone would take 13 MB.
  expect(held() - early).toBeLessThan(2e6);
});
