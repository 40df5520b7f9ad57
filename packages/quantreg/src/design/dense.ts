import { kernels } from "../kernels/kernels.js";
import { toFlatMatrix } from "../matrix.js";
import type { Design, FlatMatrix, MatrixInput } from "../types.js";

/** The entries in a block of rows. */
const BLOCK = 2 ** 15;

/** A design held as one row-major array. */
export class DenseDesign implements Design {
  readonly rows: number;
  readonly columns: number;
  readonly data: Float64Array;

  constructor({ rows, columns, data }: FlatMatrix) {
    this.rows = rows;
    this.columns = columns;
    this.data = data;
  }

  /** Visits the rows in blocks small enough for the kernels to copy, so that a matrix of any size gets their speed. */
  eachBlock(visit: (data: Float64Array, first: number, last: number) => void): void {
    const { rows, columns, data } = this;
    const size = 4 * Math.ceil(BLOCK / (4 * columns));
    for (let first = 0; first < rows; first += size) {
      const last = Math.min(first + size, rows);
      visit(data.subarray(first * columns, last * columns), first, last);
    }
  }

  multiply(b: Float64Array, out: Float64Array): void {
    this.eachBlock((data, first, last) =>
      kernels.multiplyRows(data, last - first, this.columns, b, 0, out.subarray(first, last), 0),
    );
  }

  transposeMultiply(v: Float64Array, out: Float64Array): void {
    out.fill(0);
    this.eachBlock((data, first, last) =>
      kernels.addRows(data, last - first, this.columns, v.subarray(first, last), 0, out, 0),
    );
  }

  gram(w: Float64Array, out: Float64Array): void {
    const p = this.columns;
    out.fill(0);
    this.eachBlock((data, first, last) =>
      kernels.addLowerGram(data, last - first, p, w.subarray(first, last), out),
    );
    for (let j = 0; j < p; j++) {
      for (let k = 0; k < j; k++) out[k * p + j] = out[j * p + k];
    }
  }

  row(i: number, out: Float64Array): void {
    const { columns: p, data } = this;
    for (let j = 0; j < p; j++) out[j] = data[i * p + j];
  }
}

/** A matrix as a design, checked once for use in many fits. */
export function denseDesign(x: MatrixInput): Design {
  return new DenseDesign(toFlatMatrix(x));
}
