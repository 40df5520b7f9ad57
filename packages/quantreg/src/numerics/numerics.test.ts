import * as fc from "fast-check";
import { CholeskyDecomposition, determinant, Matrix, solve as solveByLu } from "ml-matrix";
import { expect, test } from "vitest";
import { factor, factorDefinite, seededRandom, solve, sortedQuantile } from "./index.js";

test("both Cholesky factors are ml-matrix's, and solve as its LU does, past any leading zeros", async () => {
  const entries = fc.array(fc.integer({ min: -5, max: 5 }), { minLength: 110, maxLength: 110 });
  await fc.assert(
    fc.property(fc.integer({ min: 1, max: 10 }), fc.nat(10), entries, (n, zeros, numbers) => {
      const root = Matrix.from1DArray(n, n, numbers.slice(0, n * n));
      const a = root.mmul(root.transpose()).add(Matrix.eye(n));
      const b = numbers.slice(100, 100 + n).fill(0, 0, zeros);
      const [checked, definite] = [0, 1].map(() => Float64Array.from(a.to1DArray()));
      const near = (values) => values.map((value) => expect.closeTo(value, 9));
      expect(factor(checked, n)).toBe(-1);
      expect(factorDefinite(definite, n)).toBeCloseTo(Math.log(determinant(a)), 9);
      expect([...definite]).toEqual(near(new CholeskyDecomposition(a).lowerTriangularMatrix.to1DArray()));
      expect([...solve(checked, n, Float64Array.from(b))]).toEqual(
        near(solveByLu(a, Matrix.columnVector(b)).to1DArray()),
      );
    }),
    { seed: 1 },
  );
  expect(factor(Float64Array.of(1, 2, 2, 4), 2)).toBe(1);
});

test("the sample quantile is R's default", () => {
  // quantile(c(1, 2, 4, 8), c(0, 0.25, 0.5, 1))
  expect([0, 0.25, 0.5, 1].map((level) => sortedQuantile([1, 2, 4, 8], level))).toEqual([1, 1.75, 3, 8]);
  expect(sortedQuantile([], 0)).toBeNaN();
});

test("a stream is its seed's generator, jumped once more than the one before", () => {
  const first = seededRandom(7);
  first.jump();
  expect(first.next()).toBe(seededRandom(7, 1).next());
  expect(seededRandom(2 ** 32 - 1).next()).toBe(seededRandom(-1).next());
});
