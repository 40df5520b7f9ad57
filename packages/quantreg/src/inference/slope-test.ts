import { Matrix } from "ml-matrix";
import type { StoredDesign } from "../design/stored.js";
import { QuantregError } from "../errors.js";
import { cholesky, choleskySolve } from "../kernels/triangles.js";
import { dot } from "../kernels/vector.js";
import { fTail } from "./distributions.js";
import type { Spread } from "./spread.js";
import type { SlopeTest } from "./types.js";

const MAX_DIFFERENCES = 2000;

/** `slopes` is the number of coefficients to compare. */
export function checkSlopeTest(x: StoredDesign, slopes: number, levels: number): void {
  const first = new Float64Array(x.rows);
  x.multiply(new Float64Array(x.columns).fill(1, 0, 1), first);
  const hasIntercept = first.every((value) => value === first[0]);
  if (levels < 2 || slopes < 1 || !hasIntercept) {
    const message =
      "The slope test needs two or more levels, an intercept as the first column, and at least one other column.";
    throw new QuantregError("invalid-argument", message, { name: "slopeTest" });
  }
  const differences = (levels - 1) * slopes;
  if (differences > MAX_DIFFERENCES) {
    const message = `The slope test compares at most ${MAX_DIFFERENCES} differences; these levels and columns give ${differences}.`;
    throw new QuantregError("too-large", message, { differences });
  }
}

/**
 * Koenker and Bassett (1982). With d the q differences of slopes between adjacent levels and V their
 * covariance, F = d' V^-1 d / q, on q and (rows x levels - q) degrees of freedom. A triangular change of
 * coordinates, such as X = Q R, maps slopes to slopes and leaves F as it is.
 */
export function testSlopes(
  coefficients: readonly Float64Array[],
  spread: Spread,
  denominatorDf: number,
): SlopeTest {
  const steps = coefficients.length - 1;
  const first = spread.columns && spread.columns[0] !== 0 ? 0 : 1;
  const last = coefficients[0].length - 1;
  const slopes = last + 1 - first;
  const q = steps * slopes;
  const undetermined = { statistic: Number.NaN, numeratorDf: q, denominatorDf, pValue: Number.NaN };
  if (q < 1 || spread.roots.includes(undefined)) return undetermined;

  const blocks = coefficients.map((_, k) =>
    coefficients.map((_, l) => spread.between(k, l).subMatrix(first, last, first, last)),
  );
  const covariance = new Matrix(q, q);
  const differences = new Float64Array(q);
  for (let k = 0; k < steps; k++) {
    for (let j = first; j <= last; j++)
      differences[k * slopes + j - first] = coefficients[k + 1][j] - coefficients[k][j];
    for (let l = 0; l < steps; l++) {
      const block = Matrix.add(blocks[k + 1][l + 1], blocks[k][l])
        .sub(blocks[k + 1][l])
        .sub(blocks[k][l + 1]);
      covariance.setSubMatrix(block, k * slopes, l * slopes);
    }
  }
  const factor = new Float64Array(q * q);
  if (cholesky(Float64Array.from(covariance.to1DArray()), q, factor, 1e-12) >= 0) return undetermined;
  const solved = new Float64Array(q);
  choleskySolve(factor, q, differences, solved);
  const statistic = dot(differences, 0, solved, 0, q) / q;
  return { ...undetermined, statistic, pValue: fTail(statistic, q, denominatorDf) };
}
