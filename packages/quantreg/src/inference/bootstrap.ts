import { Matrix } from "ml-matrix";
import { toOrthonormal } from "../design/orthonormal.js";
import { QuantregError } from "../errors.js";
import { seededRandom } from "../numerics/random.js";
import type { RqFit } from "../types.js";
import { type Original, RESAMPLERS } from "./resamples.js";
import { inSpread, rootOf, type Spread } from "./spread.js";
import type { BootstrapScheme, InferenceOptions, RqInference } from "./types.js";
import { findIndispensable, numberUnits } from "./units.js";
import type { WeightedSample } from "./weighted-sample.js";

const MAX_STORED_VALUES = 1e8;
/** Below this, the cluster bootstrap tends to understate errors. */
const FEW_CLUSTERS = 20;
/** With this many units that the design cannot do without, over nine resamples in ten would lack one. */
const MANY_NEEDED = 6;
/** A scheme is given up once more than `first + each * done` draws have had no fit. */
const REDRAWS: Record<BootstrapScheme, { first: number; each: number }> = {
  pairs: { first: 100, each: 10 },
  wild: { first: 1, each: 0.02 },
  weights: { first: 0, each: 0 },
};

export interface BootstrapSpread extends Spread {
  readonly settings: NonNullable<RqInference["bootstrap"]>;
  readonly warnings: string[];
}

function checkWhole(name: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  const message = `${name} must be a whole number from ${least} to ${most}; got ${value}.`;
  throw new QuantregError("invalid-argument", message, { name });
}

/** Each level's refits, a row for each; or `undefined` if too many draws have no fit. */
function drawAll(
  original: Original,
  scheme: BootstrapScheme,
  columns: Spread["columns"],
  { replicates, seed, onProgress }: { replicates: number; seed: number; onProgress: (done: number) => void },
): { draws: Matrix[]; redrawn: number; unverified: number } | undefined {
  const { sample, tau } = original;
  const resample = RESAMPLERS[scheme](original);
  const random = seededRandom(seed);
  const draws = tau.map(() => new Matrix(replicates, columns?.length ?? sample.x.columns));
  let redrawn = 0;
  let unverified = 0;
  for (let done = 0; done < replicates;) {
    const refit = resample(random);
    if (!refit) {
      if (++redrawn > REDRAWS[scheme].first + REDRAWS[scheme].each * done) return undefined;
      continue;
    }
    if (refit.optimal.includes(false)) unverified++;
    for (const [k, matrix] of draws.entries()) {
      matrix.setRow(done, inSpread(sample, columns, Float64Array.from(refit.coefficients[k])));
    }
    onProgress(++done);
  }
  return { draws, redrawn, unverified };
}

/**
 * Resamples rows or clusters. Where that would nearly always leave the design singular, it perturbs the gradient
 * if there are clusters, and else, or if that fails too, the weights. Those two keep every row, and so say nothing
 * of a coefficient that rests on one unit: it is left out of the spread.
 */
export function bootstrapSpread(
  sample: WeightedSample,
  fit: Pick<RqFit, "tau" | "coefficients">,
  wanted: Spread["columns"],
  options: InferenceOptions,
): BootstrapSpread {
  const { replicates = 200, seed = 1, cluster } = options;
  const { x, r } = sample;
  const all = wanted ?? Array.from({ length: x.columns }, (_, j) => j);
  checkWhole("replicates", replicates, 2, Math.floor(MAX_STORED_VALUES / (fit.tau.length * all.length)));
  checkWhole("seed", seed, 0, 2 ** 32 - 1);
  const units = numberUnits(sample, cluster);
  const clusters = units.count;
  if (clusters < 2) {
    throw new QuantregError("too-few-rows", "The bootstrap needs two or more clusters or rows.", {
      clusters,
    });
  }
  const start = fit.coefficients.map((b) =>
    r ? toOrthonormal(r, Float64Array.from(b)) : Float64Array.from(b),
  );
  const needed = findIndispensable(sample, units, options.weights);
  const kept = needed.columns.size > 0 ? all.filter((j) => !needed.columns.has(j)) : wanted;
  const schemes: BootstrapScheme[] = cluster ? ["wild", "weights"] : ["weights"];
  if (needed.units < Math.min(MANY_NEEDED, clusters / 2)) schemes.unshift("pairs");

  // A later scheme reports progress only beyond what an earlier one reached.
  let reported = 0;
  const onProgress = (done: number): void => {
    if (done > reported) options.onProgress?.(++reported, replicates);
  };
  for (let attempt = 0; ; attempt++) {
    const scheme = schemes[attempt];
    const columns = scheme === "pairs" ? wanted : kept;
    const result = drawAll({ sample, units, tau: fit.tau, start }, scheme, columns, {
      replicates,
      seed,
      onProgress,
    });
    if (!result) continue;
    const { draws, redrawn, unverified } = result;
    const lost = all.length - (columns ?? all).length;
    const failure = scheme === "pairs" ? "left the design singular" : "had no optimum";
    const warnings = [
      cluster &&
        clusters < FEW_CLUSTERS &&
        `With only ${clusters} clusters, the standard errors may be too small.`,
      redrawn > 0 && `${redrawn} resamples ${failure}, and were drawn again.`,
      unverified > 0 && `${unverified} resamples have a fit that was not verified as optimal.`,
      lost > 0 &&
        `There is no standard error for ${lost} of the coefficients, which ${lost > 1 ? "rest" : "rests"} on a single ${cluster ? "cluster" : "row"}, as a group's own effect or the reference group's intercept does.`,
    ].filter((warning) => typeof warning === "string");
    for (const matrix of draws) matrix.center("column");
    const between = (k: number, l: number): Matrix =>
      draws[k]
        .transpose()
        .mmul(draws[l])
        .div(replicates - 1);
    const roots = draws.map((_, k) => rootOf(between(k, k)));
    return { columns, roots, between, settings: { replicates, seed, clusters, redrawn, scheme }, warnings };
  }
}
