import { toVector } from "../matrix.js";
import { rq } from "../rq.js";
import type { RqFit, RqOptions } from "../types.js";

/**
 * Koenker and Machado's (1999) goodness of fit for each level: 1 - loss / the loss of the best constant. It
 * can be negative without an intercept or under constraints, and is NaN for a constant `y`.
 */
export function pseudoR1(
  y: ArrayLike<number>,
  fit: Pick<RqFit, "tau" | "loss">,
  { weights }: Pick<RqOptions, "weights"> = {},
): number[] {
  const values = toVector(y, "y");
  const ones = { rows: values.length, columns: 1, data: new Float64Array(values.length).fill(1) };
  const { loss } = rq(ones, values, { tau: fit.tau, weights });
  return loss.map((constantLoss, k) => (constantLoss > 0 ? 1 - fit.loss[k] / constantLoss : Number.NaN));
}
