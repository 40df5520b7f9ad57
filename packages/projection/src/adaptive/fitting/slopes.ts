import { crossProduct, doubles, product } from "@tauline/quantreg/internal/matrix-products";
import { factorDefinite, solve } from "@tauline/quantreg/internal/numerics";
import type { Seasons } from "../harmonics.js";
import { total } from "./cells.js";
import { noiseOf } from "./noise.js";
import { transpose } from "./vectors.js";

/** What is left of one channel after its first fit, by cell. */
export interface Residuals {
  readonly weights: Float64Array;
  readonly scores: Float64Array;
  /** For each bin, the size of a score's unit in the channel's own units. */
  readonly units: Float64Array;
  /** The number of Fourier terms to estimate. */
  readonly terms: number;
}

/** The Fourier terms of every channel's slope on the leading column, channel after channel, and their covariance. */
export interface Slopes {
  readonly estimates: Float64Array;
  readonly covariance: Float64Array;
  /** The covariance of the slopes in the bins, before Fourier terms are fitted to them. */
  readonly noise: Float64Array;
}

/** A bin without data is given this share of the mean information, which leaves its slope to the prior. */
const LEAST_INFORMATION = 1e-4;

/**
 * Regresses each bin of each channel on the leading column, and fits Fourier terms to the slopes. The noise comes from
 * how the years scatter about those lines, so it allows for persistent weather, for the links between modes, and
 * for seasons that are noisier than others, and it needs no second run.
 */
export function fitSlopes(
  channels: readonly Residuals[],
  seasons: Seasons,
  lead: Float64Array,
  taper: number,
): Slopes {
  const { bins } = seasons;
  const size = channels.length * bins;
  const years = lead.length;
  const [slopes, errors, freedom] = [0, 1, 2].map(() => doubles(size));
  const scatter = doubles(size * years);
  channels.forEach((channel, c) => {
    const least = (LEAST_INFORMATION * total(channel.weights)) / bins;
    for (let bin = 0, at = c * bins; bin < bins; bin++, at++) {
      const line = fitLine(channel, bin, lead, least, scatter.subarray(at * years, (at + 1) * years));
      slopes[at] = line.slope * channel.units[bin];
      errors[at] = channel.units[bin] / Math.sqrt(line.information);
      freedom[at] = line.freedom;
    }
  });
  const noise = noiseOf(scatter, freedom, bins, taper);
  for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) noise[i * size + j] *= errors[i] * errors[j];

  const counts = channels.map(({ terms }) => terms);
  const blocks = termWeights(
    seasons,
    counts,
    errors.map((_, i) => 1 / noise[i * (size + 1)]),
  );
  const half = toTerms(blocks, noise, bins);
  return {
    estimates: toTerms(blocks, slopes, bins),
    covariance: toTerms(blocks, transpose(half, size), bins),
    noise,
  };
}

/** One bin's line. Writes each year's residual, scaled to the variance of a unit of weight, to `scatter`. */
function fitLine(
  { weights, scores, units }: Residuals,
  bin: number,
  lead: Float64Array,
  least: number,
  scatter: Float64Array,
): { slope: number; information: number; freedom: number } {
  const bins = units.length;
  let weight = 0;
  let first = 0;
  let second = 0;
  let sum = 0;
  let moment = 0;
  let years = 0;
  for (let t = 0, i = bin; t < scatter.length; t++, i += bins) {
    if (weights[i] > 0) years++;
    weight += weights[i];
    first += weights[i] * lead[t];
    second += weights[i] * lead[t] * lead[t];
    sum += scores[i];
    moment += scores[i] * lead[t];
  }
  if (years < 3) return { slope: 0, information: least, freedom: 0 };
  const centre = first / weight;
  const mean = sum / weight;
  const information = second - centre * first + least;
  const slope = (moment - centre * sum) / information;
  for (let t = 0, i = bin; t < scatter.length; t++, i += bins) {
    const fitted = mean + slope * (lead[t] - centre);
    if (weights[i] > 0) scatter[t] = (scores[i] - weights[i] * fitted) / Math.sqrt(weights[i]);
  }
  return { slope, information, freedom: years - 2 };
}

/** For each channel, the matrix that takes its bins to its count of Fourier terms, by weighted least squares. */
export function termWeights(
  { bins, terms: table }: Seasons,
  counts: readonly number[],
  weights: Float64Array,
): Float64Array[] {
  return counts.map((terms, c) => {
    const weighted = doubles(terms * bins);
    for (let i = 0; i < weighted.length; i++) weighted[i] = table[i] * weights[c * bins + (i % bins)];
    const gram = crossProduct(weighted, table.subarray(0, terms * bins), bins);
    factorDefinite(gram, terms);
    const column = doubles(terms);
    for (let bin = 0; bin < bins; bin++) {
      for (let i = 0; i < terms; i++) column[i] = weighted[i * bins + bin];
      solve(gram, terms, column);
      for (let i = 0; i < terms; i++) weighted[i * bins + bin] = column[i];
    }
    return weighted;
  });
}

/** Takes a matrix with a row for each bin of each channel to one with a row for each of their terms, by `termWeights`. */
export function toTerms(blocks: readonly Float64Array[], byBin: Float64Array, bins: number): Float64Array {
  const width = byBin.length / (blocks.length * bins);
  const byTerm = doubles((width * blocks.reduce((sum, { length }) => sum + length, 0)) / bins);
  for (let c = 0, at = 0; c < blocks.length; c++) {
    const out = byTerm.subarray(at, at + (width * blocks[c].length) / bins);
    product(blocks[c], byBin.subarray(c * bins * width, (c + 1) * bins * width), bins, out);
    at += out.length;
  }
  return byTerm;
}
