import type { Points } from "./points.js";

/** The geometric mean of a few residuals that are not zero: a scale that outliers hardly move. */
export function typicalResidual({ count }: Points, residual: Float64Array): number {
  const stride = Math.ceil(count / 16);
  let sum = 0;
  let terms = 0;
  for (let i = 0; i < count; i += stride) {
    if (residual[i] === 0) continue;
    sum += Math.log(Math.abs(residual[i]));
    terms++;
  }
  return terms > 0 ? Math.exp(sum / terms) : 1e-100;
}

/** Moves every point off the surface further to its own side, each by another amount near `size`. */
export function nudge({ count, side }: Points, residual: Float64Array, size: number): void {
  for (let i = 0; i < count; i++) {
    let hash = Math.imul(i + 1, 0x9e3779b1);
    hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
    const share = 1 + (hash ^ (hash >>> 13)) / 2 ** 32;
    residual[i] = side[i] * (Math.abs(residual[i]) * (1 + 1e-12 * share) + size * share);
  }
}
