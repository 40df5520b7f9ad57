import { expect, test } from "vitest";
import { bSpline, iSpline, mSpline, naturalSpline, periodicSpline, SplineError } from "./index.js";

const x = [5, 1, Number.NaN, 9, 3, 7];

test.each([bSpline, naturalSpline, periodicSpline, mSpline, iSpline])("%o gives df columns", (make) => {
  for (const intercept of [true, false]) expect(make(x, { df: 6, intercept }).df).toBe(6);
});

test("knots go at quantiles of the values within the boundary", () => {
  expect(naturalSpline(x, { df: 4 })).toMatchObject({ knots: [3, 5, 7], boundaryKnots: [1, 9] });
  expect(naturalSpline(x, { df: 2, boundaryKnots: [0, 4] }).knots).toEqual([2]);
});

test("a quantile on the boundary moves inward", () => {
  expect(naturalSpline([0, 0, 0, 0, 8, 9, 10], { df: 3 }).knots).toEqual([1, 8]);
});

test.each([
  [() => bSpline(x, { df: 2 }), /df must be a whole number from 3/],
  [() => bSpline(x, { df: Number.NaN }), /received NaN/],
  [() => bSpline(x, { degree: 1.5 }), /degree/],
  [() => bSpline(x, { df: 7, knots: [4] }), /not both/],
  [() => bSpline(x, { knots: [12] }), /knot 12 is not strictly between/],
  [() => bSpline(x, { knots: [4, 4, 4], degree: 1 }), /more than 2/],
  [() => bSpline(x, { boundaryKnots: [3, 1] }), /smaller first/],
  [() => bSpline([2, 2]), /every value is 2/],
  [() => bSpline([]), /no values/],
  [() => bSpline([0, Infinity]), /infinite/],
  [() => naturalSpline([0, 0, 0, 0, 0, 1], { df: 3 }), /too few different values/],
  [() => periodicSpline(x), /df must be/],
])("refuses bad input %#", (call, message) => {
  expect(call).toThrow(SplineError);
  expect(call).toThrow(message);
});
