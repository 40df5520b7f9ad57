// The prior of the hull, written from docs/methods/bayes.md and sharing no code with the sampler.
import { evaluateBasis, iSpline } from "@tauline/splines";
import { drawGamma, drawNormal, drawTailShapes, type Model, type Truth, type Uniform } from "./simulate.js";

export function drawHullTruth(model: Model, x: number[][], uniform: Uniform): Truth {
  const { knotsInter, varyingEffect, muVar, sigA, sigB, cbfVar } = model;
  const normal = (variance: number): number => Math.sqrt(variance) * drawNormal(uniform);
  const slopeVariance = (u: number): number => (u < 0.5 ? 0.4 : u < 0.95 ? 20 : 1000);
  const mu = x[0].map((_, p) => normal(muVar * (p === 0 ? 4 : slopeVariance(uniform()))));
  const lambda = mu.map((_, p) =>
    drawGamma(sigA, sigB * (p === 0 ? 1 : ((varyingEffect - 1) / 2.5) ** 2), uniform),
  );
  const rho = 0.2 ** (1 / (knotsInter.length + 2));
  const [gLow, gHigh] = [normal(0.5), normal(0.5)];
  const theta = mu.map(() => [normal(cbfVar)]);

  const knots = [0, 0, 0, ...knotsInter, 1, 1, 1];
  const atMedian = evaluateBasis(iSpline([0, 1], { knots: knotsInter }), [0.5]).data;
  let z = mu.map(() => normal(1));
  for (const [m, weight] of atMedian.entries()) {
    const star = z.map((value, p) => (p < varyingEffect ? mu[p] + value / Math.sqrt(lambda[p]) : 0));
    const own = knots.slice(m, m + 4);
    const t = own.reduce((a, b) => a + b) / 4;
    const logistic = (5.83 * (own[3] - own[0])) / (3 * t * (1 - t));
    const increment = logistic * ((2 * t) ** -gLow * (2 - 2 * t) ** -gHigh * Math.exp(star[0] / 4) + 1e-6);
    const v = star.map((value, p) => (p === 0 ? 0 : value / 10));
    const reach = Math.max(0, ...x.map((row) => -row.reduce((sum, value, p) => sum + value * v[p], 0)));
    for (const [p, column] of theta.entries()) {
      column.push(p === 0 ? increment : (increment * v[p]) / (1 + (1 + 1e-6) * reach));
      column[0] -= weight * column[m + 1];
    }
    z = z.map((value) => rho * value + normal(1 - rho * rho));
  }
  return { theta, mu, lambda, rho: mu.map(() => rho), xi: drawTailShapes(model, uniform) };
}
