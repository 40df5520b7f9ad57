import type { BayesFit } from "../results.js";
import { type Basis, levelWeights } from "./basis.js";

/** Writes each draw's beta_p(tau) to `out[offset + draw * stride + p]`. */
export function writeEffects(
  basis: Basis,
  { theta, postXiLow, postXiHigh }: Pick<BayesFit, "theta" | "postXiLow" | "postXiHigh">,
  tau: number,
  out: Float64Array,
  offset: number,
  stride: number,
): void {
  const [draws, size, columns] = theta.shape;
  const { data } = theta;
  const weights = new Float64Array(size);
  const inTail = tau < basis.start[1] || tau > basis.start[basis.pieces - 1];
  for (let draw = 0; draw < draws; draw++) {
    if (draw === 0 || inTail) levelWeights(basis, tau, postXiLow[draw], postXiHigh[draw], weights);
    for (let p = 0; p < columns; p++) {
      let sum = 0;
      for (let m = 0, at = draw * size * columns + p; m < size; m++, at += columns)
        sum += weights[m] * data[at];
      out[offset + draw * stride + p] = sum;
    }
  }
}
