import { Matrix } from "ml-matrix";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { toOrthonormal } from "../design/orthonormal.js";
import { QuantregError } from "../errors.js";
import { cholesky } from "../kernels/triangles.js";
import { rq } from "../rq.js";
import type { RqFit } from "../types.js";
import type { Spread } from "./sandwich.js";
import type { InferenceOptions, RqInference } from "./types.js";
import type { WeightedSample } from "./weighted-sample.js";

const MAX_STORED_VALUES = 1e8;
const MAX_REDRAWS_A_REPLICATE = 10;

export interface BootstrapSpread extends Spread {
  readonly settings: NonNullable<RqInference["bootstrap"]>;
  /** The number of resamples with a fit that was not verified as optimal. */
  readonly unverified: number;
}

function checkWhole(name: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new QuantregError(
    "invalid-argument",
    `${name} must be a whole number from ${least} to ${most}; got ${value}.`,
    { name },
  );
}

/** Each row's cluster, numbered in order of appearance. */
function numberClusters({ y, rows }: WeightedSample, cluster: InferenceOptions["cluster"]): Int32Array {
  if (cluster === undefined) return Int32Array.from(y.keys());
  const numbers = new Map<string | number, number>();
  return Int32Array.from(rows ?? y.keys(), (row) => {
    const label = cluster[row];
    if (label === null || label === undefined || Number.isNaN(label)) {
      throw new QuantregError("invalid-argument", `cluster has no label for row ${row}.`, {
        name: "cluster",
        row,
      });
    }
    if (!numbers.has(label)) numbers.set(label, numbers.size);
    return numbers.get(label) as number;
  });
}

/** A lower triangular root. Directions in which no resample moved get a zero column. */
function rootOf(covariance: Matrix): Matrix {
  const p = covariance.rows;
  const root = new Float64Array(p * p);
  cholesky(Float64Array.from(covariance.to1DArray()), p, root, 1e-14);
  return Matrix.from1DArray(
    p,
    p,
    root.map((value) => (Number.isFinite(value) ? value : 0)),
  );
}

/**
 * Draws clusters with replacement, and refits with the counts as weights. All levels share each resample,
 * which gives their joint covariance. A resample that leaves the design singular is drawn again.
 */
export function bootstrapSpread(
  sample: WeightedSample,
  fit: Pick<RqFit, "tau" | "coefficients">,
  options: InferenceOptions,
): BootstrapSpread {
  const { replicates = 200, seed = 1, onProgress } = options;
  const { design, r } = sample.problem;
  checkWhole("replicates", replicates, 2, Math.floor(MAX_STORED_VALUES / (fit.tau.length * design.columns)));
  checkWhole("seed", seed, 0, 2 ** 32 - 1);
  const clusterOf = numberClusters(sample, options.cluster);
  const clusters = clusterOf.reduce((a, b) => Math.max(a, b)) + 1;
  if (clusters < 2)
    throw new QuantregError("too-few-rows", "The bootstrap needs two or more clusters or rows.", {
      clusters,
    });

  // Without the jump, near seeds would start with near numbers.
  const random = xoroshiro128plus(seed | 0);
  random.jump();
  const start = fit.coefficients.map((b) => (r ? toOrthonormal(r, Float64Array.from(b)) : b));
  const draws = fit.tau.map(() => new Matrix(replicates, design.columns));
  const counts = new Float64Array(clusters);
  const weights = new Float64Array(design.rows);
  let redrawn = 0;
  let unverified = 0;
  for (let done = 0; done < replicates; ) {
    counts.fill(0);
    for (let draw = 0; draw < clusters; draw++) counts[uniformInt(random, 0, clusters - 1)]++;
    for (let i = 0; i < weights.length; i++) weights[i] = counts[clusterOf[i]];
    let refit: RqFit;
    try {
      refit = rq(design, sample.y, { tau: fit.tau, weights, start });
    } catch (error) {
      if (!(error instanceof QuantregError && ["singular-design", "too-few-rows"].includes(error.code)))
        throw error;
      if (++redrawn <= 100 + MAX_REDRAWS_A_REPLICATE * done) continue;
      const message =
        "Nearly every resample leaves the design singular: some columns rest on too few rows or clusters. Merge rare categories, or use another kind of standard error.";
      throw new QuantregError("singular-design", message, { redrawn });
    }
    if (refit.optimal.includes(false)) unverified++;
    for (const [k, matrix] of draws.entries()) matrix.setRow(done, refit.coefficients[k]);
    done++;
    onProgress?.(done, replicates);
  }

  for (const matrix of draws) matrix.center("column");
  const between = (k: number, l: number): Matrix =>
    draws[k]
      .transpose()
      .mmul(draws[l])
      .div(replicates - 1);
  const roots = draws.map((_, k) => rootOf(between(k, k)));
  return { roots, between, settings: { replicates, seed, clusters, redrawn }, unverified };
}
