import * as fc from "fast-check";
import { expect, test } from "vitest";
import { countCrossings, rearrange } from "./index.js";

test("counts rows, not pairs, and lets levels touch", () => {
  expect(
    countCrossings([
      [3, 1, 0.1 + 0.2],
      [2, 2, 0.3],
      [1, 3, 4],
    ]),
  ).toBe(1);
});

test("leaves no crossing, keeps each row's values and never raises the loss", async () => {
  const tau = [0.1, 0.5, 0.9];
  const value = fc.integer({ min: -50, max: 50 });
  await fc.assert(
    fc.property(fc.array(fc.tuple(value, value, value, value), { minLength: 1 }), (rows) => {
      const quantiles = tau.map((_, k) => rows.map((row) => row[k]));
      const loss = (levels) =>
        levels
          .flatMap((level, k) => level.map((q, i) => (rows[i][3] - q) * (tau[k] - Number(rows[i][3] < q))))
          .reduce((a, b) => a + b);
      const sorted = rearrange(quantiles);
      expect(countCrossings(sorted)).toBe(0);
      expect(rows.map((_, i) => sorted.map((level) => level[i]))).toEqual(
        rows.map((row) => row.slice(0, 3).sort((a, b) => a - b)),
      );
      expect(loss(sorted)).toBeLessThanOrEqual(loss(quantiles) + 1e-9);
    }),
    { seed: 1 },
  );
});
