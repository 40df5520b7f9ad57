import { denseDesign } from "./design/dense.js";
import { toOrthonormal } from "./design/orthonormal.js";
import { QuantregError } from "./errors.js";
import { ints } from "./kernels/workspace.js";
import { toVector } from "./matrix.js";
import { checkFinite, checkGrouped, checkWeights } from "./response/check.js";
import { groupResponse } from "./response/group.js";
import type { Problem } from "./solver/problem.js";
import type { Design, GroupedResponse, MatrixInput, RqOptions } from "./types.js";

/** Time grows with the cube of the columns, and memory with the square. */
const MAX_COLUMNS = 2000;

export function toDesign(x: MatrixInput | Design): Design {
  const design =
    typeof x === "object" && x !== null && "gram" in x && !("to1DArray" in x)
      ? x
      : denseDesign(x as MatrixInput);
  const { rows, columns } = design;
  if (!(rows > 0 && columns > 0)) {
    throw new QuantregError("too-few-rows", `x is empty: it has ${rows} rows and ${columns} columns.`, {
      rows,
      columns,
    });
  }
  if (columns > MAX_COLUMNS) {
    throw new QuantregError("too-large", `x has ${columns} columns; the limit is ${MAX_COLUMNS}.`, {
      columns,
    });
  }
  return design;
}

export function toResponse(
  y: ArrayLike<number> | GroupedResponse,
  design: Design,
  weights: ArrayLike<number> | undefined,
): GroupedResponse {
  const { rows } = design;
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
  problem: Problem,
): Float64Array[] | undefined {
  if (start === undefined) return undefined;
  const { columns } = problem.design;
  if (start.length !== levels || start.some((coefficients) => coefficients?.length !== columns)) {
    throw new QuantregError("length-mismatch", `start needs ${levels} arrays of ${columns} coefficients.`, {
      levels,
      columns,
    });
  }
  return start.map((given, k) => {
    const coefficients = checkFinite(toVector(given, "start"), `start[${k}]`);
    return problem.r ? toOrthonormal(problem.r, coefficients) : coefficients;
  });
}
