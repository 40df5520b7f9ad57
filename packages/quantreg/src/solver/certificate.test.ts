import { expect, test } from "vitest";
import { Certificate } from "./certificate.js";

/** Whether the duals prove that `fit` is a median of `y`, and at least `least`. */
function proves(y, fit, duals, least = -1, limitDual = 0) {
  const certificate = new Certificate();
  for (const [i, value] of y.entries()) certificate.addRow(value - fit, Math.abs(fit), duals[i], -0.5, 0.5);
  certificate.addRow(least - fit, Math.abs(fit), limitDual, 0, Infinity);
  certificate.addColumn(
    duals.reduce((a, b) => a + b, limitDual),
    y.length,
  );
  return certificate.holds;
}

test("passes the optimum alone, even beside a huge value", () => {
  const y = [1, 2, 3, 4, 1e20];
  const duals = [-0.5, -0.5, 0, 0.5, 0.5];
  expect([3, 3 + 1e-8, 0].map((fit) => proves(y, fit, duals))).toEqual([true, false, false]);
  expect(proves(y, 2, [-0.5, 0, 0.5, 0.5, 0.5])).toBe(false);
});

test("needs a limit to be met, and to bind if it is to push", () => {
  const y = [1, 2, 3];
  expect(proves(y, 2.5, [-0.5, -0.5, 0.5], 2.5, 0.5)).toBe(true);
  expect(proves(y, 2.6, [-0.5, -0.5, 0.5], 2.5, 0.5)).toBe(false);
  expect(proves(y, 2, [-0.5, 0, 0.5], 2.5)).toBe(false);
});
