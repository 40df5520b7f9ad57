import { doubles } from "@tauline/quantreg/internal/matrix-products";
import { factorDefinite, solve, solveLower } from "@tauline/quantreg/internal/numerics";
import { Recent } from "../../recent.js";
import { ANNUAL_CURVE } from "../priors.js";
import { placeAmongKnots } from "../trend-columns.js";
import { byYear, type Cells } from "./cells.js";
import { copyOf, dot, plusScaled } from "./vectors.js";

/** The penalties that are tried, as logarithms of a multiple of the weight at one knot. */
const LOG_PENALTIES: readonly number[] = Array.from({ length: 15 }, (_, k) => k - 3);

/** The posterior of the smooth curve behind the annual means. */
export interface AnnualCurve {
  /** The posterior mean at each knot. */
  readonly mean: Float64Array;
  /** The posterior variance of a weighted sum of the knots' values. */
  varianceOf(weights: Float64Array): number;
}

interface Candidate {
  readonly logEvidence: number;
  readonly mean: Float64Array;
  readonly factor: Float64Array;
  readonly noise: number;
}

/** Gives the fit to some annual means for each penalty. */
type Smoother = (means: Float64Array) => Candidate[];

/** The costly part depends only on which years have how many values, and the locations of a grid share that. */
const known = new Recent<Smoother[]>();

/**
 * Smooths the annual means a(t) = g(t) + e(t). The curve g is linear between knots, and its second differences
 * are penalised, those of the `greenhouse` curve least; e is autoregressive, with variance inverse to the year's count. The posterior is averaged over
 * the penalties and correlations, each weighted by its restricted likelihood, so none has to be chosen.
 */
export function annualCurve(cells: Cells, greenhouse: Float64Array): AnnualCurve {
  const weights = byYear(cells.counts, cells.seasons.bins);
  const means = annualMeans(cells, weights);
  const candidates = known
    .get(`${weights} ${greenhouse}`, () => {
      const roughness = roughnessOf(greenhouse);
      return ANNUAL_CURVE.correlations.map((prior) => smootherOf(weights, roughness, prior));
    })
    .flatMap((smoother) => smoother(means));
  const best = Math.max(...candidates.map(({ logEvidence }) => logEvidence));
  const odds = candidates.map(({ logEvidence }) => Math.exp(logEvidence - best));
  const sum = odds.reduce((a, b) => a + b);
  const likely = candidates.flatMap((each, k) => (odds[k] > 1e-9 ? { ...each, weight: odds[k] / sum } : []));
  const mean = likely.reduce(
    (all, each) => plusScaled(all, each.weight, each.mean),
    doubles(greenhouse.length),
  );
  const whitened = doubles(mean.length);
  return {
    mean,
    varianceOf: (functional) =>
      likely.reduce((variance, each) => {
        whitened.set(functional);
        solveLower(each.factor, whitened.length, whitened);
        const off = dot(functional, each.mean) - dot(functional, mean);
        return variance + each.weight * (each.noise * dot(whitened, whitened) + off * off);
      }, 0),
  };
}

/** D' (I + b r r')^-1 D, where b is `greenhouseBend`, D takes second differences and r is the greenhouse curve's, scaled to length 1. */
function roughnessOf(greenhouse: Float64Array): Float64Array {
  const knots = greenhouse.length;
  const stencil = [1, -2, 1];
  const roughness = new Float64Array(knots * knots);
  const bend = new Float64Array(knots);
  let size = 1e-12;
  for (let knot = 0; knot + 2 < knots; knot++) {
    const difference = greenhouse[knot] - 2 * greenhouse[knot + 1] + greenhouse[knot + 2];
    size += difference * difference;
    for (let i = 0; i < 3; i++) {
      bend[knot + i] += stencil[i] * difference;
      for (let j = 0; j < 3; j++) roughness[(knot + i) * knots + knot + j] += stencil[i] * stencil[j];
    }
  }
  const freed = ANNUAL_CURVE.greenhouseBend / (1 + ANNUAL_CURVE.greenhouseBend) / size;
  return roughness.map((entry, i) => entry - freed * bend[i % knots] * bend[Math.floor(i / knots)]);
}

