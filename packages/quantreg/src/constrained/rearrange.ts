import { ROUNDING } from "../design/residuals.js";
import { QuantregError } from "../errors.js";
import { typicalSize } from "../solver/typical.js";

/** Levels that touch, as a non-crossing fit's do, may differ by this share of their typical distance. */
const TOUCHING = 1e-8;
/** Levels whose typical distance is below this share of their size are one level, but for rounding. */
const COINCIDING = 2e-13;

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
  if (quantiles.length < 2) return 0;
  const [lowest, highest] = [quantiles[0], quantiles[quantiles.length - 1]].map((level) =>
    Float64Array.from(level),
  );
  const distance = typicalSize(highest.map((value, i) => value - lowest[i]));
  const usual = Math.max(typicalSize(lowest), typicalSize(highest));
  const slack = distance <= COINCIDING * usual ? 100 * COINCIDING * usual : TOUCHING * distance;
  let crossings = 0;
  for (let i = 0; i < rows; i++) {
    const isBelow = (level: ArrayLike<number>, k: number): boolean =>
      k > 0 && quantiles[k - 1][i] - level[i] > slack + (ROUNDING / 2) * (usual + Math.abs(level[i]));
    if (quantiles.some(isBelow)) crossings++;
  }
  return crossings;
}
