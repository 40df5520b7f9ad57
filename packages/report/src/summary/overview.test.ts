import * as fc from "fast-check";
import { expect, test } from "vitest";
import { sampleMap } from "./overview.js";

const grid = (rows, columns) => ({
  kind: "grid" as const,
  lat: Array.from({ length: rows }, (_, i) => i),
  lon: Array.from({ length: columns }, (_, j) => j),
});

test("a grid is whole up to 10,000 cells, and past that an even sample of its own cells", async () => {
  await fc.assert(
    fc.property(fc.integer({ min: 1, max: 721 }), fc.integer({ min: 1, max: 1440 }), (rows, columns) => {
      const sample = sampleMap(grid(rows, columns), () => true);
      expect(sample.indices.length).toBeLessThanOrEqual(10_000);
      expect(sample.indices.length).toBeGreaterThanOrEqual(rows * columns <= 10_000 ? rows * columns : 2500);
      const expected = sample.grid?.lat.flatMap((row) =>
        sample.grid?.lon.map((column) => row * columns + column),
      );
      expect(String(sample.indices)).toBe(String(expected));
    }),
    { seed: 1, numRuns: 50 },
  );
});

test("the few fitted cells of a masked grid are found between the sampled rows", () => {
  expect(sampleMap(grid(300, 300), (index) => index === 301)).toEqual({ indices: [301], grid: null });
});
