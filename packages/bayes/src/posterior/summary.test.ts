import { sortedQuantile } from "@tauline/quantreg/internal/numerics";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { summarise } from "./summary.js";

test("gives R's mean, sd and quantiles", () => {
  const { mean, sd, lower, upper } = summarise(Float64Array.from([10, 1, 4, 2, 3]), 0.125, 0.875);
  expect([mean, sd, lower, upper]).toEqual([4, Math.sqrt(12.5), 1.5, 7]);
});

test("selection finds the limits that sorting does", async () => {
  const property = fc.property(
    fc.array(fc.integer({ min: -50, max: 50 }), { minLength: 1, maxLength: 900, size: "max" }),
    (values) => {
      const sorted = Float64Array.from(values).sort();
      expect(summarise(Float64Array.from(values), 0.025, 1)).toMatchObject({
        lower: sortedQuantile(sorted, 0.025),
        upper: sorted.at(-1),
      });
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 30 });
});
