import { Matrix } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { checkLoss, makeProblem, randomSource, relativeError } from "../test/problems.js";
import { rq } from "./rq.js";

const METHODS = ["fast", "interior", "simplex", "sparse", "highs"];
const plain = { seed: 1, rows: 60, columns: 3, predictor: "normal", response: "normal" };

describe.each(METHODS)("method %s", (method) => {
  it("gives the sample quantile for an intercept alone", async () => {
    const y = [9, 1, 8, 2, 7, 3, 6, 4, 5];
    const fit = await rq(
      y.map(() => [1]),
      y,
      { tau: [0.1, 0.5, 0.95], method },
    );
    for (const [k, expected] of [1, 5, 9].entries()) expect(fit.coefficients[k][0]).toBeCloseTo(expected, 12);
    expect(fit).toMatchObject({ method, n: 9, optimal: [true, true, true] });
  });

  it("finds the best of all lines through two points", async () => {
    const problem = makeProblem({ ...plain, rows: 25, columns: 2, weighted: true });
    const { x, y, weights } = problem;
    let best = Number.POSITIVE_INFINITY;
    for (let i = 0; i < y.length; i++) {
      for (let j = 0; j < i; j++) {
        const slope = (y[i] - y[j]) / (x[i][1] - x[j][1]);
        best = Math.min(best, checkLoss(problem, [y[i] - slope * x[i][1], slope], 0.3));
      }
    }
    expect((await rq(x, y, { tau: 0.3, weights, method })).loss[0]).toBeCloseTo(best, 11);
  });

  it("passes through every point when there are as many as columns", async () => {
    const x = [
      [1, 0],
      [1, 2],
    ];
    const fit = await rq(x, [1, 7], { tau: 0.9, method });
    expect(fit.coefficients[0][0]).toBeCloseTo(1, 12);
    expect(fit.coefficients[0][1]).toBeCloseTo(3, 12);
  });
});

describe.each(METHODS.slice(0, 4))("hard numbers, method %s", (method) => {
  const problem = makeProblem({ ...plain, rows: 3000 });
  const tau = [0.2, 0.8];

  it("does not care how far away an outlier lies", () => {
    const withOutliers = (size) => problem.y.map((value, i) => (i % 30 === 0 ? size : value));
    const near = rq(problem.x, withOutliers(100), { tau, method }).coefficients.flat();
    const far = rq(problem.x, withOutliers(1e14), { tau, method }).coefficients.flat();
    for (const [j, value] of near.entries()) expect(far[j]).toBeCloseTo(value, 10);
  });

  it("passes through a point of enormous weight, and is optimal for the rest", () => {
    const withWeight = (size) => problem.y.map((_, i) => (i === 7 ? size : 1));
    const large = rq(problem.x, problem.y, { tau, method, weights: withWeight(1e5) }).coefficients.flat();
    const huge = rq(problem.x, problem.y, { tau, method, weights: withWeight(1e11) }).coefficients.flat();
    for (const [j, value] of large.entries()) expect(huge[j]).toBeCloseTo(value, 9);
  });

  it("fits raw years to the third power as well as centred ones", () => {
    const { normal } = randomSource(3);
    const years = Array.from({ length: 1500 }, (_, i) => 1950 + (i % 71));
    const y = years.map((year) => Math.sin(year / 12) + normal());
    const powers = (centre) => years.map((year) => [0, 1, 2, 3].map((power) => (year - centre) ** power));
    const raw = rq(powers(0), y, { method });
    expect(relativeError(raw.loss[0], rq(powers(1985), y, { method }).loss[0])).toBeLessThan(1e-9);
    expect(relativeError(checkLoss({ x: powers(0), y }, raw.coefficients[0], 0.5), raw.loss[0])).toBeLessThan(
      1e-9,
    );
  });

  it("reaches the optimum from a bad start", () => {
    const start = tau.map(() => [1e4, -1e3, 50]);
    const fit = rq(problem.x, problem.y, { tau, method, start });
    const expected = rq(problem.x, problem.y, { tau }).loss;
    for (const k of [0, 1]) expect(relativeError(fit.loss[k], expected[k])).toBeLessThan(1e-12);
  });
});

describe("arguments", () => {
  const { x, y } = makeProblem(plain);

  it("takes rows, a flat matrix and an ml-matrix alike, and changes none", () => {
    const flat = { rows: 60, columns: 3, data: Float64Array.from(x.flat()) };
    const values = Float64Array.from(y);
    expect(rq(flat, values)).toEqual(rq(x, y));
    expect(rq(new Matrix(x), y)).toEqual(rq(x, y));
    expect([[...flat.data], [...values]]).toEqual([x.flat(), y]);
  });

  it("leaves out rows of weight zero", () => {
    const fit = rq(x, y, { weights: y.map((_, i) => Number(i < 41)) });
    expect(fit.n).toBe(41);
    expect(fit.loss[0]).toBeCloseTo(rq(x.slice(0, 41), y.slice(0, 41)).loss[0], 12);
  });

  it("takes the fast path by itself for a large problem", () => {
    const large = makeProblem({ ...plain, rows: 5000 });
    expect([rq(x, y).method, rq(large.x, large.y).method]).toEqual(["simplex", "fast"]);
  });

  it.each([
    ["invalid-level", /0.1 follows 0.9/, () => rq(x, y, { tau: [0.9, 0.1] })],
    ["invalid-level", /got 1\./, () => rq(x, y, { tau: 1 })],
    ["invalid-level", /got NaN/, () => rq(x, y, { tau: Number.NaN })],
    ["length-mismatch", /60 rows, but y has 59/, () => rq(x, y.slice(1))],
    ["length-mismatch", /Row 3 of x has 1 values/, () => rq(x.with(3, [1]), y)],
    ["length-mismatch", /start needs 1 arrays of 3/, () => rq(x, y, { start: [[1]] })],
    ["not-finite", /value 4 is NaN/, () => rq(x, y.with(4, null))],
    ["not-finite", /row 2, column 1 is Infinity/, () => rq(x.with(2, [1, 1 / 0, 0]), y)],
    ["invalid-argument", /weight 0 is -1/, () => rq(x, y, { weights: y.map(() => -1) })],
    ["invalid-argument", /got "br"/, () => rq(x, y, { method: "br" })],
    ["too-few-rows", /3 columns need at least 3 values/, () => rq(x.slice(0, 2), y.slice(0, 2))],
    ["too-few-rows", /empty/, () => rq([], [])],
    ["too-large", /limit is 2000/, () => rq([Array(2001).fill(1)], [1])],
    [
      "singular-design",
      /column "sum" is zero or a combination/,
      () =>
        rq(
          x.map((row) => [...row, row[1] + row[2]]),
          y,
          { columnNames: ["one", "a", "b", "sum"] },
        ),
    ],
  ])("refuses with %s: %s", (code, message, call) => {
    expect(call).toThrow(expect.objectContaining({ name: "QuantregError", code }));
    expect(call).toThrow(message);
  });
});
