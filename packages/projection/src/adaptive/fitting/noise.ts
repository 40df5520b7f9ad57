import { doubles, ownCrossProduct, product } from "@tauline/quantreg/internal/matrix-products";
import { NOISE } from "../priors.js";
import { total } from "./cells.js";

/** A variance of 1 with this many degrees of freedom stands in where there are no data, or no scatter. */
const FALLBACK = 1e-5;

/**
 * The covariance of the yearly scatter of every channel in every bin. A plain sample covariance would be too noisy
 * to invert. So it is averaged with its own shifts along the year, and its correlations are damped, by `taper` for
 * each month of distance. Both steps keep it positive definite.
 *
 * @param scatter A row of yearly residuals for each bin of each channel.
 * @param freedom The degrees of freedom of each row.
 */
export function noiseOf(
  scatter: Float64Array,
  freedom: Float64Array,
  bins: number,
  taper: number,
): Float64Array {
  const size = freedom.length;
  const products = ownCrossProduct(scatter, scatter.length / size);
  const distances = Array.from({ length: bins }, (_, shift) => (12 * Math.min(shift, bins - shift)) / bins);
  const kernel = distances.map(
    (distance) => NOISE.constant + Math.exp(-((distance / NOISE.bandwidth) ** 2) / 2),
  );
  const circulant = doubles(bins * bins);
  for (let a = 0; a < bins; a++)
    for (let b = 0; b < bins; b++) circulant[a * bins + b] = kernel[Math.abs(a - b)];
  const scales = product(freedom, circulant, bins).map((pooled) => 1 / Math.sqrt(FALLBACK + pooled));
  const years = total(freedom) / size;
  const damping = distances.map((distance) => (years / (years + NOISE.priorYears)) * taper ** distance);

  // A shift along the year moves an entry along a diagonal, which wraps round, of the block of its two channels.
  const covariance = doubles(size * size);
  const [diagonals, averaged] = [0, 1].map(() => doubles(bins * bins));
  for (let rows = 0; rows < size; rows += bins) {
    for (let columns = 0; columns <= rows; columns += bins) {
      for (let lag = 0, at = 0; lag < bins; lag++)
        for (let a = 0; a < bins; a++)
          diagonals[at++] = products[(rows + a) * size + columns + a - lag + (a < lag ? bins : 0)];
      product(diagonals, circulant, bins, averaged);
      for (let lag = 0, at = 0; lag < bins; lag++) {
        for (let a = 0; a < bins; a++, at++) {
          const i = rows + a;
          const j = columns + a - lag + (a < lag ? bins : 0);
          const entry =
            (i === j ? averaged[at] + FALLBACK : damping[lag] * averaged[at]) * scales[i] * scales[j];
          covariance[i * size + j] = entry;
          covariance[j * size + i] = entry;
        }
      }
    }
  }
  return covariance;
}
