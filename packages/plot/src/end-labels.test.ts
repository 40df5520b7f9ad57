import * as fc from "fast-check";
import { expect, test } from "vitest";
import { spread } from "./end-labels.js";

test("labels with room stay put, and two that collide move equally", () => {
  expect(spread([20, 100, 100, 180], 0, 200)).toEqual([20, 93.5, 106.5, 180]);
});

test("labels never overlap or leave the panel", async () => {
  await fc.assert(
    fc.property(fc.array(fc.integer({ min: 0, max: 200 }), { maxLength: 15 }), (wanted) => {
      const heights = spread(
        wanted.sort((a, b) => a - b),
        0,
        200,
      );
      expect(heights.every((at, i) => at >= (i ? heights[i - 1] + 13 - 1e-9 : 0) && at <= 200)).toBe(true);
    }),
    { seed: 1 },
  );
});
