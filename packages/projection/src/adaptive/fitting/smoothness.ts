import { doubles, product } from "@tauline/quantreg/internal/matrix-products";
import { fourierSums, harmonicOf } from "../harmonics.js";
import { SURFACE } from "../priors.js";
import { total } from "./cells.js";
import { chooseVariances, type Evidence, type VarianceModel } from "./evidence.js";
import type { Gram } from "./gram.js";

/** The overall mean is not shrunk. */
const LOG_UNSHRUNK = 10;

/** How far each coefficient of a surface is shrunk. */
export interface Smoothness {
  /** Each coefficient's noise over its prior variance, on the scale of X' W X. */
  readonly penalty: Float64Array;
  /** Each coefficient's posterior variance. */
  readonly variances: Float64Array;
  readonly converged: boolean;
}

/** Chooses the prior variances that make the unshrunk coefficients, taken as independent, most probable. */
export function chooseSmoothness(
  { terms, diagonal }: Gram,
  gradient: Float64Array,
  coefficients: Float64Array,
  dispersions: Float64Array,
): Smoothness {
  const [noise, precisions, squares, slope, information] = [0, 1, 2, 3, 4].map(() =>
    doubles(diagonal.length),
  );
  for (let i = 0; i < diagonal.length; i++) {
    noise[i] = dispersions[harmonicOf(i % terms)];
    if (!(diagonal[i] > 1e-12 * diagonal[0])) continue;
    const unshrunk = coefficients[i] + gradient[i] / diagonal[i];
    precisions[i] = diagonal[i] / noise[i];
    squares[i] = precisions[i] * unshrunk * unshrunk;
  }
  const evidenceAt = (variances: Float64Array): Evidence => {
    let logLikelihood = 0;
    for (let i = 0; i < variances.length; i++) {
      const inflation = 1 + variances[i] * precisions[i];
      const signal = 1 - 1 / inflation;
      logLikelihood -= (Math.log(inflation) + squares[i] / inflation) / 2;
      slope[i] = (signal * (squares[i] / inflation - 1)) / 2;
      information[i] = (signal * signal) / 2;
    }
    return { logLikelihood, gradient: slope, information };
  };
  const { variances, converged } = chooseVariances(priorOf(terms, diagonal.length), evidenceAt);
  const penalty = doubles(variances.length);
  for (let i = 0; i < variances.length; i++) {
    penalty[i] = noise[i] / variances[i];
    variances[i] = precisions[i] > 0 ? 1 / (1 / variances[i] + precisions[i]) : 0;
  }
  return { penalty, variances, converged };
}

const priors = new Map<string, VarianceModel>();

function priorOf(terms: number, size: number): VarianceModel {
  const known = priors.get(`${terms} ${size}`);
  if (known) return known;
  const offsets = new Float64Array(size);
  const features = new Float64Array(size * SURFACE.length);
  offsets[0] = LOG_UNSHRUNK;
  for (let i = 1; i < size; i++) {
    const column = Math.floor(i / terms);
    const harmonic = harmonicOf(i % terms);
    const group = i * SURFACE.length + 3 * Math.min(column, 2);
    if (harmonic === (column === 0 ? 1 : 0)) features[group] = 1;
    else features.set([1, -Math.log(harmonic)], group + 1);
  }
  const prior = { offsets, features, priors: SURFACE };
  priors.set(`${terms} ${size}`, prior);
  return prior;
}

/**
 * For each harmonic, the variance of a year's summed scores over the year's weight. Weather persists within a
 * year, so this is several times what independent days would give. The trend columns are regressed out first.
 *
 * @param counts The number of values in each year, by which the `columns` are orthogonal.
 */
export function dispersionsOf(
  { seasons, terms, diagonal }: Gram,
  scores: Float64Array,
  columns: Float64Array,
  counts: Float64Array,
  least: number,
): Float64Array {
  const years = counts.length;
  const byYear = fourierSums(seasons, scores, terms);
  const moments = product(columns, byYear, years);
  const squares = doubles(terms);
  let freedom = -columns.length / years;
  for (let t = 0; t < years; t++) {
    if (counts[t] === 0) continue;
    freedom++;
    const weight = 1 / counts[t];
    for (let i = 0, at = t * terms; i < terms; i++, at++) squares[i] += weight * byYear[at] * byYear[at];
  }
  for (let from = 0, at = 0; from < columns.length; from += years) {
    let size = 1e-300;
    for (let t = 0; t < years; t++) size += counts[t] * columns[from + t] * columns[from + t];
    for (let i = 0; i < terms; i++, at++) squares[i] -= (moments[at] * moments[at]) / size;
  }
  const scale = total(counts) / freedom;
  // A harmonic's Fourier terms are pooled with those of its two neighbours. The annual mean stands alone.
  const dispersions = doubles(harmonicOf(terms - 1) + 1);
  for (let harmonic = 0; harmonic < dispersions.length; harmonic++) {
    const to = harmonic === 0 ? 1 : Math.min(2 * harmonic + 3, terms);
    let scatter = 0;
    let weight = 0;
    for (let i = harmonic === 0 ? 0 : Math.max(2 * harmonic - 3, 1); i < to; i++) {
      scatter += squares[i];
      weight += diagonal[i];
    }
    dispersions[harmonic] = Math.max((scale * scatter) / weight, least);
  }
  return dispersions;
}
