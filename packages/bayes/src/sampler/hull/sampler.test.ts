import { expect, test } from "vitest";
import { ozone, quantileAt, regression } from "../../../test/cases.js";
import { planRun } from "../../input/plan.js";
import { createBasis } from "../../model/basis.js";
import { Random } from "../../numerics/random.js";
import { moments } from "../../posterior/summary.js";
import { bayesRegression } from "../../qreg-spline.js";
import { HullSampler } from "./sampler.js";

const nine = regression("nine-predictors.csv");

test("with nine predictors, the intervals allow for the true tail slopes", () => {
  const fit = bayesRegression(nine.x, nine.y, { burn: 150, iters: 850, tau: [0.05, 0.95] });
  for (const [t, truth] of [
    [1, 1.18],
    [2, 2.82],
  ]) {
    expect(fit.qLower[t][1]).toBeLessThan(truth);
    expect(fit.qUpper[t][1]).toBeGreaterThan(truth);
  }
});

test("on those data the box warns that it zeroes the slopes", () => {
  const { warnings } = bayesRegression(nine.x, nine.y, { order: "box", burn: 100, iters: 40, tau: [0.5] });
  expect(warnings[0].code).toBe("zeroed-slopes");
});

// Parameters from the prior, with data from the model, are an exact draw from those data's posterior.
test("a sweep keeps the posterior, however it was tuned", () => {
  const x = [
    [1, -1, 0.5, 0.2],
    [1, 2, 1, -0.6],
    [1, 0.1, -0.9, 0.9],
  ];
  const options = {
    order: "hull",
    knotsInter: [],
    varyingEffect: 3,
    qLow: 0.2,
    qHigh: 0.8,
    muVar: 2,
    cbfVar: 50,
    burn: 100,
  };
  const { data, settings } = planRun(x, [0, 9, -5], options, false);
  const basis = createBasis(settings);
  const sampler = new HullSampler(basis, data, settings, 0);
  for (let sweep = 0; sweep <= settings.burn; sweep++) sampler.sweep();
  const { state } = sampler;
  const { prior, xi } = state;
  const statistics = () => {
    const values = [...state.current.star, ...prior.mu, ...prior.lambda.map(Math.log)];
    return [state.current.logLikelihood, ...values, ...values.map(Math.abs)];
  };

  const random = new Random(7, 0);
  const replicates = 2000;
  const changes = statistics().map(() => new Float64Array(replicates));
  for (let replicate = 0; replicate < replicates; replicate++) {
    const { star, theta } = state.current;
    for (let p = 0; p < 4; p++) {
      const u = random.uniform();
      prior.mu[p] = Math.sqrt(2 * (p === 0 ? 4 : u < 0.5 ? 0.4 : u < 0.95 ? 20 : 1000)) * random.normal();
      prior.lambda[p] = -Math.log(random.uniform()) * [1, 0.64, 0.64, 1][p];
      star[p] = Math.sqrt(50) * random.normal();
      for (
        let m = 1, z = random.normal();
        m < 4 && p < 3;
        m++, z = Math.sqrt(0.2) * z + Math.sqrt(0.8) * random.normal()
      )
        star[4 * m + p] = prior.mu[p] + z / Math.sqrt(prior.lambda[p]);
    }
    for (const at of [16, 17]) star[at] = Math.sqrt(0.5) * random.normal();
    for (const side of [0, 1]) xi[side] = Math.exp(-1.2 + Math.sqrt(0.4) * random.normal());
    state.constrain(state.current);
    // The prior leaves out increments that outgrow the arithmetic, so such a draw is made again.
    if (Number.isNaN(theta[0])) {
      replicate--;
      continue;
    }
    data.low.set(x.map((row) => quantileAt({ basis, theta, xi, x: row }, random.uniform())));
    data.high.set(data.low);
    state.current.logLikelihood = state.likelihood.evaluate(theta, xi);
    const before = statistics();
    for (let turn = 0; turn < 2; turn++) sampler.sweep();
    for (const [k, value] of statistics().entries()) changes[k][replicate] = value - before[k];
  }
  // The last tail weight moves only when a trajectory is accepted.
  expect(changes[18].filter((change) => change !== 0).length).toBeGreaterThan(replicates / 4);
  for (const { mean, sd } of changes.map(moments))
    expect(Math.abs(mean) * Math.sqrt(replicates)).toBeLessThanOrEqual(4 * sd);
});

test("nothing adapts after the burn-in", () => {
  const { data, settings } = planRun(ozone.X, ozone.y, { burn: 50 }, true);
  const sampler = new HullSampler(createBasis(settings), data, settings, 0);
  const [hamiltonian, reach, { columnMoves }, singles] = sampler.moves;
  const tuningAfter = (sweeps) => {
    for (let sweep = 0; sweep < sweeps; sweep++) sampler.sweep();
    const sizes = [hamiltonian.step, reach.step, columnMoves.scales, singles.coefficients, singles.tails].map(
      ({ size }) => size,
    );
    return structuredClone([hamiltonian.information, ...sizes]);
  };
  const [start, tuned, later] = [0, 50, 50].map(tuningAfter);
  expect(tuned).not.toEqual(start);
  expect(later).toEqual(tuned);
});
