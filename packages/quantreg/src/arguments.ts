import { DenseDesign } from "./design/dense.js";
import { SparseDesign } from "./design/sparse.js";
import { checkShape, MAX_COLUMNS, storedFor } from "./design/stored.js";
import { QuantregError } from "./errors.js";
import { ints } from "./kernels/workspace.js";
import { toVector } from "./matrix.js";
import { checkFinite, checkGrouped, checkWeights } from "./response/check.js";
import { groupResponse } from "./response/group.js";
import type { Design, GroupedResponse, MatrixInput, RqOptions, SparseMatrix } from "./types.js";

/** A caller's design as it is, or a matrix stored as the method needs it. */
export function toDesign(
  x: MatrixInput | SparseMatrix | Design,
  method?: RqOptions["method"],
): Design | SparseDesign {
  if (x instanceof SparseDesign && (method ?? "auto") === "auto") return x;
  const isDesign = typeof x === "object" && x !== null && "gram" in x && !("to1DArray" in x);
  if (!isDesign || (x instanceof DenseDesign && method === "sparse"))
    return storedFor(x as MatrixInput, method);
  if (method === "sparse") {
    const message = "The sparse method needs x as a matrix, not as a design of products.";
    throw new QuantregError("invalid-argument", message, { name: "method", method });
  }
  checkShape(x, MAX_COLUMNS);
  return x;
}

export function toResponse(
  y: ArrayLike<number> | GroupedResponse,
  { rows }: Pick<Design, "rows">,
  weights: ArrayLike<number> | undefined,
): GroupedResponse {
  if (typeof y === "object" && y !== null && "offsets" in y) {
    if (weights !== undefined) {
      throw new QuantregError(
        "invalid-argument",
        "A grouped y carries its own weights: give them to groupResponse.",
        {
          name: "weights",
        },
      );
    }
    return checkGrouped(y, rows);
  }
  const values = checkFinite(toVector(y, "y"), "y");
  if (values.length !== rows) {
    throw new QuantregError(
      "length-mismatch",
      `x has ${rows} rows, but y has ${values.length} values. For several values a row, use groupResponse.`,
      { rows, length: values.length },
    );
  }
  const checked = weights === undefined ? undefined : checkWeights(weights, rows);
  if (checked?.includes(0)) return groupResponse(values, rows, { weights: checked });
  const offsets = ints(rows + 1);
  for (let row = 0; row <= rows; row++) offsets[row] = row;
  return { offsets, values, weights: checked };
}

export function toStarts(
  start: RqOptions["start"],
  levels: number,
  columns: number,
): Float64Array[] | undefined {
  if (start === undefined) return undefined;
  if (start.length !== levels || start.some((coefficients) => coefficients?.length !== columns)) {
    throw new QuantregError("length-mismatch", `start needs ${levels} arrays of ${columns} coefficients.`, {
      levels,
      columns,
    });
  }
  return start.map((given, k) => checkFinite(toVector(given, "start"), `start[${k}]`));
}
