import * as fc from "fast-check";
import { expect, it } from "vitest";
import { rq } from "../rq.js";
import { groupResponse } from "./group.js";

const value = fc.oneof(
  fc.double({ noDefaultInfinity: true }),
  fc.integer({ min: -3, max: 3 }),
  fc.constant(Number.NaN),
);
const table = fc
  .tuple(fc.integer({ min: 1, max: 70 }), fc.oneof(fc.integer({ min: 1, max: 45 }), fc.constant(300)))
  .chain(([rows, repeats]) => {
    const length = Math.min(rows, Math.ceil(600 / repeats)) * repeats;
    return fc.tuple(fc.constant(length / repeats), fc.array(value, { minLength: length, maxLength: length }));
  });
const ofRow = ({ offsets }, array, row) => [...array.subarray(offsets[row], offsets[row + 1])];
const ascending = (a, b) => (a < b ? -1 : Number(a > b));

it.each([Float64Array, Float32Array])("sorts each row's values and leaves out NaN (%o)", async (Type) => {
  const property = fc.property(table, ([rows, values]) => {
    const y = Type.from(values).map((v) => (Math.abs(v) === 1 / 0 ? 3e38 : v + 0));
    const grouped = groupResponse(y, rows);
    for (let row = 0; row < rows; row++) {
      const expected = [...y].filter((v, i) => i % rows === row && !Number.isNaN(v)).sort(ascending);
      expect(ofRow(grouped, grouped.values, row).map((v) => v + 0)).toEqual(expected.map((v) => v + 0));
    }
  });
  await fc.assert(property, { seed: 40, numRuns: 100 });
});

it("keeps each weight with its value, and leaves out those of weight zero", async () => {
  const property = fc.property(table, ([rows, y]) => {
    const grouped = groupResponse(y, rows, { weights: y.map((_, i) => i) });
    for (let row = 0; row < rows; row++) {
      const positions = ofRow(grouped, grouped.weights, row);
      expect(positions.map((i) => y[i])).toEqual(ofRow(grouped, grouped.values, row));
      expect(positions.sort(ascending)).toEqual(
        [...y.keys()].filter((i) => i > 0 && i % rows === row && !Number.isNaN(y[i])),
      );
    }
  });
  await fc.assert(property, { seed: 41, numRuns: 50 });
});

it("refuses a part of a repeat, an infinity, and values out of order", () => {
  expect(() => groupResponse([1, 2, 3], 2)).toThrow(/3 values, which is no whole number of repeats of 2/);
  expect(() => groupResponse([1, 2, -1 / 0, 4], 2)).toThrow(/value 2 is -Infinity/);
  expect(() => groupResponse(Float32Array.of(1, 2, 3, 1 / 0), 2)).toThrow(/value 3 is Infinity/);
  const unsorted = { offsets: Int32Array.of(0, 2), values: Float64Array.of(2, 1) };
  expect(() => rq([[1]], unsorted)).toThrow(/row 0 are not finite and ascending/);
});
