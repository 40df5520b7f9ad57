import * as fc from "fast-check";
import { expect, test } from "vitest";
import { spreadSample } from "./spread-sample.js";

test("a lone station is taken before a second from a cluster, which may straddle the date line", () => {
  const cluster = Array.from({ length: 100 }, (_, i) => ({ lat: i / 100, lon: i % 2 ? 179.9 : -179.9 }));
  expect(spreadSample([...cluster, { lat: 0, lon: 170 }], 2)).toContainEqual({ lat: 0, lon: 170 });
});

test("the sample is as many distinct places as asked, in their order, even where they coincide", async () => {
  const degrees = fc.option(fc.integer({ min: 0, max: 2 }), { freq: 50 });
  await fc.assert(
    fc.property(fc.array(fc.record({ lat: degrees, lon: degrees })), fc.nat(12), (places, most) => {
      const taken = spreadSample(places, most);
      expect(taken.map((place) => places.indexOf(place))).toEqual(
        places.flatMap((p, i) => (taken.includes(p) ? [i] : [])),
      );
      expect(taken).toHaveLength(Math.min(most, places.length));
    }),
    { seed: 1 },
  );
});
