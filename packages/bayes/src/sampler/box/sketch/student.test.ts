import { expect, test } from "vitest";
import { studentDensity, studentDistribution, TruncatedStudent } from "./student.js";

test("gives the t distribution with 4 degrees of freedom", () => {
  expect(studentDistribution(2.776445105197793)).toBeCloseTo(0.975, 13);
  expect(studentDensity(0)).toBe(0.375);
});

test.each([
  [-Infinity, Infinity, false],
  [0, Infinity, false],
  [-2, 0.5, false],
  [-3, 3, true],
])("draws from %d to %d (outside: %s) have the density that it reports", (low, high, outside) => {
  const law = Object.assign(new TruncatedStudent(), { centre: 1, scale: 2 });
  law.restrict(low, high, outside);
  for (const uniform of [0.01, 0.3, 0.6, 0.99]) {
    const value = law.draw(uniform);
    expect(value > low && value < high).toBe(!outside);
    const slope = (law.draw(uniform + 1e-7) - law.draw(uniform - 1e-7)) / 2e-7;
    expect(law.logDensity(value)).toBeCloseTo(-Math.log(slope), 5);
  }
});
