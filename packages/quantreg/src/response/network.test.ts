import * as fc from "fast-check";
import { expect, it } from "vitest";
import { randomSource } from "../../test/problems.js";
import { groupByBuckets } from "./buckets.js";
import { groupByNetwork } from "./network.js";

it.each([Float32Array, Float64Array])("gives what the TypeScript path gives (%o)", async (Type) => {
  const size = (max) => fc.integer({ min: 1, max });
  const property = fc.property(fc.nat(), size(300), fc.oneof(size(45), size(256)), (seed, rows, repeats) => {
    const { uniform, normal } = randomSource(seed);
    const y = Type.from({ length: rows * repeats }, () => {
      const kind = uniform();
      return kind < 0.1 ? Number.NaN : kind < 0.4 ? Math.round(normal()) + 0 : normal() / normal();
    });
    const [network, buckets] = [groupByNetwork, groupByBuckets].map((group) =>
      group(y, rows, new Float64Array(y.length)),
    );
    expect(network.offsets).toEqual(buckets.offsets);
    expect(network.values.findIndex((value, i) => value !== buckets.values[i])).toBe(-1);
  });
  await fc.assert(property, { seed: 128, numRuns: 100 });
});

it("declines too many repeats and infinite values, and is sound afterwards", () => {
  const out = new Float64Array(257);
  expect(groupByNetwork(new Float64Array(257), 1, out)).toBeUndefined();
  expect(groupByNetwork(Float64Array.of(1, 2, 3, 1 / 0), 2, out)).toBeUndefined();
  expect([...groupByNetwork(Float64Array.of(2, Number.NaN, 1), 1, out).values]).toEqual([1, 2]);
});
