import { QuantregError } from "./errors.js";
import { firstNotFinite } from "./kernels/groups.js";
import type { FlatMatrix, MatrixInput } from "./types.js";

/** Copies numbers into `out`. Anything else becomes NaN, where a typed array would read null or "" as 0. */
function copyNumbers(values: ArrayLike<number>, out: Float64Array, offset: number): void {
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    out[offset + i] = typeof value === "number" ? value : Number.NaN;
  }
}

/** The values as doubles, without a copy if they are so already. */
export function toVector(values: ArrayLike<number>, name: string): Float64Array {
  if (values instanceof Float64Array) return values;
  if (typeof values !== "object" || !Number.isInteger(values?.length)) {
    throw new QuantregError("invalid-argument", `${name} must be an array of numbers; got ${values}.`, {
      name,
    });
  }
  const vector = new Float64Array(values.length);
  copyNumbers(values, vector, 0);
  return vector;
}

function flattenRows(matrix: readonly ArrayLike<number>[], name: string): FlatMatrix {
  const rows = matrix.length;
  const columns = matrix[0]?.length ?? 0;
  const data = new Float64Array(rows * columns);
  for (let i = 0; i < rows; i++) {
    const length = matrix[i]?.length;
    if (length === undefined) {
      throw new QuantregError(
        "invalid-argument",
        `${name} must be an array of rows; row ${i} is ${matrix[i]}.`,
        {
          name,
          row: i,
        },
      );
    }
    if (length !== columns) {
      throw new QuantregError(
        "length-mismatch",
        `Row ${i} of ${name} has ${length} values, but row 0 has ${columns}.`,
        { name, row: i },
      );
    }
    copyNumbers(matrix[i], data, i * columns);
  }
  return { rows, columns, data };
}

function flatten(matrix: MatrixInput, name: string): FlatMatrix {
  if (Array.isArray(matrix)) return flattenRows(matrix, name);
  if (typeof matrix !== "object" || matrix === null || !("rows" in matrix)) {
    throw new QuantregError(
      "invalid-argument",
      `${name} must be an array of rows, { rows, columns, data } or an ml-matrix Matrix.`,
      { name },
    );
  }
  const { rows, columns } = matrix;
  const data = toVector("to1DArray" in matrix ? matrix.to1DArray() : matrix.data, `${name}.data`);
  if (!Number.isInteger(rows) || !Number.isInteger(columns) || data.length !== rows * columns) {
    throw new QuantregError(
      "length-mismatch",
      `${name} has ${data.length} values, which is not ${rows} rows of ${columns}.`,
      { name, rows, columns },
    );
  }
  return { rows, columns, data };
}

/** Any accepted matrix as a flat one of finite values. A flat one of doubles is not copied. */
export function toFlatMatrix(matrix: MatrixInput, name: string = "x"): FlatMatrix {
  const flat = flatten(matrix, name);
  const bad = firstNotFinite(flat.data, flat.data.length);
  if (bad >= 0) {
    const row = Math.floor(bad / flat.columns);
    const column = bad % flat.columns;
    throw new QuantregError(
      "not-finite",
      `${name} must hold finite numbers; row ${row}, column ${column} is ${flat.data[bad]}.`,
      { name, row, column },
    );
  }
  return flat;
}
