import type { Problem } from "./problem.js";

export const GOLDEN: number = (Math.sqrt(5) - 1) / 2;

/** Residuals of about `size` values, spread evenly over all by a golden-ratio sequence within equal stretches. */
export function residualSample(problem: Problem, fitted: Float64Array, size: number): Float64Array {
  const { offsets, values } = problem;
  const total = offsets[fitted.length];
  const sample = new Float64Array(Math.min(size, total));
  const stretch = total / sample.length;
  for (let k = 0; k < sample.length; k++) {
    const i = Math.min(total - 1, Math.floor((k + ((k * GOLDEN) % 1)) * stretch));
    let row = 0;
    for (let span = fitted.length; span > 1; ) {
      const half = span >> 1;
      row += half * +(offsets[row + half] <= i);
      span -= half;
    }
    sample[k] = values[i] - fitted[row];
  }
  return sample;
}

/** The value with `share` of the sample below it. Sorts the sample. */
export function sampleQuantile(sample: Float64Array, share: number): number {
  return sample.sort()[Math.min(sample.length - 1, Math.floor(share * sample.length))];
}
