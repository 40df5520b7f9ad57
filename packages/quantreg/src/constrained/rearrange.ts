import { QuantregError } from "../errors.js";

/** Levels that touch, as a non-crossing fit's do, may differ by this share of the typical value. */
const ROUNDING = 1e-9;

function countRows(quantiles: readonly ArrayLike<number>[]): number {
  const rows = quantiles[0]?.length ?? 0;
  if (quantiles.every((level) => level.length === rows)) return rows;
  throw new QuantregError("length-mismatch", `Every level needs ${rows} values, as the first has.`, { rows });
}

/**
 * Sorts each row's quantiles into increasing order (Chernozhukov, Fernandez-Val and Galichon, 2010). It never
 * raises the total check loss. Both argument and result are indexed [level][row].
 */
export function rearrange(quantiles: readonly ArrayLike<number>[]): number[][] {
  const rows = countRows(quantiles);
  const sorted = quantiles.map((level) => Array.from(level));
  const row = new Float64Array(quantiles.length);
  for (let i = 0; i < rows; i++) {
    for (let k = 0; k < row.length; k++) row[k] = quantiles[k][i];
    row.sort();
    for (let k = 0; k < row.length; k++) sorted[k][i] = row[k];
  }
  return sorted;
}

/** The number of rows at which a level lies below the one before it, by more than rounding error. */
export function countCrossings(quantiles: readonly ArrayLike<number>[]): number {
  const rows = countRows(quantiles);
  let size = 0;
  for (const level of quantiles)
    for (let i = 0; i < rows; i++) size += Math.abs(level[i]) / (rows * quantiles.length);
  let crossings = 0;
  for (let i = 0; i < rows; i++) {
    if (quantiles.some((level, k) => k > 0 && level[i] < quantiles[k - 1][i] - ROUNDING * size)) crossings++;
  }
  return crossings;
}
