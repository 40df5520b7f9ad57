import type { Settings } from "../options.js";
import type { BayesFit } from "../results.js";

const MOST_RHAT = 1.01;
const LEAST_EFFECTIVE = 1000;

// Stopping early tries whole runs of growing length. Each has a burn-in to suit it, and is the very run that its
// `burn` and `iters` would give, so the result does not depend on where the chains ran.

/** A first try, which is enough for most data. */
export function firstRun(longest: Settings): Settings {
  const { chains, thin } = longest;
  return shortened(longest, Math.max(1000, 5000 / chains, (2 * LEAST_EFFECTIVE * thin) / chains));
}

/** The run to try after this fit, or null if it has converged or was the longest. */
export function nextRun(
  longest: Settings,
  fit: Pick<BayesFit, "settings" | "rhat" | "essBulk" | "essTail">,
): Settings | null {
  const { iters } = fit.settings;
  const effective = [fit.essBulk, fit.essTail].flat(2).reduce((a, b) => Math.min(a, b));
  const converged = effective > LEAST_EFFECTIVE && fit.rhat.flat().every((rhat) => rhat < MOST_RHAT);
  if (converged || iters === longest.iters) return null;
  // A short run's effective size is itself rough, so the next run aims well past the mark.
  const growth = Math.min(Math.max((1.5 * LEAST_EFFECTIVE) / effective || Infinity, 2), 6);
  return shortened(longest, growth * iters);
}

/** A try of over two fifths of the longest run would save too little for what it may waste. */
function shortened(longest: Settings, sweeps: number): Settings {
  const iters = 100 * Math.ceil(Math.max(sweeps, longest.thin) / 100);
  return iters > 0.4 * longest.iters
    ? longest
    : { ...longest, iters, burn: Math.min(longest.burn, iters / 5) };
}
