import * as fc from "fast-check";
import { Matrix, solve } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { groupResponse } from "../src/response/group.js";
import { rq } from "../src/rq.js";
import {
  checkLoss,
  dotRow,
  level,
  makeProblem,
  problems,
  randomSource,
  relativeError,
  residuals,
} from "./problems.js";

const settings = { seed: 2018, numRuns: 60 };
const CONTINUOUS = ["normal", "cauchy", "spreading"];
const sum = (values) => values.reduce((total, value) => total + value, 0);

describe.each(["fast", "interior", "simplex"])("method %s", (method) => {
  const fit = ({ x, y, weights }, tau) => {
    const result = rq(x, y, { tau, weights, method });
    expect(result.optimal).toEqual([true]);
    return { b: result.coefficients[0], loss: result.loss[0] };
  };

  it("reaches the loss of HiGHS, and reports the loss of its coefficients", async () => {
    const property = fc.property(problems(6, 300), level, async (recipe, tau) => {
      const problem = makeProblem(recipe);
      const { b, loss } = fit(problem, tau);
      const highs = await rq(problem.x, problem.y, { tau, weights: problem.weights, method: "highs" });
      expect(relativeError(loss, checkLoss(problem, highs.coefficients[0], tau))).toBeLessThan(1e-9);
      expect(relativeError(loss, checkLoss(problem, b, tau))).toBeLessThan(1e-11);
    });
    await fc.assert(property, settings);
  });

  it("meets the optimality conditions: the points on the surface can balance all others", async () => {
    const property = fc.property(problems(20, 600, CONTINUOUS), level, (recipe, tau) => {
      const problem = makeProblem(recipe);
      const { x, weights } = problem;
      const r = residuals(problem, fit(problem, tau).b);
      const on = r.map((_, i) => i).filter((i) => Math.abs(r[i]) < 1e-9);
      expect(on).toHaveLength(recipe.columns);
      const pull = x[0].map((_, j) =>
        sum(r.map((value, i) => (on.includes(i) ? 0 : weights[i] * x[i][j] * (tau - Number(value < 0))))),
      );
      const rows = new Matrix(on.map((i) => x[i].map((value) => value * weights[i])));
      for (const dual of solve(rows.transpose(), Matrix.columnVector(pull).neg()).to1DArray()) {
        expect(dual).toBeGreaterThanOrEqual(tau - 1 - 1e-8);
        expect(dual).toBeLessThanOrEqual(tau + 1e-8);
      }
    });
    await fc.assert(property, settings);
  });

  it("brackets the level by the shares of negative and non-positive residuals", async () => {
    const property = fc.property(problems(6, 600), level, (recipe, tau) => {
      const problem = makeProblem(recipe);
      const r = residuals(problem, fit(problem, tau).b);
      const share = (limit) => sum(problem.weights.filter((_, i) => r[i] < limit)) / sum(problem.weights);
      expect(share(-1e-9)).toBeLessThanOrEqual(tau);
      expect(share(1e-9)).toBeGreaterThanOrEqual(tau);
    });
    await fc.assert(property, settings);
  });

  // Optima need not be unique, so each fit is mapped back and must be optimal for the first problem.
  it("is equivariant to shift, scale, sign and reparametrisation", async () => {
    const property = fc.property(
      problems(6, 300),
      level,
      fc.integer({ min: -8, max: 8 }),
      (recipe, tau, power) => {
        const problem = makeProblem(recipe);
        const { x, y } = problem;
        const { normal } = randomSource(recipe.seed);
        const shift = x[0].map(() => 10 * normal());
        const scale = 10 ** power;
        const mix = x[0].map((_, j) => x[0].map((_, k) => (k < j ? 0 : k === j ? 2 + j : normal())));
        const mixed = x.map((row) => row.map((_, k) => sum(row.map((value, j) => value * mix[j][k]))));
        const c = fit({ ...problem, x: mixed }, tau).b;
        const mappedBack = [
          fit({ ...problem, y: y.map((v, i) => v + dotRow(x[i], shift)) }, tau).b.map((v, j) => v - shift[j]),
          fit({ ...problem, y: y.map((v) => v * scale) }, tau).b.map((v) => v / scale),
          fit({ ...problem, y: y.map((v) => -v) }, 1 - tau).b.map((v) => -v),
          mix.map((row) => dotRow(row, c)),
        ];
        const { loss } = fit(problem, tau);
        for (const b of mappedBack)
          expect(relativeError(checkLoss(problem, b, tau), loss)).toBeLessThan(1e-9);
      },
    );
    await fc.assert(property, settings);
  });

  it("treats integer weights as repeated rows", async () => {
    const property = fc.property(problems(6, 200), level, (recipe, tau) => {
      const problem = makeProblem({ ...recipe, weighted: true });
      const repeat = (values) => values.flatMap((value, i) => Array(problem.weights[i]).fill(value));
      const repeated = fit({ x: repeat(problem.x), y: repeat(problem.y) }, tau);
      expect(relativeError(fit(problem, tau).loss, repeated.loss)).toBeLessThan(1e-11);
    });
    await fc.assert(property, settings);
  });
});

describe("the fast path", () => {
  const levels = fc
    .uniqueArray(level, { minLength: 1, maxLength: 5 })
    .map((taus) => taus.sort((a, b) => a - b));

  it("equals the interior point method under ties, rounding, rare columns and heavy tails", async () => {
    const property = fc.property(problems(2000, 5000), levels, (recipe, tau) => {
      const { x, y, weights } = makeProblem(recipe);
      const fast = rq(x, y, { tau, weights, method: "fast" });
      const plain = rq(x, y, { tau, weights, method: "interior" });
      expect(fast.optimal).not.toContain(false);
      for (const k of tau.keys()) expect(relativeError(fast.loss[k], plain.loss[k])).toBeLessThan(1e-10);
    });
    await fc.assert(property, { ...settings, numRuns: 30 });
  });

  it("on grouped values with gaps, equals the plain fit of the tall matrix, in any order of repeats", async () => {
    const property = fc.property(
      problems(10, 200),
      levels,
      fc.integer({ min: 2, max: 25 }),
      (recipe, tau, repeats) => {
        const { x, y, weights } = makeProblem({ ...recipe, rows: recipe.rows * repeats });
        const design = x.slice(0, recipe.rows);
        const { uniform } = randomSource(recipe.seed);
        const gappy = y.map((value, i) => (i >= recipe.columns && uniform() < 0.2 ? Number.NaN : value));
        const kept = y.map((_, i) => i).filter((i) => !Number.isNaN(gappy[i]));
        const tall = rq(
          kept.map((i) => design[i % recipe.rows]),
          kept.map((i) => y[i]),
          { tau, weights: kept.map((i) => weights[i]), method: "simplex" },
        );
        for (const shift of [0, recipe.rows]) {
          const rotate = (values) => [...values.slice(shift), ...values.slice(0, shift)];
          const grouped = groupResponse(
            rotate(gappy),
            recipe.rows,
            recipe.weighted ? { weights: rotate(weights) } : {},
          );
          const fast = rq(design, grouped, { tau, method: "fast" });
          expect(fast).toMatchObject({ n: kept.length, optimal: tau.map(() => true) });
          for (const k of tau.keys()) expect(relativeError(fast.loss[k], tall.loss[k])).toBeLessThan(1e-10);
        }
      },
    );
    await fc.assert(property, settings);
  });
});
