import * as fc from "fast-check";
import { expect, test } from "vitest";
import { orderSeries } from "./order-series.js";

test("gives crossed values their mean, and counts the steps", () => {
  const [low, middle, high] = [
    [1, 5, 9, 4, Number.NaN],
    [2, 3, 6, Number.NaN, 7],
    [3, 8, 0, 2, 7],
  ];
  expect(orderSeries([low, middle, high])).toEqual({ steps: 3, largest: 5 });
  expect([low, middle, high]).toEqual([
    [1, 4, 5, 3, Number.NaN],
    [2, 4, 5, Number.NaN, 7],
    [3, 8, 5, 3, 7],
  ]);
});

test("agrees with the max-min formula of isotonic regression", async () => {
  const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
  await fc.assert(
    fc.property(fc.array(fc.integer({ min: -50, max: 50 }), { minLength: 1, maxLength: 6 }), (day) => {
      const series = day.map((value) => [value]);
      orderSeries(series);
      for (const [i, [value]] of series.entries()) {
        const lows = day
          .slice(0, i + 1)
          .map((_, from) => Math.min(...day.slice(i).map((_, k) => mean(day.slice(from, i + k + 1)))));
        expect(value).toBeCloseTo(Math.max(...lows), 12);
        expect(value).toBeGreaterThanOrEqual(series[Math.max(0, i - 1)][0]);
      }
    }),
    { seed: 1 },
  );
});

test("refuses series of different lengths", () => {
  expect(() => orderSeries([[1, 2], [1]])).toThrow("equally long");
});
