import { expect, test } from "vitest";
import { errorOf, largestGap } from "../../test/compare.js";
import { SMALL, series } from "../../test/small.js";
import { getQuantiles, quantileSurfaces } from "../index.js";

// Fits can be compared only where the optimum is unique, and with ties and round levels it may not be.
const options = { ...SMALL, yearRange: [2001, 2004], qBulk: [0.1013, 0.4731, 0.9011], qTail: [0.473, 0.911] };
const RUN = 4 * 365;
const values = series({ years: 4, runs: 5 }).map((y, i) => (i % 97 === 0 ? Number.NaN : y));
const bootstrap = { replicates: 4, seed: 3 };
const fit = getQuantiles(values, { ...options, bootstrap });
const surface = (fit) => quantileSurfaces(fit, { confidence: null }).quantiles.data;

test.each([
  ["continuous", values],
  ["tied", values.map((y, i) => Math.round(y) + Math.sin(i % RUN))],
])("a replicate is the fit of its runs laid end to end, with %s values", (_, values) => {
  const fit = getQuantiles(values, { ...options, bootstrap });
  fit.bootstrap.runCounts.forEach((counts, r) => {
    const drawn = counts.flatMap((count, run) =>
      Array(count).fill([...values.subarray(run * RUN, (run + 1) * RUN)]),
    );
    const refit = getQuantiles(drawn.flat(), options);
    expect(largestGap(surface({ ...fit, ...fit.replicates[r] }), surface(refit))).toBeLessThan(1e-6);
  });
});

test("the bootstrap leaves the fit itself alone", () => {
  expect({ ...fit, bootstrap: null, replicates: [] }).toEqual(getQuantiles(values, options));
});

test("draws depend on the seed and not on the values", () => {
  const draws = (values, bootstrap) => getQuantiles(values, { ...options, bootstrap }).bootstrap.runCounts;
  expect(draws(series({ years: 4, runs: 5, seed: 9 }), bootstrap)).toEqual(fit.bootstrap.runCounts);
  expect(draws(values, { ...bootstrap, seed: 4 })).not.toEqual(fit.bootstrap.runCounts);
  expect(
    draws(values, { ...bootstrap, blockSize: 2 }).map((counts) => counts.reduce((a, b) => a + b)),
  ).toEqual([2, 2, 2, 2]);
});

test("the default is 50 replicates of as many runs as there are, with progress", () => {
  let last = null;
  const monthly = {
    ...SMALL,
    yearRange: [1, 30],
    stepsPerYear: 12,
    bootstrap: true,
    onProgress: (step) => {
      last = step;
    },
  };
  expect(getQuantiles(series({ years: 30, runs: 3, steps: 12 }), monthly).bootstrap).toMatchObject({
    replicates: 50,
    blockSize: 3,
    seed: 1,
  });
  expect(last).toEqual({ stage: "bootstrap", done: 54, total: 54 });
});

test("refusals", () => {
  const message = (values, bootstrap) =>
    errorOf(() => getQuantiles(values, { ...options, bootstrap })).message;
  expect(message(values.subarray(0, RUN), true)).toMatch(/at least two/);
  expect(message(values, { replicates: 0 })).toMatch(/replicates/);
  expect(message(values, { seed: 0.5 })).toMatch(/seed/);
  expect(message(values, 20)).toMatch(/received 20/);
  expect(message(values.slice().fill(Number.NaN, RUN), { blockSize: 1 })).toMatch(
    /replicate \d+ cannot be fitted/,
  );
});
