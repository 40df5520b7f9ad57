import type { BayesWarning } from "../results.js";
import type { ModelData } from "./data.js";

/** Responses below a limit of detection take no more values than this. */
const MOST_LIMITS = 3;

/** Survival data code an event as 1 of (0, 1) or as 2 of (1, 2), and `status` means something else by both. */
export function statusWarnings({ high }: ModelData, status: ArrayLike<number> | undefined): BayesWarning[] {
  const codes = Array.from(status ?? []);
  const used = [...new Set(codes)].sort().join();
  const limits = high.filter((_, i) => codes[i] === 1);
  const atLimits = new Set(limits).size <= Math.min(MOST_LIMITS, limits.length / 2);
  if (!(used === "1,2" || ((used === "0,1" || used === "1") && !atLimits))) return [];
  const reading =
    used === "1,2"
      ? "1 as below the response and 2 as above it, so that no row is observed"
      : `the ${limits.length} rows with 1 as censored below the response, and only 0 as observed`;
  const message = `status holds only ${used.replace(",", " and ")}, like an event indicator, but this fit reads ${reading}. If ${used === "1,2" ? 2 : 1} marks an event, the results are wrong: use decodeSurv.`;
  return [{ code: "event-indicator", message }];
}

/** A flat stretch of Q gives tied values a huge density, which can swamp the rest of the likelihood. */
export function tieWarnings({ rows, low, high }: ModelData): BayesWarning[] {
  const observed = low.filter((value, i) => value === high[i]).sort();
  let most = 0;
  let value = Number.NaN;
  for (let at = 0, run = 0; at < observed.length; at++) {
    run = observed[at] === observed[at - 1] ? run + 1 : 1;
    if (run > most) [most, value] = [run, observed[at]];
  }
  if (most < Math.max(5, 0.1 * rows)) return [];
  const message = `${most} of the ${rows} responses equal ${value}, but the model is for continuous data. Give rounded values as intervals (status 3), and values at a limit as censored (status 1 or 2).`;
  return [{ code: "many-ties", message }];
}
