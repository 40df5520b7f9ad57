import * as fc from "fast-check";
import { expect, test } from "vitest";
import { blocksOf } from "./blocks.js";

test("blocks cover a layout in order, as boxes within the limit", async () => {
  await fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 2 }),
      fc.integer({ min: 0, max: 100 }),
      (shape, most) => {
        const [height, width] = shape.length === 1 ? [1, shape[0]] : shape;
        const blocks = [...blocksOf(shape, most)];
        const covered = [];
        for (const { first, size, start, count } of blocks) {
          const [[row, column], [rows, columns]] =
            shape.length === 1
              ? [
                  [0, ...start],
                  [1, ...count],
                ]
              : [start, count];
          expect([first, size]).toEqual([covered.length, rows * columns]);
          expect(size).toBeLessThanOrEqual(Math.min(Math.max(most, 1), blocks[0].size));
          expect(column + columns).toBeLessThanOrEqual(width);
          for (let i = 0; i < size; i++)
            covered.push((row + Math.floor(i / columns)) * width + column + (i % columns));
        }
        expect(covered).toEqual(Array.from({ length: height * width }, (_, cell) => cell));
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
