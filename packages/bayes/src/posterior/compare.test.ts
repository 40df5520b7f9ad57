import { expect, test } from "vitest";
import { entry, mean, ozone, SHORT } from "../../test/cases.js";
import { bayesRegression, qregSpline } from "../qreg-spline.js";
import { compareLevels } from "./compare.js";

test("the probabilities are shares of the draws", () => {
  const fit = bayesRegression(
    ozone.X,
    ozone.y.map((y, i) => Math.log(y) - ozone.X[i][1]),
    SHORT,
  );
  const [low, high] = [entry(fit.q, 3), entry(fit.q, 5)];
  const changes = high.map((value, draw) => value - low[draw]);
  const result = compareLevels(fit, [0.25, 0.5]);
  expect(fit.probPositive[2][1]).toBe(mean(high.map((value) => Number(value > 0))));
  expect(result.mean[1]).toBeCloseTo(mean(changes), 12);
  expect(result.probPositive).toEqual([1, mean(changes.map((value) => Number(value > 0)))]);
  expect(result.probPositive[1] + result.probNegative[1]).toBeCloseTo(1, 12);
  expect(() => compareLevels(fit, [0.5])).toThrow(/two levels/);
});

test("an effect that cannot vary changes in neither direction", () => {
  const { probPositive, probNegative } = compareLevels(
    qregSpline(ozone.X, ozone.y, { burn: 5, iters: 9, varyingEffect: 1 }),
    [0.001, 0.9],
  );
  expect([probPositive[1], probNegative[1]]).toEqual([0, 0]);
});
