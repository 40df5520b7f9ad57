import { checkBasis } from "./bases.js";
import { checkWhole, SplineError } from "./errors.js";
import { bRows, iRows, mRows, periodicRows, type RowAt } from "./families.js";
import { naturalRows } from "./natural.js";
import type { BasisMatrix, EvaluateOptions, SplineBasis, SplineKind } from "./types.js";

const FAMILIES: Record<SplineKind, (basis: SplineBasis) => RowAt> = {
  b: bRows,
  natural: naturalRows,
  periodic: periodicRows,
  m: mRows,
  i: iRows,
};

/**
 * The functions of a basis, or their derivatives, at each point of `x`. NaN gives a row of NaN. Where a
 * derivative jumps at a knot, the value is that to the right, except at the upper boundary.
 */
export function evaluateBasis(
  basis: SplineBasis,
  x: ArrayLike<number>,
  { derivative = 0 }: EvaluateOptions = {},
): BasisMatrix {
  checkBasis(basis);
  checkWhole("derivative", derivative, 0, 100);
  if (typeof x?.length !== "number") {
    throw new SplineError("invalid-data", `The points must be an array of numbers; received ${x}.`);
  }
  const rowAt = FAMILIES[basis.kind](basis);
  const rows = x.length;
  const columns = basis.df;
  const data = new Float64Array(rows * columns);
  for (let i = 0; i < rows; i++) {
    if (Number.isFinite(x[i])) {
      // Whatever a family leaves out is at the front of its row.
      const row = rowAt(x[i], derivative);
      const skipped = row.length - columns;
      for (let j = 0; j < columns; j++) data[i * columns + j] = row[skipped + j];
    } else if (Number.isNaN(x[i])) {
      data.fill(Number.NaN, i * columns, (i + 1) * columns);
    } else {
      throw new SplineError("invalid-data", `Point ${i} must be a finite number or NaN; received ${x[i]}.`, {
        index: i,
      });
    }
  }
  return { rows, columns, data };
}
