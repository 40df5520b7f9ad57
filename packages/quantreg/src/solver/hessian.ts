import { kernels } from "../kernels/kernels.js";
import type { Cursor } from "./cursor.js";
import { residualSample, sampleQuantile } from "./sample.js";

/** Values wanted in the box for each column. The estimate is then good to about a tenth. */
const PER_COLUMN = 2000;

/**
 * The Hessian of the check loss smoothed by a box kernel: X' W X over the values near the surface, divided by
 * the box's width. The width comes from the residuals. Where the box holds more values than the estimate
 * needs, only some rows are read.
 */
export function boxHessian(cursor: Cursor, tau: number, scratch: Float64Array): Float64Array {
  const { fitted, problem } = cursor;
  const { design, count, gram } = problem;
  const p = design.columns;
  const edge = Math.min(tau, 1 - tau);
  const share = Math.min(0.25, Math.max(0.7 * edge, Math.min(2 * edge, (30 * p) / count)));
  const distances = residualSample(problem, fitted, 512).map(Math.abs);
  const quantile = Math.max(share, 0.02);
  const reach = (sampleQuantile(distances, quantile) * share) / quantile || distances.find((d) => d > 0) || 1;

  const stride = Math.max(1, Math.floor((share * count) / (PER_COLUMN * p)));
  const found = cursor.weighBox(reach, stride, scratch);
  const hessian = new Float64Array(p * p);
  design.gram(scratch, hessian);

  // A few values' worth of the whole design covers directions in which the box is empty.
  const ridge = Math.max(0.003 * found, p) / count;
  const scaled = new Float64Array(p * p);
  kernels.addScaled(ridge, gram, 0, hessian, 0, p * p);
  kernels.addScaled(stride / (2 * reach), hessian, 0, scaled, 0, p * p);
  return scaled;
}
