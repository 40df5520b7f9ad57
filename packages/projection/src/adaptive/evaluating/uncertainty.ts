import { doubles, inWorkspace, ownCrossProduct, product } from "@tauline/quantreg/internal/matrix-products";
import { normalQuantile } from "@tauline/quantreg/internal/numerics";
import { surfaceSteps } from "../../seasonal-axis.js";
import { copyOf, transpose } from "../fitting/vectors.js";
import { profiles, seasonsOf } from "../harmonics.js";
import { layoutOf } from "../layout.js";
import type { AdaptiveModel } from "../types.js";
import { sensitivityStarts } from "./days.js";

/** The half-width of an interval for a number of one step and level, given its sensitivities. */
export type HalfWidth = (step: number, level: number, sensitivities: Float64Array) => number;

/** Normal intervals of the posterior, by the delta method. */
export function halfWidthOf(model: AdaptiveModel, confidence: number): HalfWidth {
  const { channels, pooled, leading } = layoutOf(model);
  const seasons = seasonsOf(surfaceSteps(model.stepsPerYear));
  const { bins: steps, terms: table } = seasons;
  const count = channels.length;

  // For each step: the variance of each channel on each column, and the channels' covariance on the leading one, doubled off the diagonal.
  const starts = Int32Array.from(sensitivityStarts(model));
  const width = starts[count];
  const separate = new Float64Array(steps * width);
  const joint = new Float64Array(steps * count * count);
  inWorkspace(() => {
    const squaredTerms = copyOf(table);
    for (let i = 0; i < table.length; i++) squaredTerms[i] *= table[i];
    const byColumn = doubles(separate.length);
    channels.forEach(({ start, terms, columns }, c) => {
      const variances = doubles(terms * columns).map((_, i) => model.deviations[start + i] ** 2);
      const out = byColumn.subarray(starts[c] * steps, starts[c + 1] * steps);
      product(variances, squaredTerms.subarray(0, terms * steps), terms, out);
    });
    transpose(byColumn, steps, separate);

    const size = leading.length;
    const factor = doubles(size * size);
    for (let i = 0; i < size; i++) for (let j = 0; j <= i; j++) factor[i * size + j] = factorAt(model, i, j);
    const covariance = ownCrossProduct(factor, size);
    for (let c = 0, row = 0; c < count; row += channels[c++].leading) {
      for (let e = 0, column = 0; e <= c; column += channels[e++].leading) {
        const [rows, columns] = [channels[c].leading, channels[e].leading];
        if (rows * columns === 0) continue;
        const block = doubles(rows * columns);
        for (let i = 0; i < block.length; i++)
          block[i] = (e < c ? 2 : 1) * covariance[(row + (i % rows)) * size + column + Math.floor(i / rows)];
        const byTerm = profiles(seasons, block, rows);
        for (let i = 0; i < byTerm.length;)
          for (let at = c * count + e; at < joint.length; at += count * count, i++)
            joint[at] += byTerm[i] * table[i];
      }
    }
  });

  const criticalValue = normalQuantile((1 + confidence) / 2);
  return (step, level, sensitivities) => {
    const ofPooled = sensitivities[width] * model.deviations[pooled + level];
    let variance = ofPooled * ofPooled;
    for (let j = 0, at = step * width; j < width; j++, at++)
      variance += sensitivities[j] * sensitivities[j] * separate[at];
    for (let c = 0, at = step * count * count; c < count; c++, at += count) {
      let sum = 0;
      for (let e = 0; e <= c; e++) sum += sensitivities[starts[e] + 1] * joint[at + e];
      variance += sensitivities[starts[c] + 1] * sum;
    }
    return criticalValue * Math.sqrt(Math.max(variance, 0));
  };
}

/** An entry of the Cholesky factor, which a fit holds as a triangle. */
export function factorAt({ factor }: AdaptiveModel, row: number, column: number): number {
  return column > row ? 0 : factor[(row * (row + 1)) / 2 + column];
}
