// Three ways to perturb a sample. All levels share each draw, which gives their joint covariance.
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import type { RandomGenerator } from "pure-rand/types/RandomGenerator";
import { toSparse } from "../design/sparse.js";
import { QuantregError } from "../errors.js";
import { rq } from "../rq.js";
import { levelProgram } from "../solver/path.js";
import { sparseBasis } from "../sparse/basis.js";
import { solveSparse } from "../sparse/solve.js";
import type { RqFit } from "../types.js";
import type { BootstrapScheme } from "./types.js";
import type { Units } from "./units.js";
import type { WeightedSample } from "./weighted-sample.js";

/** A fit to perturb. `start` holds its coefficients for the sample's `design`. */
export interface Original {
  readonly sample: WeightedSample;
  readonly units: Units;
  readonly tau: number[];
  readonly start: Float64Array[];
}

/** Draws once and refits, or gives `undefined` if that draw has no fit. */
type Resampler = (
  random: RandomGenerator,
) => { coefficients: ArrayLike<number>[]; optimal: boolean[] } | undefined;

function refit({ sample, units, tau, start }: Original, unitWeights: Float64Array): RqFit {
  const weights = new Float64Array(sample.y.length).map((_, i) => unitWeights[units.of[i]]);
  return rq(sample.design, sample.y, { tau, weights, start });
}

/** Draws units with replacement, and refits with the counts as weights. */
function pairs(original: Original): Resampler {
  const { count } = original.units;
  return (random) => {
    const counts = new Float64Array(count);
    for (let draw = 0; draw < count; draw++) counts[uniformInt(random, 0, count - 1)]++;
    try {
      return refit(original, counts);
    } catch (error) {
      if (error instanceof QuantregError && ["singular-design", "too-few-rows"].includes(error.code))
        return undefined;
      throw error;
    }
  };
}

/** Gives each unit an exponential weight, which has the mean and variance of a count but is never zero. */
function weights(original: Original): Resampler {
  return (random) =>
    refit(
      original,
      new Float64Array(original.units.count).map(() => -Math.log(uniformFloat64(random) + 2 ** -54)),
    );
}

/** Mammen's two values, with mean 0 and second and third moments 1, and the chance of the first. */
const MAMMEN = [(1 - Math.sqrt(5)) / 2, (1 + Math.sqrt(5)) / 2, (5 + Math.sqrt(5)) / 10];

/**
 * The wild gradient bootstrap (Hagemann, 2017) keeps the data, and adds to the gradient of the loss each cluster's
 * own share of it, sum_i a_i x_i, times a random number. Here a is the dual solution. It differs from
 * tau - [r < 0] only on the surface, and makes the gradient of a cluster's own effect exactly zero. Adding
 * m a_i r_i to a row's loss shifts both its bounds by m a_i, so the matrix stays as it is.
 */
function wild({ sample, units, tau, start }: Original): Resampler {
  const basis = sample.basis ?? sparseBasis(toSparse(sample.design));
  const programs = tau.map((level) => levelProgram(sample.y, level));
  const duals = programs.map((program, k) => solveSparse(basis, program, start[k]).dual);
  return (random) => {
    const multipliers = new Float64Array(units.count).map(
      () => MAMMEN[Number(uniformFloat64(random) >= MAMMEN[2])],
    );
    const solutions = programs.map(({ y, lower, upper }, k) => {
      const shift = (bound: number, i: number): number => bound + multipliers[units.of[i]] * duals[k][i];
      return solveSparse(basis, { y, lower: lower.map(shift), upper: upper.map(shift) }, start[k]);
    });
    // A gradient steeper than the loss can be leaves no optimum.
    if (!solutions.every(({ optimal }) => optimal)) return undefined;
    return { coefficients: solutions.map(({ coefficients }) => coefficients), optimal: [true] };
  };
}

export const RESAMPLERS: Record<BootstrapScheme, (original: Original) => Resampler> = {
  pairs,
  wild,
  weights,
};
