import { expect, test } from "vitest";
import { constrainRow, FLOORED, INSIDE, OUTSIDE } from "./constraint.js";

test.each([
  [[3, 1, -2], [3, 1, -2], INSIDE],
  [[3, 1, -2.5], [3, 0, 0], OUTSIDE],
  [[0.0002, 0, 0], [0.0002, 0, 0], INSIDE],
  [[-3, 1, 1], [0.001, 0, 0], FLOORED],
  [[-3, 0.0005, -0.0004], [0.001, 0.0005, -0.0004], FLOORED],
])("theta* of %j gives %j", (star, expected, regime) => {
  const theta = new Float64Array(3).fill(9);
  expect(constrainRow(Float64Array.from(star), theta, 0, 3)).toBe(regime);
  expect([...theta]).toEqual(expected);
});
