import { toDesign, toResponse } from "../arguments.js";
import { DenseDesign } from "../design/dense.js";
import { toFlatMatrix, toVector } from "../matrix.js";
import { checkWeights } from "../response/check.js";
import { type Problem, setUpProblem } from "../solver/problem.js";
import type { MatrixInput } from "../types.js";

/** The data as inference sees them: each row multiplied by its weight, and rows of no weight left out. */
export interface WeightedSample {
  /** Its design is well conditioned: the weighted x, or the Q of it. */
  readonly problem: Problem;
  readonly x: DenseDesign;
  readonly y: Float64Array;
  /** The caller's row of each row here, if any weights were given. */
  readonly rows?: Int32Array;
}

export function weightedSample(
  input: MatrixInput,
  response: ArrayLike<number>,
  weights?: ArrayLike<number>,
): WeightedSample {
  let x = toDesign(new DenseDesign(toFlatMatrix(input))) as DenseDesign;
  let y = toResponse(toVector(response, "y"), x, undefined).values;
  let rows: Int32Array | undefined;
  if (weights !== undefined) {
    const w = checkWeights(weights, x.rows);
    const { columns, data } = x;
    const unweighted = y;
    rows = Int32Array.from(w.keys()).filter((i) => w[i] > 0);
    const scaled = new Float64Array(rows.length * columns);
    rows.forEach((i, at) => {
      for (let j = 0; j < columns; j++) scaled[at * columns + j] = w[i] * data[i * columns + j];
    });
    x = new DenseDesign({ rows: rows.length, columns, data: scaled });
    y = Float64Array.from(rows, (i) => w[i] * unweighted[i]);
  }
  return { problem: setUpProblem(x, toResponse(y, x, undefined)), x, y, rows };
}
