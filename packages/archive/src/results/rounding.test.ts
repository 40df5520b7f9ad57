import * as fc from "fast-check";
import { expect, test } from "vitest";
import { roundAll, roundObserved, roundTo } from "./rounding.js";

test("a rounded value is close, prints short, and rounds to itself", async () => {
  await fc.assert(
    fc.property(
      fc.double({ min: -1e30, max: 1e30, noNaN: true }).filter((value) => Math.abs(value) > 1e-300),
      (value) => {
        const rounded = roundTo(value);
        expect(Math.abs(rounded / value - 1)).toBeLessThan(5.1e-10);
        expect(Number(rounded.toPrecision(10))).toBe(rounded);
        expect(roundTo(rounded)).toBe(rounded);
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
});

test("single-precision observations read as they were typed", () => {
  expect([...roundObserved(Float64Array.of(Math.fround(12.3), 12.3456789, Number.NaN))]).toEqual([
    12.3,
    12.3456789,
    Number.NaN,
  ]);
});

test("a whole series is rounded as each of its values would be", async () => {
  const value = fc.oneof(
    fc.double({ min: -1e4, max: 1e4 }),
    fc.double(),
    fc.integer({ min: -9, max: 12 }).map((k) => 10 ** k),
  );
  await fc.assert(
    fc.property(fc.array(value), fc.constantFrom(6, 7, 10), (values, digits) => {
      expect([...roundAll(Float64Array.from(values), digits)]).toEqual(
        values.map((own) => roundTo(own, digits)),
      );
    }),
    { seed: 1 },
  );
});
