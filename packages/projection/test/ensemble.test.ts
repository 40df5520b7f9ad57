import { expect, test } from "vitest";
import { getQuantiles } from "../src/index.js";
import { expectReference, fixture, largestGap } from "./compare.js";
import { rNormals } from "./r-random.js";
import { referenceEnsemble } from "./reference-ensemble.js";

test("the helper gives R's random stream", () => {
  // set.seed(1); rnorm(4)
  const expected = [-0.626453810742332, 0.183643324222082, -0.835628612410047, 1.595280802137792];
  expect(largestGap(expected.map(rNormals(1)), expected)).toBeLessThan(1e-14);
});

test("40 runs of 121 years match R's quantreg", () => {
  const reference = fixture("ensemble.json");
  const fit = getQuantiles(referenceEnsemble(), { yearRange: [1979, 2099] });
  expectReference(fit, reference);
  expect(fit.counts).toEqual({
    values: 1_766_600,
    missing: 0,
    low: reference.lowCount,
    high: reference.highCount,
  });
  expect(largestGap(fit.shareBelow, fit.qAll)).toBeLessThan(1e-4);
});
