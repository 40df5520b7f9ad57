import { exactResiduals } from "../design/residuals.js";
import { typicalResidual, typicalSpread } from "../solver/typical.js";
import type { RqMethod } from "../types.js";
import type { Augmented } from "./lasso.js";
import type { Limits } from "./limits.js";

/** Levels to be fitted together. */
export interface Joint {
  readonly problem: Augmented;
  readonly taus: readonly number[];
  readonly limits: readonly Limits[];
  readonly noncrossing: boolean;
}

export interface JointFit {
  /** Indexed [level][column]. */
  readonly coefficients: number[][];
  readonly optimal: boolean;
  readonly method: RqMethod;
}

/** How far each level lies above the one before it, at each row of the data. An offset that they share cancels first. */
export function gapsOf({ data: { x } }: Augmented, levels: readonly number[][]): Float64Array[] {
  const zeros = new Float64Array(x.rows);
  return levels.slice(1).map(
    (b, k) =>
      exactResiduals(
        x,
        zeros,
        levels[k].map((value, j) => value - b[j]),
      ).residuals,
  );
}

/** Whether no level lies below the one before it, by more than the rounding of the coefficients. */
export function areInOrder(problem: Augmented, levels: readonly number[][]): boolean {
  const { x, y } = problem.data;
  const exact = exactResiduals(x, y, levels[levels.length >> 1]);
  const slack = 1e-10 * (typicalResidual(exact) || typicalSpread(y).distance);
  return gapsOf(problem, levels).every((gaps) =>
    gaps.every((gap, i) => gap >= -Math.max(slack, Number.EPSILON * exact.terms[i])),
  );
}
