import { readFileSync } from "node:fs";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bSpline, evaluateBasis, iSpline, mSpline, naturalSpline, periodicSpline } from "./index.js";

const reference = JSON.parse(readFileSync(new URL("../fixtures/splines.json", import.meta.url), "utf8"));
const at = (basis, x, derivative = 0) => Array.from(evaluateBasis(basis, [x], { derivative }).data);
const sum = (values) => values.reduce((a, b) => a + b, 0);

function expectClose(actual, expected, tolerance) {
  expect(actual.length).toBe(expected.length);
  expect(Math.max(...expected.map((value, i) => Math.abs(value - actual[i])))).toBeLessThan(tolerance);
}

describe("against R", () => {
  const { x, knots, wideX, days } = reference;
  const index = Array.from({ length: 365 * 121 }, (_, i) => (i % 365) + 1);
  test.each([
    ["bs", bSpline(x, { knots }), x],
    ["bsDf6", bSpline(x, { df: 6 }), x],
    ["nsDf4", naturalSpline(x, { df: 4 }), x],
    ["ns", naturalSpline(wideX, { knots, boundaryKnots: [0, 1] }), wideX],
    ["iSpline", iSpline(x, { knots }), x],
    ["mSpline", mSpline(x, { knots }), x],
    ["periodicDf14", periodicSpline(index, { df: 14 }), days],
  ])("%s", (name, basis, points) => {
    const matrix = evaluateBasis(basis, points);
    expect(matrix.columns).toBe(reference[name][0].length);
    expectClose(matrix.data, reference[name].flat(), 1e-10);
  });
});

describe("properties", () => {
  const knots = fc
    .uniqueArray(fc.integer({ min: 1, max: 19 }), { minLength: 1, maxLength: 7 })
    .map((list) => list.map((k) => k / 20));
  const degree = fc.integer({ min: 1, max: 5 });
  // Points stay clear of the knots, where derivatives jump.
  const point = fc.integer({ min: 0, max: 999 }).map((k) => (k + 0.5) / 1000);
  const family = fc.constantFrom(bSpline, naturalSpline, periodicSpline, mSpline, iSpline);
  const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 200 });

  test("B-splines and periodic splines are not negative and sum to one", async () => {
    await check(fc.constantFrom(bSpline, periodicSpline), knots, degree, point, (make, knots, degree, x) => {
      const row = at(make([0, 1], { knots, degree, intercept: true }), x);
      expect(Math.min(...row)).toBeGreaterThanOrEqual(0);
      expect(sum(row)).toBeCloseTo(1, 12);
    });
  });

  test("periodic splines wrap, smoothly", async () => {
    await check(knots, degree, point, fc.integer({ min: -3, max: 3 }), (knots, degree, x, turns) => {
      const basis = periodicSpline([0, 1], { knots, degree });
      expectClose(at(basis, x + turns), at(basis, x), 1e-11);
      for (let d = 0; d < degree; d++) expectClose(at(basis, 1 - 1e-13, d), at(basis, 0, d), 1e-9 * 40 ** d);
    });
  });

  test("I-splines rise from zero to one, and their slopes are M-splines", async () => {
    await check(knots, degree, point, point, (knots, degree, a, b) => {
      const basis = iSpline([0, 1], { knots, degree });
      const lower = at(basis, Math.min(a, b));
      expect(at(basis, Math.max(a, b)).every((value, j) => value >= lower[j] - 1e-14)).toBe(true);
      for (const x of [-1, 0]) expectClose(at(basis, x), Array(basis.df).fill(0), 1e-14);
      for (const x of [1, 2]) expectClose(at(basis, x), Array(basis.df).fill(1), 1e-14);
      const slopes = mSpline([0, 1], { knots, degree: degree - 1 });
      for (const x of [a, -1, 2]) expectClose(at(basis, x, 1), at(slopes, x), 1e-10);
    });
  });

  test("natural splines are straight from the boundary on", async () => {
    await check(knots, fc.boolean(), (knots, intercept) => {
      const basis = naturalSpline([0, 1], { knots, intercept });
      for (const x of [-2, 0, 1, 3]) expectClose(at(basis, x, 2), Array(basis.df).fill(0), 1e-9);
      const slope = at(basis, 1, 1);
      expectClose(
        at(basis, 3),
        at(basis, 1).map((value, j) => value + 2 * slope[j]),
        1e-10,
      );
    });
  });

  test("derivatives equal differences", async () => {
    await check(family, knots, point, fc.integer({ min: 0, max: 3 }), (make, knots, x, d) => {
      const basis = make([0, 1], { knots });
      const before = at(basis, x - 1e-6, d);
      const slopes = at(basis, x + 1e-6, d).map((value, j) => (value - before[j]) / 2e-6);
      expectClose(at(basis, x, d + 1), slopes, 1e-6 * 30 ** (d + 1));
    });
  });

  test("a basis survives JSON", async () => {
    await check(family, knots, (make, knots) => {
      const basis = make([-0, 1], { knots });
      expect(JSON.parse(JSON.stringify(basis))).toEqual(basis);
    });
  });
});

test("B-splines continue their end pieces beyond the boundary", () => {
  // With no interior knots they are the Bernstein polynomials.
  expectClose(at(bSpline([0, 1], { intercept: true }), 2), [-1, 6, -12, 8], 1e-12);
});

test("NaN gives a row of NaN; other bad input is refused", () => {
  const basis = bSpline([0, 1]);
  expect(at(basis, Number.NaN)).toEqual([Number.NaN, Number.NaN, Number.NaN]);
  expect(() => at(basis, Infinity)).toThrow(/Point 0 .* Infinity/);
  expect(() => at(basis, 0, -1)).toThrow(/derivative/);
  expect(() => evaluateBasis(basis, 0.5)).toThrow(/array of numbers/);
  expect(() => at({ ...basis, df: 9 }, 0)).toThrow(/not a spline basis/);
});
