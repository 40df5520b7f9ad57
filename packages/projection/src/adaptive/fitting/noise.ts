import { crossProduct } from "@tauline/quantreg/internal/matrix-products";

/** The covariances are averaged along the year by a normal curve this many bins wide, plus a constant. */
const WIDTH = 1.5;
const CONSTANT = 0.1;
/** Every correlation is drawn toward zero as strongly as this many uncorrelated years would draw it. */
const PRIOR_YEARS = 8;
/** A variance of 1 with this many degrees of freedom stands in where there are no data, or no scatter. */
const FALLBACK = 0.01;

/**
 * The covariance of the yearly scatter of every channel in every bin. A plain sample covariance would be too noisy
 * to invert. So it is averaged with its own shifts along the year, and its correlations are damped, by `memory` for
 * each bin of distance. Both steps keep it positive definite.
 *
 * @param scatter A row of yearly residuals for each bin of each channel.
 * @param freedom The degrees of freedom of each row.
 */
export function noiseOf(
  scatter: Float64Array,
  freedom: Float64Array,
  bins: number,
  memory: number,
): Float64Array {
  const size = freedom.length;
  const products = crossProduct(scatter, scatter, scatter.length / size);
  const distances = new Float64Array(bins).map((_, shift) => Math.min(shift, bins - shift));
  const kernel = distances.map((distance) => CONSTANT + Math.exp(-((distance / WIDTH) ** 2) / 2));
  const shifted = new Int32Array(size * bins);
  const pooled = new Float64Array(size).fill(FALLBACK);
  for (let i = 0; i < size; i++) {
    for (let shift = 0; shift < bins; shift++) {
      shifted[i * bins + shift] = i - (i % bins) + ((i + shift) % bins);
      pooled[i] += kernel[shift] * freedom[shifted[i * bins + shift]];
    }
  }
  const years = freedom.reduce((a, b) => a + b) / size;
  const damping = distances.map((distance) => (years / (years + PRIOR_YEARS)) * memory ** distance);

  const covariance = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = 0;
      for (let shift = 0; shift < bins; shift++) {
        sum += kernel[shift] * products[shifted[i * bins + shift] * size + shifted[j * bins + shift]];
      }
      const entry =
        (i === j ? sum + FALLBACK : damping[(i - j) % bins] * sum) / Math.sqrt(pooled[i] * pooled[j]);
      covariance[i * size + j] = covariance[j * size + i] = entry;
    }
  }
  return covariance;
}
