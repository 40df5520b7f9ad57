import * as fc from "fast-check";
import { expect, test } from "vitest";
import { anyModel, between, quantileAt } from "../../test/cases.js";
import { Likelihood } from "./likelihood.js";

const check = (property) => fc.assert(property, { seed: 1, numRuns: 100 });
const level = between(0.0005, 0.9995);

function likelihoodOf({ basis, x }, low, high = low) {
  const rows = low.length;
  return new Likelihood(basis, {
    rows,
    columns: 3,
    x: Float64Array.from(low.flatMap(() => x)),
    low: Float64Array.from(low),
    high: Float64Array.from(high),
  });
}

function values(model, low, high = low) {
  const pointwise = new Float64Array(low.length);
  likelihoodOf(model, low, high).evaluate(model.theta, model.xi, null, pointwise);
  return pointwise.map(Math.exp);
}

test("F(Q(tau)) = tau, for each kind of censoring", async () => {
  await check(
    fc.property(anyModel, level, between(0.01, 0.99), (model, tau, share) => {
      const [low, high] = [share * tau, tau].map((at) => quantileAt(model, at));
      const [below, above, within] = values(model, [-Infinity, high, low], [high, Infinity, high]);
      expect(below).toBeCloseTo(tau, 9);
      expect(above).toBeCloseTo(1 - tau, 9);
      expect(within).toBeCloseTo(tau - share * tau, 9);
    }),
  );
});

test("the density is 1 / Q'(tau)", async () => {
  await check(
    fc.property(anyModel, level, (model, tau) => {
      const slope = (quantileAt(model, tau + 1e-8) - quantileAt(model, tau - 1e-8)) / 2e-8;
      expect(values(model, [quantileAt(model, tau)])[0] * slope).toBeCloseTo(1, 3);
    }),
  );
});

test("the density is continuous at both thresholds", async () => {
  await check(
    fc.property(anyModel, (model) => {
      for (const threshold of [model.qLow, model.qHigh]) {
        const [left, at, right] = values(
          model,
          [-1e-10, 0, 1e-10].map((step) => quantileAt(model, threshold + step)),
        );
        expect(left / at).toBeCloseTo(1, 5);
        expect(right / at).toBeCloseTo(1, 5);
      }
    }),
  );
});

test("the density integrates to one", async () => {
  // Simpson's rule, on a grid of y that leaves out 1e-7 of each tail.
  const property = fc.property(anyModel, (model) => {
    const grid = Array.from({ length: 3201 }, (_, k) => quantileAt(model, 1 / (1 + Math.exp(16 - k / 100))));
    const ends = values(model, grid);
    const middles = values(
      model,
      grid.slice(1).map((y, k) => (y + grid[k]) / 2),
    );
    const total = middles.reduce(
      (sum, middle, k) => sum + ((grid[k + 1] - grid[k]) * (ends[k] + 4 * middle + ends[k + 1])) / 6,
      0,
    );
    expect(total).toBeCloseTo(1, 3);
  });
  await fc.assert(property, { seed: 1, numRuns: 25 });
});

test("the value does not depend on where the last search ended", async () => {
  await check(
    fc.property(
      anyModel,
      fc.array(level, { minLength: 30, maxLength: 30 }),
      between(-0.3, 0.3),
      (model, levels, shift) => {
        const likelihood = likelihoodOf(
          model,
          levels.map((tau) => quantileAt(model, tau)),
        );
        for (let pass = 0; pass < 3; pass++) likelihood.evaluate(model.theta, model.xi);
        const settled = likelihood.evaluate(model.theta, model.xi);
        likelihood.evaluate(
          model.theta.map((value, at) => (at === 0 ? value + shift : value)),
          model.xi,
        );
        expect(likelihood.evaluate(model.theta, model.xi)).toBeCloseTo(settled, 6);
      },
    ),
  );
});

test("the gradient matches differences, for observed and censored rows", async () => {
  await check(
    fc.property(anyModel, fc.integer({ min: 0, max: 999 }), (model, k) => {
      // Off the thresholds, where the log density has a kink.
      const tau = (k + 0.5) / 1000;
      const [low, y] = [tau / 2, tau].map((at) => quantileAt(model, at));
      const likelihood = likelihoodOf(model, [y, -Infinity, y, low], [y, y, Infinity, y]);
      const gradient = new Float64Array(model.theta.length);
      likelihood.evaluate(model.theta, model.xi, gradient);
      const size = Math.max(1, ...gradient.map(Math.abs));
      const step = 1e-4 / size;
      for (const [at, slope] of gradient.entries()) {
        const [down, up] = [-step, step].map((change) =>
          likelihood.evaluate(model.theta.with(at, model.theta[at] + change), model.xi),
        );
        expect(Math.abs((up - down) / (2 * step) - slope) / size).toBeLessThan(1e-3);
      }
    }),
  );
});

test("a value a million scales into an exponential tail keeps a finite log-likelihood", async () => {
  const [model] = await fc.sample(anyModel, { seed: 1, numRuns: 1 });
  const far = likelihoodOf(model, [1e6, -1e6, 1e6, -Infinity, 1e6], [1e6, -1e6, Infinity, -1e6, 2e6]);
  const total = far.evaluate(model.theta, new Float64Array(2));
  expect(total).toBeLessThan(-1e5);
  expect(total).toBeGreaterThan(-Infinity);
});
