import { expect, test } from "vitest";
import { fitEnsemble } from "./ensemble.js";

test("the error shows both too few and too many degrees of freedom", () => {
  const error = (df) => fitEnsemble({ runs: 1, df }, () => {}).error;
  const enough = error([5, 2, 3]);
  expect(enough).toBeLessThan(0.5);
  expect(error([5, 0, 0])).toBeGreaterThan(2 * enough);
  expect(error([16, 6, 5])).toBeGreaterThan(enough);
  expect(error(null)).toBeLessThan(enough);
});
