import { crossProduct, doubles, product } from "@tauline/quantreg/internal/matrix-products";
import { factorDefinite, solve } from "@tauline/quantreg/internal/numerics";
import { DEGREES_OF_FREEDOM, type Hyperprior } from "../priors.js";
import { copyOf, dot, plusScaled, transpose } from "./vectors.js";

const MOST_STEPS = 200;
/** The search ends when the squared Newton decrement, twice the expected gain in log probability, is less than this. */
const TOLERANCE = 1e-4;
const LONGEST_STEP = 3;

/** Prior variances v with log v[i] = offsets[i] + features[i] . eta, and Student's t as the prior of each eta. */
export interface VarianceModel {
  readonly offsets: Float64Array;
  /** A row for each variance. */
  readonly features: Float64Array;
  /** The centre and scale of the prior of each eta. */
  readonly priors: readonly Hyperprior[];
}

/** The log marginal likelihood at some variances, with its derivatives by their logarithms, lent until the next. */
export interface Evidence {
  readonly logLikelihood: number;
  readonly gradient: Float64Array;
  /** Fisher's information: a full matrix, or its diagonal alone. */
  readonly information: Float64Array;
}

/** The most probable variances. */
export interface Variances {
  readonly variances: Float64Array;
  readonly converged: boolean;
}

/** Maximises the marginal likelihood times the prior of eta, by Fisher's scoring with step halving. */
export function chooseVariances(
  model: VarianceModel,
  evidenceAt: (variances: Float64Array) => Evidence,
): Variances {
  const { offsets, features, priors } = model;
  const byEta = transpose(features, priors.length);
  const visit = (
    eta: Float64Array,
  ): Evidence & { eta: Float64Array; variances: Float64Array; value: number } => {
    const variances = product(eta, byEta, priors.length);
    for (let i = 0; i < variances.length; i++) variances[i] = Math.exp(offsets[i] + variances[i]);
    const { logLikelihood, gradient, information } = evidenceAt(variances);
    let penalty = 0;
    for (let p = 0; p < priors.length; p++) {
      const score = (eta[p] - priors[p][0]) / priors[p][1];
      penalty += (DEGREES_OF_FREEDOM + 1) * Math.log1p((score * score) / DEGREES_OF_FREEDOM);
    }
    return { logLikelihood, gradient, information, eta, variances, value: logLikelihood - penalty / 2 };
  };

  let here = visit(Float64Array.from(priors, ([mean]) => mean));
  for (let steps = 0; ; steps++) {
    const { gradient, precision } = derivatives(byEta, priors, here, here.eta);
    const step = solve(precision, gradient.length, copyOf(gradient));
    const decrement = dot(step, gradient);
    const { variances, eta } = here;
    const converged = decrement < TOLERANCE;
    if (converged || steps === MOST_STEPS) return { variances, converged };
    let length = Math.min(1, LONGEST_STEP / step.reduce((most, value) => Math.max(most, Math.abs(value)), 0));
    let next = visit(plusScaled(eta, length, step));
    while (!(next.value >= here.value + 0.25 * length * decrement) && length > 1e-6) {
      length /= 2;
      next = visit(plusScaled(eta, length, step));
    }
    here = next;
  }
}

/** The gradient of the log posterior by eta, and the Cholesky factor of its information. */
function derivatives(
  byEta: Float64Array,
  priors: VarianceModel["priors"],
  { gradient: byVariance, information }: Evidence,
  eta: Float64Array,
): { gradient: Float64Array; precision: Float64Array } {
  const count = byVariance.length;
  const size = priors.length;
  const weighted =
    information.length === count ? timesEachRow(byEta, information) : product(byEta, information, count);
  const precision = crossProduct(weighted, byEta, count);
  const gradient = crossProduct(byVariance, byEta, count);
  priors.forEach(({ 0: mean, 1: scale }, p) => {
    const weight = (DEGREES_OF_FREEDOM + 1) / (DEGREES_OF_FREEDOM * scale * scale + (eta[p] - mean) ** 2);
    gradient[p] += weight * (mean - eta[p]);
    precision[p * size + p] += weight;
  });
  factorDefinite(precision, size);
  return { gradient, precision };
}

function timesEachRow(matrix: Float64Array, by: Float64Array): Float64Array {
  const out = doubles(matrix.length);
  for (let at = 0; at < matrix.length;)
    for (let i = 0; i < by.length; i++, at++) out[at] = matrix[at] * by[i];
  return out;
}
