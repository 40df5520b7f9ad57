import { DenseDesign } from "../design/dense.js";
import { toFlatMatrix, toVector } from "../matrix.js";
import { rqPredict } from "../predict.js";
import type { MatrixInput } from "../types.js";
import { criticalValue } from "./distributions.js";
import { checkConfidence } from "./inference.js";
import type { QuantileIntervals, RqInference } from "./types.js";

/**
 * The fitted quantiles at each row of `x`, with a confidence interval for each: x b +- t sqrt(x V x'). It
 * bounds the quantile, not a new observation; for that, take two levels such as 0.05 and 0.95.
 *
 * @param inference The result of `rqInference`, which may have been through JSON.
 */
export function rqIntervals(
  inference: Pick<RqInference, "coefficients" | "covarianceRoot" | "df" | "confidence">,
  x: MatrixInput,
  { confidence = inference.confidence }: { readonly confidence?: number } = {},
): QuantileIntervals {
  checkConfidence(confidence);
  const design = new DenseDesign(toFlatMatrix(x));
  const value = rqPredict(inference, design);
  const critical = criticalValue(confidence, inference.df);
  const part = new Float64Array(design.rows);
  const margins = inference.covarianceRoot.map((root) => {
    const variance = new Float64Array(design.rows);
    for (let j = 0; j < root.length; j++) {
      design.multiply(
        toVector(
          root.map((row) => row[j]),
          "covarianceRoot",
        ),
        part,
      );
      for (let i = 0; i < part.length; i++) variance[i] += part[i] ** 2;
    }
    return variance.map((square) => critical * Math.sqrt(square));
  });
  const shifted = (sign: number): number[][] =>
    value.map((level, k) => level.map((centre, i) => centre + sign * margins[k][i]));
  return { value, lower: shifted(-1), upper: shifted(1) };
}