/** The year effects of the two-way model year + bin, so that a year which lacks a season is not biased by it. */
function annualMeans({ seasons: { bins }, counts, sums }: Cells, weights: Float64Array): Float64Array {
  const means = new Float64Array(weights.length);
  const season = new Float64Array(bins);
  for (let sweep = 0, moved = Infinity; sweep < 50 && moved > 1e-9; sweep++) {
    for (let bin = 0; bin < bins; bin++) {
      let sum = 0;
      let count = 0;
      for (let t = 0, i = bin; t < means.length; t++, i += bins) {
        sum += sums[i] - counts[i] * means[t];
        count += counts[i];
      }
      season[bin] = count > 0 ? sum / count : 0;
    }
    moved = 0;
    for (let t = 0; t < means.length; t++) {
      if (weights[t] === 0) continue;
      let sum = 0;
      for (let bin = 0, i = t * bins; bin < bins; bin++, i++) sum += sums[i] - counts[i] * season[bin];
      moved = Math.max(moved, Math.abs(sum / weights[t] - means[t]));
      means[t] = sum / weights[t];
    }
  }
  return means;
}

/** The noise of successive years is made independent by Prais and Winsten's method. */
function smootherOf(
  weights: Float64Array,
  roughness: Float64Array,
  [correlation, probability]: readonly [number, number],
): Smoother {
  const knots = Math.sqrt(roughness.length);
  const gram = new Float64Array(knots * knots);
  /** Each observation is a sum of `shares` of the means of `years`, and is fitted by `row` times the knots `at`. */
  const observations: Record<"years" | "shares" | "at" | "row", number[]>[] = [];
  let [weight, logJacobian, previous] = [0, 0, -1];
  for (let t = 0; t < weights.length; t++) {
    if (weights[t] === 0) continue;
    const carried = previous < 0 ? 0 : correlation ** (t - previous);
    const rest = Math.sqrt(1 - carried * carried);
    const years = carried === 0 ? [t] : [t, previous];
    const shares = years.map((year) => ((year === t ? 1 : -carried) * Math.sqrt(weights[year])) / rest);
    const at: number[] = [];
    const row: number[] = [];
    for (let k = 0; k < years.length; k++) {
      const [knot, fraction] = placeAmongKnots(years[k], weights.length, knots);
      at.push(knot, knot + 1);
      row.push(shares[k] * (1 - fraction), shares[k] * fraction);
    }
    for (let i = 0; i < at.length; i++)
      for (let j = 0; j < at.length; j++) gram[at[i] * knots + at[j]] += row[i] * row[j];
    observations.push({ years, shares, at, row });
    logJacobian -= Math.log(rest);
    weight += weights[t];
    previous = t;
  }
  const factored = LOG_PENALTIES.map((logPenalty) => {
    const penalty = (Math.exp(logPenalty) * weight) / knots;
    const factor = new Float64Array(gram.length);
    for (let i = 0; i < gram.length; i++) factor[i] = gram[i] + penalty * roughness[i];
    return { factor, complexity: factorDefinite(factor, knots) - (knots - 2) * logPenalty };
  });

  return (means) => {
    const moment = doubles(knots);
    let squares = 0;
    for (const { years, shares, at, row } of observations) {
      let response = 0;
      for (let k = 0; k < years.length; k++) response += shares[k] * means[years[k]];
      for (let i = 0; i < at.length; i++) moment[at[i]] += row[i] * response;
      squares += response * response;
    }
    const freedom = observations.length - 2;
    return factored.map(({ factor, complexity }) => {
      const mean = solve(factor, knots, copyOf(moment));
      // The floor is for series without noise, such as one year repeated.
      const noise = Math.max(squares - dot(mean, moment), 1e-12 * weight) / freedom;
      const deviance = freedom * Math.log(noise) + complexity;
      return { logEvidence: Math.log(probability) + logJacobian - deviance / 2, mean, factor, noise };
    });
  };
}
