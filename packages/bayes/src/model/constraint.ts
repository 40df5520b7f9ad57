/**
 * The map from theta* to theta that makes Q increase over the cube. It acts on each row m >= 1 alone: the
 * intercept's increment a and the slopes b. The row is in one of three regimes.
 */

/** a >= 0 and |b|_1 <= a: the likelihood sees the whole row. */
export const INSIDE = 0;
/** a >= 0 and |b|_1 > a: the slopes are hidden from the likelihood, which sees zeros. */
export const OUTSIDE = 1;
/** a < 0: the increment is hidden too, and the likelihood sees `FLOOR`. */
export const FLOORED = 2;

export const FLOOR = 0.001;

/** Writes the `varying` entries of theta that start at `offset`, and returns their regime. */
export function constrainRow(
  star: Float64Array,
  theta: Float64Array,
  offset: number,
  varying: number,
): number {
  const floored = star[offset] < 0;
  const increment = floored ? FLOOR : star[offset];
  let size = 0;
  for (let p = 1; p < varying; p++) size += Math.abs(star[offset + p]);
  const inside = size <= increment;
  theta[offset] = increment;
  for (let p = 1; p < varying; p++) theta[offset + p] = inside ? star[offset + p] : 0;
  return floored ? FLOORED : inside ? INSIDE : OUTSIDE;
}

/** How many of a row's leading entries the likelihood follows smoothly. */
export function freeEntries(regime: number, varying: number): number {
  return regime === INSIDE ? varying : regime === OUTSIDE ? 1 : 0;
}
