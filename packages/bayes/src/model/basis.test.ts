import { evaluateBasis, iSpline } from "@tauline/splines";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { anyModel, between } from "../../test/cases.js";
import { invertCubic, levelWeights } from "./basis.js";

test("the pieces are the I-splines between the thresholds, and the Pareto formula beyond them", async () => {
  const property = fc.property(
    anyModel,
    between(0.0001, 0.9999),
    ({ basis, knotsInter, qLow, qHigh, xi }, tau) => {
      const splines = iSpline([0, 1], { knots: knotsInter });
      const level = Math.min(Math.max(tau, qLow), qHigh);
      const values = evaluateBasis(splines, [level]).data;
      const slopes = evaluateBasis(splines, [level], { derivative: 1 }).data;
      const excess = (ratio, shape) => (shape === 0 ? -Math.log(ratio) : (ratio ** -shape - 1) / shape);
      let reach = 0;
      if (tau < qLow) reach = -qLow * excess(tau / qLow, xi[0]);
      if (tau > qHigh) reach = (1 - qHigh) * excess((1 - tau) / (1 - qHigh), xi[1]);

      const weights = new Float64Array(basis.size);
      levelWeights(basis, tau, xi[0], xi[1], weights);
      expect(weights[0]).toBe(1);
      for (const [m, value] of values.entries())
        expect(weights[m + 1]).toBeCloseTo(value + reach * slopes[m], 8);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a cubic that is flat in its middle is inverted from any guess", async () => {
  const property = fc.property(between(0, 1), between(-1, 2), (root, guess) => {
    const cubic = (u) => (u - 0.5) ** 3 + 0.125;
    expect(cubic(invertCubic(0.75, -1.5, 1, cubic(root), guess))).toBeCloseTo(cubic(root), 12);
  });
  await fc.assert(property, {
    seed: 1,
    examples: [
      [0.5, 0.5],
      [0.9, 0.5],
      [0, 0.9],
      [1, 0.1],
    ],
  });
});
