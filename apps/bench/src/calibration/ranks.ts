import { type BayesFit, type Draws, qregSpline } from "@tauline/bayes";
import { drawHullTruth } from "./hull-prior.js";
import { drawTruth, type Model, seededUniform, type Truth, trueEffects, type Uniform } from "./simulate.js";

export interface Scenario {
  readonly name: string;
  readonly model: Model;
  readonly columns: number;
  readonly rows: number;
  /** If given, rows are in turn observed, rounded to this width, censored below 0 and censored above 0. */
  readonly censorWidth?: number;
  /** Where the usual burn-in and thinning would leave the draws correlated, which piles ranks at both ends. */
  readonly sweeps?: { readonly burn: number; readonly thin: number };
}

/** 19 draws give 20 possible ranks, counted in 10 bins. */
const DRAWS = 19;
export const BINS = 10;
const LEVELS = [0.02, 0.5, 0.98];

/** At this scale the floor of 0.001 is an ordinary increment, so every regime of the constraint occurs often. */
const BASE: Model = {
  order: "box",
  knotsInter: [0.5],
  pareto: true,
  varyingEffect: 2,
  qLow: 0.1,
  qHigh: 0.9,
  sigA: 3,
  sigB: 1e4,
  muVar: 4e-5,
  cbfVar: 1e-4,
  tailMean: -1.2,
  tailVar: 0.4,
};

/** The defaults of `bayesRegression`. Its scaling depends on the responses, so the model is fitted unscaled. */
const HULL: Model = {
  ...BASE,
  order: "hull",
  knotsInter: [0.03, 0.15, 0.5, 0.85, 0.97],
  varyingEffect: 4,
  qLow: 0.01,
  qHigh: 0.99,
  sigA: 1,
  sigB: 1,
  muVar: 10,
  cbfVar: 1000,
};

export const SCENARIOS: readonly Scenario[] = [
  { name: "Pareto tails", model: BASE, columns: 2, rows: 20 },
  { name: "censored, one fixed effect", model: BASE, columns: 3, rows: 16, censorWidth: 0.004 },
  {
    name: "exponential tails, three knots",
    model: { ...BASE, knotsInter: [0.1, 0.5, 0.9], pareto: false, varyingEffect: 3, qLow: 0.01, qHigh: 0.99 },
    columns: 3,
    rows: 30,
  },
  { name: "hull, default prior", model: HULL, columns: 4, rows: 15, sweeps: { burn: 600, thin: 100 } },
  {
    name: "hull, censored, one fixed effect",
    model: {
      ...HULL,
      knotsInter: [0.5],
      varyingEffect: 3,
      qLow: 0.1,
      qHigh: 0.9,
      sigA: 3,
      muVar: 2,
      cbfVar: 50,
    },
    columns: 4,
    rows: 12,
    censorWidth: 5,
  },
];

/** For each quantity, how many of the replicates' true values fell in each tenth of the posterior. */
export function countRanks(
  scenario: Scenario,
  replicates: number,
  burn: number,
  thin: number,
): Map<string, number[]> {
  const { model, columns, rows, censorWidth } = scenario;
  const uniform = seededUniform(rows);
  const counts = new Map<string, number[]>();
  for (let seed = 0; seed < replicates; seed++) {
    // The hull's prior depends on the design, and the box's does not.
    const boxTruth = model.order === "box" ? drawTruth(model, columns, uniform) : undefined;
    const x = Array.from({ length: rows }, () =>
      Array.from({ length: columns }, (_, p) => (p === 0 ? 1 : 2 * uniform() - 1)),
    );
    const truth = boxTruth ?? drawHullTruth(model, x, uniform);
    const y = x.map((row) =>
      trueEffects(model, truth, uniform()).reduce((sum, effect, p) => sum + effect * row[p], 0),
    );
    const { response, ...censoring } = censorWidth === undefined ? { response: y } : censor(y, censorWidth);
    const fit = qregSpline(x, response, {
      ...model,
      ...censoring,
      tau: LEVELS,
      burn,
      thin,
      iters: DRAWS * thin,
      seed,
      tuningTheta: model.muVar,
    });
    for (const [name, value, draws] of quantities(model, truth, fit)) {
      const bins = counts.get(name) ?? new Array<number>(BINS).fill(0);
      bins[rankOf(value, draws, uniform) >> 1]++;
      counts.set(name, bins);
    }
  }
  return counts;
}

function censor(y: number[], width: number): Record<"response" | "status" | "yLow" | "yHigh", number[]> {
  const status = y.map((value, i) => [0, 3, value < 0 ? 1 : 0, value > 0 ? 2 : 0][i % 4]);
  const yLow = y.map((value) => width * Math.floor(value / width));
  const response = y.map((value, i) => (status[i] === 0 ? value : 0));
  return { response, status, yLow, yHigh: yLow.map((low) => low + width) };
}

function* quantities(model: Model, truth: Truth, fit: BayesFit): Generator<[string, number, Float64Array]> {
  const entry = ({ data }: Draws, at: number): Float64Array =>
    data.filter((_, k) => k % (data.length / DRAWS) === at);
  const columns = truth.mu.length;
  for (let p = 0; p < columns; p++) {
    for (const tau of LEVELS)
      yield [
        `beta${p}(${tau})`,
        trueEffects(model, truth, tau)[p],
        entry(fit.q, fit.tau.indexOf(tau) * columns + p),
      ];
    if (p >= model.varyingEffect) continue;
    for (const [m, value] of truth.theta[p].entries())
      yield [`theta[${m},${p}]`, value, entry(fit.theta, m * columns + p)];
    yield [`mu${p}`, truth.mu[p], entry(fit.postMu, p)];
    yield [`lambda${p}`, truth.lambda[p], entry(fit.postSigma2, p)];
    if (model.order === "box") yield [`rho${p}`, truth.rho[p], entry(fit.postRho, p)];
  }
  if (model.pareto) yield ["xiLow", truth.xi[0], fit.postXiLow];
  if (model.pareto) yield ["xiHigh", truth.xi[1], fit.postXiHigh];
}

/** Ties, which the zeros and the floor make common, are broken at random. */
function rankOf(value: number, draws: Float64Array, uniform: Uniform): number {
  const tied = draws.filter((draw) => draw === value).length;
  return draws.filter((draw) => draw < value).length + Math.ceil(uniform() * (tied + 1)) - 1;
}

/** The p-value of Pearson's test that 10 bins are equally likely. */
export function uniformityP(bins: number[]): number {
  const expected = bins.reduce((a, b) => a + b) / BINS;
  const half = bins.reduce((sum, count) => sum + (count - expected) ** 2 / expected, 0) / 2;
  // The series of the lower incomplete gamma function, at shape 9/2.
  let below = 0;
  for (
    let k = 0, term = (half ** 4.5 * Math.exp(-half)) / 52.34277778455352;
    k < 2000;
    k++, term *= half / (4.5 + k)
  )
    below += term;
  return half > 500 ? 0 : Math.max(1 - below, 0);
}
