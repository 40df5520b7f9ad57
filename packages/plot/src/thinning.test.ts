import * as fc from "fast-check";
import { expect, test } from "vitest";
import { thinnedOrder } from "./thinning.js";

test("thinning keeps the order, the ends and the extremes, within the limit", async () => {
  await fc.assert(
    fc.property(fc.array(fc.integer(), { minLength: 1, maxLength: 500, size: "max" }), (y) => {
      const kept = thinnedOrder(
        y.map((_, i) => -i),
        y,
        40,
      );
      expect(kept.length).toBeLessThanOrEqual(41);
      expect(kept).toEqual(kept.toSorted((a, b) => b - a));
      expect([kept[0], kept.at(-1)]).toEqual([y.length - 1, 0]);
      expect(kept.map((i) => y[i])).toEqual(expect.arrayContaining([Math.min(...y), Math.max(...y)]));
    }),
    { seed: 1 },
  );
});
