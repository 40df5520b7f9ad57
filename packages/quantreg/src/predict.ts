import { toStored } from "./design/stored.js";
import { QuantregError } from "./errors.js";
import { toVector } from "./matrix.js";
import type { MatrixInput, RqFit, SparseMatrix } from "./types.js";

/** Throws unless each level of `fit` has one coefficient for each of `columns`. */
export function checkCoefficients({ coefficients }: Pick<RqFit, "coefficients">, columns: number): void {
  const wrong = coefficients.find((level) => level.length !== columns);
  if (wrong) {
    const message = `x has ${columns} columns, but the fit has ${wrong.length} coefficients a level.`;
    throw new QuantregError("length-mismatch", message, { columns, coefficients: wrong.length });
  }
}

/** The fitted quantiles at each row of `x`, indexed [level][row]. */
export function rqPredict(fit: Pick<RqFit, "coefficients">, x: MatrixInput | SparseMatrix): number[][] {
  const design = toStored(x);
  if (design.rows > 0) checkCoefficients(fit, design.columns);
  const fitted = new Float64Array(design.rows);
  return fit.coefficients.map((coefficients) => {
    design.multiply(toVector(coefficients, "coefficients"), fitted);
    return Array.from(fitted);
  });
}
