import * as fc from "fast-check";
import { expect, test } from "vitest";
import { between } from "../../test/cases.js";
import { readDesign, readResponse } from "../input/data.js";
import { readSettings } from "../input/settings.js";
import { Random } from "../numerics/random.js";
import { createBasis } from "./basis.js";
import { HullMap, TAIL_WEIGHTS } from "./hull-map.js";
import { HullPrior } from "./hull-prior.js";
import { Likelihood } from "./likelihood.js";

const settings = readSettings({ order: "hull", knotsInter: [0.2, 0.6], varyingEffect: 3 }, 4);
const basis = createBasis(settings);
const normals = (random, length, sd) => Float64Array.from({ length }, () => sd * random.normal());
const anyRows = fc.array(fc.tuple(fc.constant(1), between(-1, 9), between(-2, 2), between(-2, 2)), {
  minLength: 1,
  maxLength: 40,
  size: "max",
});

test("slopes are shrunk by the tightest row's reach, so every increment is positive at every row", async () => {
  const property = fc.property(anyRows, fc.nat(), fc.constantFrom(0.1, 3, 100), (x, seed, sd) => {
    const random = new Random(seed, 0);
    const map = new HullMap(basis, readDesign(x), settings);
    const theta = new Float64Array(4 * basis.size);
    // A search starts from the last one's rows, so each map is used several times.
    for (let turn = 0; turn < 3; turn++) {
      const shared = normals(random, 4, sd).with(0, 0);
      const star = normals(random, theta.length + TAIL_WEIGHTS, 1).map(
        (z, at) => z + (at < theta.length ? shared[at % 4] : 0),
      );
      map.apply(star, theta);
      for (let at = 4; at < theta.length; at += 4) {
        const reach = Math.max(0, ...x.map(([, a, b]) => -(a * star[at + 1] + b * star[at + 2]) / 10));
        expect(theta[at + 1] / theta[at] / (star[at + 1] / 10 / (1 + reach))).toBeCloseTo(1, 5);
        expect(x.every(([, a, b]) => theta[at] + a * theta[at + 1] + b * theta[at + 2] > 0)).toBe(true);
        expect(theta[at + 3]).toBe(0);
      }
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test("an increment whose rounding would swamp the responses has no likelihood", () => {
  const data = readResponse(readDesign([[1, 0, 0, 0]]), [3], {});
  const theta = new Float64Array(4 * basis.size);
  const star = new Float64Array(theta.length + TAIL_WEIGHTS).with(4, 190);
  new HullMap(basis, data, settings).apply(star, theta);
  expect(new Likelihood(basis, data).evaluate(theta, new Float64Array(2))).toBeNaN();
});

test("the gradients through the map and of the prior match finite differences", async () => {
  const property = fc.property(anyRows, fc.nat(), (x, seed) => {
    const random = new Random(seed, 0);
    const map = new HullMap(basis, readDesign(x), settings);
    const prior = new HullPrior(basis.size, 4, settings);
    const theta = new Float64Array(4 * basis.size);
    const star = normals(random, theta.length + TAIL_WEIGHTS, 1);
    const weights = normals(random, star.length, 0.1);
    const value = (point) => {
      map.apply(point, theta);
      return theta.reduce((sum, entry, at) => sum + entry * weights[at], prior.integrated(point));
    };
    const gradient = weights.slice();
    value(star);
    map.pullBack(theta, gradient);
    const total = gradient.map((entry, at) => entry + prior.gradient(star, at));
    for (const at of star.keys()) {
      if (at > 3 && at % 4 === 3) continue;
      const slope = (value(star.with(at, star[at] + 1e-6)) - value(star.with(at, star[at] - 1e-6))) / 2e-6;
      expect(Math.abs(total[at] - slope) / (1 + Math.abs(slope))).toBeLessThan(1e-5);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 15 });
});
