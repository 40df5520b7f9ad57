import * as fc from "fast-check";
import { expect, test } from "vitest";
import { ranksAmong, sorted } from "./ranks.js";

const value = fc.oneof(fc.integer({ min: -5, max: 5 }), fc.double({ min: 1e-3, max: 1e6, noNaN: true }));
const values = fc.array(value, { size: "large" }).map((list) => Float64Array.from(list));

test("sorting by ranges gives the order of a plain sort", async () => {
  await fc.assert(
    fc.property(values, (own) => void expect(sorted(own)).toEqual(own.toSorted())),
    { seed: 1 },
  );
});

test("a value's rank is the number of knots below it", async () => {
  await fc.assert(
    fc.property(values, values, (knots, probes) => {
      const rankOf = ranksAmong(knots.sort());
      return [...probes, ...knots, -Infinity, Infinity].every(
        (x) => rankOf(x) === knots.filter((knot) => knot < x).length,
      );
    }),
    { seed: 1 },
  );
});
