import { eachEntry, toStored } from "../design/stored.js";
import { toVector } from "../matrix.js";
import { rqPredict } from "../predict.js";
import type { MatrixInput, SparseMatrix } from "../types.js";
import { criticalValue } from "./distributions.js";
import { checkConfidence } from "./options.js";
import type { QuantileIntervals, RqInference } from "./types.js";

/**
 * The fitted quantiles at each row of `x`, with a confidence interval for each: x b +- t sqrt(x V x'). It
 * bounds the quantile, not a new observation; for that, take two levels such as 0.05 and 0.95. A row that uses
 * a coefficient without a standard error has NaN for its limits.
 *
 * @param inference The result of `rqInference`, which may have been through JSON.
 */
export function rqIntervals(
  inference: Pick<RqInference, "coefficients" | "covarianceRoot" | "df" | "confidence" | "columns">,
  x: MatrixInput | SparseMatrix,
  { confidence = inference.confidence }: { readonly confidence?: number } = {},
): QuantileIntervals {
  checkConfidence(confidence);
  const design = toStored(x);
  const value = rqPredict(inference, design);
  const critical = criticalValue(confidence, inference.df);
  const { columns = Array.from({ length: design.columns }, (_, j) => j) } = inference;
  const isCovered = new Set(columns);
  const unknown = new Float64Array(design.rows);
  if (inference.columns) {
    eachEntry(design, (i, j) => {
      if (!isCovered.has(j)) unknown[i] = Number.NaN;
    });
  }
  const direction = new Float64Array(design.columns);
  const part = new Float64Array(design.rows);
  const margins = inference.covarianceRoot.map((root) => {
    const variance = unknown.slice();
    for (let k = 0; k < root.length; k++) {
      const entries = toVector(
        root.map((row) => row[k]),
        "covarianceRoot",
      );
      for (const [at, j] of columns.entries()) direction[j] = entries[at];
      design.multiply(direction, part);
      for (let i = 0; i < part.length; i++) variance[i] += part[i] ** 2;
    }
    return variance.map((square) => critical * Math.sqrt(square));
  });
  const shifted = (sign: number): number[][] =>
    value.map((level, k) => level.map((centre, i) => centre + sign * margins[k][i]));
  return { value, lower: shifted(-1), upper: shifted(1) };
}
