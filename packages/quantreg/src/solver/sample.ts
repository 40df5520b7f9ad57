import { GOLDEN } from "../kernels/groups.js";
import { kernels } from "../kernels/kernels.js";
import type { Problem } from "./problem.js";

/** The residuals of about `size` values, spread evenly over all. */
export function residualSample(
  { offsets, values }: Problem,
  fitted: Float64Array,
  size: number,
): Float64Array {
  const sample = new Float64Array(Math.min(size, values.length));
  kernels.sampleResiduals(offsets, values, fitted, fitted.length, sample.length, sample);
  return sample;
}

/** The value with `share` of the sample below it. Sorts the sample. */
export function sampleQuantile(sample: Float64Array, share: number): number {
  return sample.sort()[Math.min(sample.length - 1, Math.floor(share * sample.length))];
}

/** The k-th of `size` positions below `count`, one from each of as many equal stretches, that fall in with no period. */
export function spreadIndex(k: number, size: number, count: number): number {
  return Math.floor(((k + ((k * GOLDEN) % 1)) * count) / size);
}
