import { expect, test } from "vitest";
import { countRanks, SCENARIOS, uniformityP } from "./ranks.js";

test("the test of uniformity gives R's p-values", () => {
  // pchisq(c(2, 20), 9, lower.tail = FALSE)
  expect(uniformityP([11, 9, 11, 9, 12, 8, 12, 8, 10, 10])).toBeCloseTo(0.9914676, 6);
  expect(uniformityP([20, 0, 10, 10, 10, 10, 10, 10, 10, 10])).toBeCloseTo(0.0179124, 6);
});

test.each(SCENARIOS.slice(0, 2))("true values have uniform ranks: $name", (scenario) => {
  const counts = countRanks(scenario, 80, 140, 8);
  expect(counts.size).toBeGreaterThan(20);
  for (const [name, bins] of counts) expect(uniformityP(bins), name).toBeGreaterThan(0.01 / counts.size);
});
