import type { RqFit } from "../types.js";
import { bootstrapSpread } from "./bootstrap.js";
import { commonDensity, hasSmallGroups, kernelDensity, type Level, localDensity } from "./density.js";
import { sandwichSpread } from "./sandwich.js";
import type { Spread } from "./spread.js";
import type { InferenceOptions, RqInference, StandardErrorMethod } from "./types.js";
import type { WeightedSample } from "./weighted-sample.js";

type SandwichMethod = Exclude<StandardErrorMethod, "boot" | "rank">;

const DENSITIES: Record<SandwichMethod, (level: Level) => Float64Array | undefined> = {
  iid: commonDensity,
  nid: localDensity,
  ker: kernelDensity,
};
const CAUSE = "as the rows are too few or too many are tied";

/** A spread, and how it was come by. */
export interface Estimate extends Pick<RqInference, "method" | "bootstrap" | "warnings"> {
  readonly spread: Spread;
}

function estimateBy(
  method: SandwichMethod | "boot",
  sample: WeightedSample,
  fit: Pick<RqFit, "tau" | "coefficients">,
  options: InferenceOptions,
): Estimate {
  const { rows, columns: p } = sample.x;
  const { tau } = fit;
  const {
    bandwidth: rule = "hall-sheather",
    columns = sample.basis && Array.from({ length: p }, (_, j) => j),
  } = options;
  if (method === "boot") {
    const spread = bootstrapSpread(sample, fit, columns, options);
    return { method, spread, bootstrap: spread.settings, warnings: spread.warnings };
  }
  const remarks: string[][] = tau.map(() => []);
  const densityAt = (k: number): Float64Array | undefined => {
    const warn = (message: string): void => void remarks[k].push(message);
    const coefficients = Float64Array.from(fit.coefficients[k]);
    return rows > p ? DENSITIES[method]({ sample, tau: tau[k], coefficients, rule, warn }) : undefined;
  };
  const spread = sandwichSpread(sample, tau, densityAt, columns);
  const failure = `${method} standard errors cannot be estimated, ${CAUSE}. Try the bootstrap.`;
  const warnings = spread.roots.flatMap((root, k) =>
    (root ? remarks[k] : [failure]).map((remark) => `At level ${tau[k]}, ${remark}`),
  );
  return { method, spread, warnings };
}

/** The kind of standard error that was asked for. If none was, the first that can be had at every level, with a note. */
export function estimateSpread(
  sample: WeightedSample,
  fit: Pick<RqFit, "tau" | "coefficients">,
  options: InferenceOptions,
): Estimate {
  const asked = options.cluster ? "boot" : (options.se as SandwichMethod | "boot" | undefined);
  const { bandwidth: rule = "hall-sheather" } = options;
  const isUnsound =
    asked !== "boot" && asked !== "ker" && fit.tau.some((tau) => hasSmallGroups({ sample, tau, rule }));
  // A fit through every row leaves nothing to estimate from.
  if (asked || sample.x.rows === sample.x.columns) {
    const estimate = estimateBy(asked ?? "nid", sample, fit, options);
    if (isUnsound)
      estimate.warnings.push(
        `With so many small groups, ${estimate.method} standard errors can be far too small. Use ker, or the bootstrap.`,
      );
    return estimate;
  }
  let reason = "are not reliable with so many small groups";
  if (!isUnsound) {
    const estimate = estimateBy("nid", sample, fit, options);
    const failed = fit.tau.filter((_, k) => !estimate.spread.roots[k]);
    if (failed.length === 0) return estimate;
    reason = `cannot be estimated at level ${failed.join(", ")}, ${CAUSE}`;
  }
  let next = estimateBy("ker", sample, fit, options);
  if (next.spread.roots.includes(undefined)) next = estimateBy("boot", sample, fit, options);
  const kind = next.method === "ker" ? "kernel estimates (ker)" : "from the bootstrap";
  return {
    ...next,
    warnings: [`The default standard errors (nid) ${reason}. These are ${kind} instead.`, ...next.warnings],
  };
}
