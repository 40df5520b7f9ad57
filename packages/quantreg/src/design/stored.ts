// What the routes need of a matrix whose entries can be read, be it dense or sparse.
import { QuantregError } from "../errors.js";
import { toFlatMatrix } from "../matrix.js";
import type { MatrixInput, RqOptions, SparseMatrix } from "../types.js";
import { DenseDesign } from "./dense.js";
import { checkSparse, isSparse, SparseBuilder, SparseDesign, toFlat, toSparse } from "./sparse.js";

export type StoredDesign = DenseDesign | SparseDesign;

/** The dense methods take time that grows with the cube of the columns, and memory with the square. */
export const MAX_COLUMNS = 2000;
/** The sparse method is the quicker from this many columns, if at most this share of the entries is not zero. */
const WIDE = 100;
const FILLED = 0.25;
/** A sparse matrix is not written out in full beyond this many entries, which are 2 GB. */
const MAX_WRITTEN = 2 ** 28;

/** A caller's matrix, checked and stored as it came. */
export function toStored(x: MatrixInput | SparseMatrix): StoredDesign {
  return isSparse(x) ? checkSparse(x) : new DenseDesign(toFlatMatrix(x));
}

function isMostlyZero(x: StoredDesign): boolean {
  const entries = x instanceof SparseDesign ? x.values : x.data;
  let room = FILLED * x.rows * x.columns;
  for (let k = 0; k < entries.length && room >= 0; k++) if (entries[k] !== 0) room--;
  return room >= 0;
}

export function checkShape({ rows, columns }: { rows: number; columns: number }, most: number): void {
  if (!(rows > 0 && columns > 0)) {
    const message = `x is empty: it has ${rows} rows and ${columns} columns.`;
    throw new QuantregError("too-few-rows", message, { rows, columns });
  }
  if (columns > most) {
    const message = `x has ${columns} columns; the limit is ${most}, except for the sparse method.`;
    throw new QuantregError("too-large", message, { columns });
  }
}

/** A caller's matrix, stored as the method needs it. `auto` goes by the entries, however they came. */
export function storedFor(x: MatrixInput | SparseMatrix, method: RqOptions["method"] = "auto"): StoredDesign {
  const given = toStored(x);
  const { rows, columns } = given;
  const isHuge = given instanceof SparseDesign && rows * columns > MAX_WRITTEN;
  const wantsSparse =
    method === "sparse" || (method === "auto" && (isHuge || (columns >= WIDE && isMostlyZero(given))));
  checkShape(given, wantsSparse ? Infinity : MAX_COLUMNS);
  if (wantsSparse) return toSparse(given);
  if (isHuge) {
    const message = `${rows} rows of ${columns} columns are too many to write out for the ${method} method. Use the default method.`;
    throw new QuantregError("too-large", message, { rows, columns });
  }
  return given instanceof SparseDesign ? new DenseDesign(toFlat(given)) : given;
}

/** Visits the entries that are not zero, row after row. */
export function eachEntry(
  x: StoredDesign,
  visit: (row: number, column: number, value: number) => void,
): void {
  const { rows, columns } = x;
  const sparse = x instanceof SparseDesign ? x : undefined;
  const values = x instanceof SparseDesign ? x.values : x.data;
  for (let i = 0, k = 0; i < rows; i++) {
    for (const end = sparse ? sparse.offsets[i + 1] : k + columns; k < end; k++) {
      if (values[k] !== 0) visit(i, sparse ? sparse.indices[k] : k - i * columns, values[k]);
    }
  }
}

/** The listed rows, each times its factor. */
export function pickRows<T extends StoredDesign>(x: T, rows: Int32Array, factors?: Float64Array): T {
  const { columns } = x;
  if (x instanceof SparseDesign) {
    const builder = new SparseBuilder(x.values.length);
    for (const i of rows) builder.addRowOf(x, i, factors?.[i]).endRow();
    return builder.build(columns) as T;
  }
  const data = new Float64Array(rows.length * columns);
  rows.forEach((i, at) => {
    for (let j = 0; j < columns; j++) data[at * columns + j] = (factors?.[i] ?? 1) * x.data[i * columns + j];
  });
  return new DenseDesign({ rows: rows.length, columns, data }) as T;
}

/** The largest size of an entry in each column. */
export function columnSizes(x: StoredDesign): Float64Array {
  const sizes = new Float64Array(x.columns);
  eachEntry(x, (_, j, value) => {
    sizes[j] = Math.max(sizes[j], Math.abs(value));
  });
  return sizes;
}
