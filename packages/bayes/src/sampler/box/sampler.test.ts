import { describe, expect, test } from "vitest";
import { entry, mean, ozone, quantileAt } from "../../../test/cases.js";
import { readDesign, readResponse } from "../../input/data.js";
import { readSettings } from "../../input/settings.js";
import { createBasis } from "../../model/basis.js";
import { INSIDE } from "../../model/constraint.js";
import { Random } from "../../numerics/random.js";
import { diagnose } from "../../posterior/diagnostics.js";
import { moments } from "../../posterior/summary.js";
import { qregSpline } from "../../qreg-spline.js";
import { BoxSampler } from "./sampler.js";

/** Puts an exact draw from the prior into the state. */
function drawPrior(state, settings, random) {
  const { size, columns, prior, current } = state;
  for (let p = 0; p < columns; p++) {
    prior.mu[p] = Math.sqrt(settings.muVar) * random.normal();
    prior.lambda[p] = settings.sigB * random.gamma(settings.sigA)();
    prior.rho[p] = random.uniform();
    current.star[p] = Math.sqrt(settings.cbfVar) * random.normal();
    let z = random.normal();
    for (let m = 1; m < size; m++) {
      current.star[m * columns + p] = p < state.varying ? prior.mu[p] + z / Math.sqrt(prior.lambda[p]) : 0;
      z = prior.rho[p] * z + Math.sqrt(1 - prior.rho[p] ** 2) * random.normal();
    }
  }
  for (const side of [0, 1])
    state.xi[side] = Math.exp(settings.tailMean + Math.sqrt(settings.tailVar) * random.normal());
  state.constrain(current);
}

// Parameters from the prior, with data from the model, are an exact draw from those data's posterior. A right move
// leaves that distribution alone, so no statistic may drift under it, however badly its proposals were tuned.
describe("each move keeps the posterior", () => {
  const settings = readSettings(
    {
      knotsInter: [],
      varyingEffect: 3,
      qLow: 0.2,
      qHigh: 0.8,
      sigA: 2,
      sigB: 3e4,
      muVar: 3e-5,
      cbfVar: 2e-5,
      burn: 1500,
    },
    4,
  );
  const basis = createBasis(settings);
  const x = [
    [1, -1, 0.5, 0.2],
    [1, 0.8, 1, -0.6],
    [1, 0.1, -0.9, 0.9],
  ];
  const data = readResponse(readDesign(x), [0, 0.012, 0], {
    status: [0, 0, 3],
    yLow: [0, 0, 0],
    yHigh: [0, 0, 0.01],
  });
  const sampler = new BoxSampler(basis, data, settings, 0);
  const { state } = sampler;
  for (let sweep = 0; sweep <= settings.burn; sweep++) sampler.sweep();

  const statistics = ({ current, prior, xi }) => [
    current.logLikelihood,
    ...[
      current.star,
      current.star.map(Math.abs),
      prior.mu,
      prior.mu.map(Math.abs),
      prior.lambda.map(Math.log),
      prior.rho,
      xi,
    ].flatMap((values) => [...values]),
    ...[0, 1, 2].flatMap((regime) => [...current.regime].map((own) => Number(own === regime))),
  ];

  test.each(sampler.moves.map((move) => [move.constructor.name, move]))("%s", (_, move) => {
    const random = new Random(7, 0);
    const replicates = 4000;
    const changes = statistics(state).map(() => new Float64Array(replicates));
    for (let replicate = 0; replicate < replicates; replicate++) {
      drawPrior(state, settings, random);
      for (const [i, row] of x.entries()) {
        const y = quantileAt({ basis, theta: state.current.theta, xi: state.xi, x: row }, random.uniform());
        data.low[i] = i < 2 ? y : Math.floor(100 * y) / 100;
        data.high[i] = i < 2 ? y : data.low[i] + 0.01;
      }
      state.current.logLikelihood = state.likelihood.evaluate(state.current.theta, state.xi);
      const before = statistics(state);
      for (let turn = 0; turn < 3; turn++) move.run();
      for (const [k, value] of statistics(state).entries()) changes[k][replicate] = value - before[k];
    }
    const moved = changes.filter((values) => values.filter((value) => value !== 0).length > 100).map(moments);
    expect(moved.length).toBeGreaterThan(20);
    for (const { mean, sd } of moved) expect(Math.abs(mean / sd) * Math.sqrt(replicates)).toBeLessThan(4);
  });
});

test.each([
  ["default", {}],
  ["other", { sigA: 3, sigB: 2, muVar: 2, cbfVar: 5, tailMean: -0.5, tailVar: 0.1 }],
])("with no data, the %s prior comes back", (_, options) => {
  const x = { rows: 0, columns: 2, data: [] };
  const fit = qregSpline(x, [], { ...options, knotsInter: [0.5], tau: [0.5], burn: 500, iters: 6000 });
  const { settings } = fit;
  const { state } = new BoxSampler(createBasis(settings), readResponse(readDesign(x), [], {}), settings, 0);
  const random = new Random(3, 0);
  const direct = Array.from({ length: 10_000 }, () => {
    drawPrior(state, settings, random);
    return [state.current.theta, state.prior.mu, state.prior.lambda, state.prior.rho, state.xi].flatMap(
      (values) => [...values],
    );
  });
  const sampled = [fit.theta, fit.postMu, fit.postSigma2, fit.postRho].flatMap((draws) =>
    Array.from({ length: draws.data.length / fit.iters }, (_, at) => entry(draws, at)),
  );
  for (const [k, draws] of [...sampled, fit.postXiLow, fit.postXiHigh].entries()) {
    const exact = Float64Array.from(direct, (values) => values[k]).sort();
    for (const limit of [1000, 5000, 9000].map((place) => exact[place])) {
      const below = draws.map((value) => Number(value <= limit));
      const error = Math.hypot(diagnose([below]).mcse || 0, 0.005);
      expect(error).toBeLessThan(0.03);
      expect(Math.abs(mean(below) - mean(exact.map((value) => Number(value <= limit))))).toBeLessThan(
        4 * error,
      );
    }
  }
});

test("nothing adapts after the burn-in", () => {
  const settings = readSettings({ burn: 200 }, 2);
  const sampler = new BoxSampler(
    createBasis(settings),
    readResponse(readDesign(ozone.X), ozone.y, {}),
    settings,
    0,
  );
  const tuning = () =>
    sampler.moves.map(({ coefficients, tails, step, shifts, scales, rate, metric, sketch }) =>
      structuredClone([
        ...[coefficients, tails, step, shifts, scales].map((steps) => steps?.size),
        rate,
        metric?.information,
        metric?.linear,
        sketch?.entries,
      ]),
    );
  const start = tuning();
  for (let sweep = 0; sweep < 200; sweep++) sampler.sweep();
  const tuned = tuning();
  for (let sweep = 0; sweep < 300; sweep++) sampler.sweep();
  expect(tuned).not.toEqual(start);
  expect(tuning()).toEqual(tuned);
  expect(sampler.state.current.regime).toContain(INSIDE);
});
