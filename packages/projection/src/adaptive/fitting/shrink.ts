import { doubles, ownCrossProduct, product, solveTriangle } from "@tauline/quantreg/internal/matrix-products";
import { factor as cholesky, factorDefinite, solveLower } from "@tauline/quantreg/internal/numerics";
import { chooseVariances, type Evidence, type VarianceModel } from "./evidence.js";
import type { Slopes } from "./slopes.js";
import { copyOf, dot, transpose } from "./vectors.js";

/** A normal prior: the change is a sum of patterns, each with an independent size whose variance is modelled. */
export interface ChangePrior extends VarianceModel {
  /** A row for each pattern. */
  readonly patterns: Float64Array;
  /** The prior mean of the coefficients. */
  readonly mean: Float64Array;
}

/** The posterior of the leading coefficients. */
export interface Posterior {
  readonly mean: Float64Array;
  /** The Cholesky factor of the covariance. */
  readonly factor: Float64Array;
  readonly converged: boolean;
}

/**
 * With estimates b ~ N(beta, S) and the prior beta ~ N(0, P), P = U' diag(v) U for the patterns U, this chooses the
 * variances v, and gives the posterior N(P C^-1 b, P - P C^-1 P), where C = S + P.
 */
export function shrink(slopes: Slopes, prior: ChangePrior): Posterior {
  const { covariance } = slopes;
  const estimates = slopes.estimates.map((value, i) => value - prior.mean[i]);
  const { patterns } = prior;
  const size = estimates.length;
  const count = patterns.length / size;
  const byCoefficient = transpose(patterns, size);

  const involved = Array.from({ length: count }, (_, k) => {
    const places: number[] = [];
    for (let i = 0; i < size; i++) if (patterns[k * size + i] !== 0) places.push(i);
    return places;
  });

  // These describe the last variances visited: P, the factor of C, U C^-1 b and U C^-1 U'.
  const [priorCovariance, factor] = [0, 1].map(() => doubles(size * size));
  const [scores, gradient] = [0, 1].map(() => doubles(count));
  const [gram, information] = [0, 1].map(() => doubles(count * count));
  const [whitened, scratch] = [0, 1].map(() => doubles(patterns.length));
  const evidenceAt = (variances: Float64Array): Evidence => {
    // Most patterns involve few coefficients.
    priorCovariance.fill(0);
    for (let k = 0; k < count; k++) {
      const places = involved[k];
      for (let a = 0; a < places.length; a++) {
        const row = places[a] * size;
        const scaled = variances[k] * patterns[k * size + places[a]];
        for (let b = 0; b < places.length; b++)
          priorCovariance[row + places[b]] += scaled * patterns[k * size + places[b]];
      }
    }
    for (let i = 0; i < factor.length; i++) factor[i] = covariance[i] + priorCovariance[i];
    const logDeterminant = factorDefinite(factor, size);
    const data = solveLower(factor, size, copyOf(estimates));
    whitened.set(byCoefficient);
    product(data, solveTriangle(factor, size, whitened), size, scores);
    ownCrossProduct(transpose(whitened, count, scratch), size, gram);
    for (let k = 0, at = 0; k < count; k++) {
      for (let l = 0; l < count; l++, at++)
        information[at] = (variances[k] * variances[l] * gram[at] * gram[at]) / 2;
      gradient[k] = (variances[k] * (scores[k] * scores[k] - gram[k * count + k])) / 2;
    }
    return { logLikelihood: -(logDeterminant + dot(data, data)) / 2, gradient, information };
  };
  const { variances, converged } = chooseVariances(prior, evidenceAt);
  const sizes = variances.map((variance, k) => variance * scores[k]);

  // P - P C^-1 P is P C^-1 S, which loses no digits where the data are far more precise than the prior.
  const [left, right] = [priorCovariance, covariance].map((matrix) =>
    solveTriangle(factor, size, copyOf(matrix)),
  );
  const posterior = product(transpose(left, size), right, size);
  let largest = 0;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++)
      posterior[i * size + j] = (posterior[i * size + j] + posterior[j * size + i]) / 2;
    largest = Math.max(largest, posterior[i * (size + 1)]);
  }
  // Rounding can leave a direction with less than no variance, as for a series that has no noise. The least remedy is taken.
  for (let share = 1e-12; share < 1e3 && cholesky(copyOf(posterior), size) >= 0; share *= 10)
    for (let i = 0; i < size; i++) posterior[i * (size + 1)] += share * largest;
  factorDefinite(posterior, size);
  return {
    mean: product(sizes, patterns, count).map((value, i) => value + prior.mean[i]),
    factor: posterior,
    converged,
  };
}
