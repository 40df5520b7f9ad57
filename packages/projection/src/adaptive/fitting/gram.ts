import { crossProduct, doubles, ownCrossProduct, product } from "@tauline/quantreg/internal/matrix-products";
import { fourierSums, profiles, type Seasons } from "../harmonics.js";
import { copyOf, dot } from "./vectors.js";

/**
 * X' W X for a surface whose columns are products of a Fourier term and a trend column. The years are summed out for each
 * bin, so no later step depends on their number or on the number of runs.
 */
export interface Gram {
  readonly seasons: Seasons;
  readonly terms: number;
  /** For each pair of trend columns, their weighted product in each bin. */
  readonly products: Float64Array;
  readonly diagonal: Float64Array;
}

/** `columns` holds the trend columns one after another, and `weights` the cells year after year. */
export function gramOf(seasons: Seasons, terms: number, columns: Float64Array, weights: Float64Array): Gram {
  const { bins } = seasons;
  const years = weights.length / bins;
  const count = columns.length / years;
  // With no gaps, a mean's weights are the same in every year.
  let isSteady = true;
  for (let i = bins; isSteady && i < weights.length; i++) isSteady = weights[i] === weights[i - bins];
  const products = isSteady
    ? product(ownCrossProduct(columns, years), weights.subarray(0, bins), 1)
    : weightedProducts(columns, weights, years);
  const squares = doubles(count * bins);
  for (let j = 0; j < count; j++)
    squares.set(products.subarray(j * (count + 1) * bins, (j * (count + 1) + 1) * bins), j * bins);
  const squaredTerms = copyOf(seasons.terms.subarray(0, terms * bins));
  for (let i = 0; i < squaredTerms.length; i++) squaredTerms[i] *= squaredTerms[i];
  return { seasons, terms, products, diagonal: crossProduct(squares, squaredTerms, bins) };
}

function weightedProducts(columns: Float64Array, weights: Float64Array, years: number): Float64Array {
  const [count, bins] = [columns.length / years, weights.length / years];
  const products = doubles(count * count * bins);
  const pair = doubles(years);
  for (let j = 0; j < count; j++) {
    for (let k = 0; k <= j; k++) {
      for (let t = 0; t < years; t++) pair[t] = columns[j * years + t] * columns[k * years + t];
      const at = (j * count + k) * bins;
      products.set(product(pair, weights, years, products.subarray(at, at + bins)), (k * count + j) * bins);
    }
  }
  return products;
}

/** Solves (X' W X + diag(penalty)) x = target by conjugate gradients, which need few steps unless data are patchy. */
export function solvePenalised(gram: Gram, penalty: Float64Array, target: Float64Array): Float64Array {
  const { diagonal } = gram;
  const size = target.length;
  const [x, scaled, direction] = [0, 1, 2].map(() => doubles(size));
  const rest = copyOf(target);
  for (let step = 0, previous = 0, first = 0; step < 2 * size; step++) {
    for (let i = 0; i < size; i++) scaled[i] = rest[i] / (diagonal[i] + penalty[i]);
    const norm = dot(rest, scaled);
    if (step === 0) first = norm;
    if (norm <= 1e-14 * first) break;
    const kept = step === 0 ? 0 : norm / previous;
    for (let i = 0; i < size; i++) direction[i] = scaled[i] + kept * direction[i];
    previous = norm;

    const image = multiply(gram, direction);
    for (let i = 0; i < size; i++) image[i] += penalty[i] * direction[i];
    const length = norm / dot(direction, image);
    for (let i = 0; i < size; i++) {
      x[i] += length * direction[i];
      rest[i] -= length * image[i];
    }
  }
  return x;
}

function multiply({ seasons, terms, products }: Gram, coefficients: Float64Array): Float64Array {
  const { bins } = seasons;
  const byBin = profiles(seasons, coefficients, terms);
  const weighted = doubles(byBin.length);
  for (let j = 0, at = 0; j < byBin.length; j += bins) {
    for (let k = 0; k < byBin.length; k += bins) {
      for (let bin = 0; bin < bins; bin++) weighted[j + bin] += products[at++] * byBin[k + bin];
    }
  }
  return fourierSums(seasons, weighted, terms);
}
