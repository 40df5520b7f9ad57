import { expect, test } from "vitest";
import { makeProblem } from "../../test/problems.js";
import { expectClose, ozone, quantreg } from "../../test/reference-data.js";
import { rq } from "../rq.js";
import { rqConstrained, rqLasso } from "./index.js";

test.each(quantreg.lasso)(
  "matches quantreg at level $tau, lambda $lambda",
  async ({ tau, lambda, coefficients, loss }) => {
    for (const fit of [
      rqLasso(ozone.x, ozone.y, { tau, lambda }),
      await rqConstrained(ozone.x, ozone.y, { tau, lambda }),
    ]) {
      expectClose(fit.coefficients, coefficients, 1e-6, 1e-3);
      expectClose(fit.loss, loss, 1e-9);
      expect(fit.coefficients[0].map((b) => b === 0)).toEqual(coefficients.map((b) => Math.abs(b) < 1e-8));
      expect(fit).toMatchObject({ n: 111, optimal: [true] });
    }
  },
);

test("no penalty is the plain fit, and a huge one leaves the sample quantile", () => {
  expectClose(rqLasso(ozone.x, ozone.y, { lambda: 0 }).loss, rq(ozone.x, ozone.y).loss, 1e-12);
  const [[intercept, ...slopes]] = rqLasso(ozone.x, ozone.y, { lambda: 1e9 }).coefficients;
  expect(intercept).toBeCloseTo(ozone.y.toSorted((a, b) => a - b)[55], 9);
  expect(slopes).toEqual([0, 0, 0]);
});

test("finds a sparse signal among more columns than rows", () => {
  const x = makeProblem({ seed: 1, rows: 120, columns: 80, predictor: "normal", response: "normal" }).x.slice(
    80,
  );
  const [b] = rqLasso(
    x,
    x.map((row) => 2 + 3 * row[5]),
    { lambda: 5 },
  ).coefficients;
  expect(b).toEqual(b.map((_, j) => (j === 0 ? expect.closeTo(2, 9) : j === 5 ? expect.closeTo(3, 9) : 0)));
});

test.each([-1, NaN, [1, 2], undefined])("refuses lambda %s", (lambda) => {
  expect(() => rqLasso(ozone.x, ozone.y, { lambda })).toThrow(/lambda must be/);
});
