import { kernels } from "../kernels/kernels.js";
import { toFlatMatrix } from "../matrix.js";
import type { Design, FlatMatrix, MatrixInput } from "../types.js";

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

  multiply(b: Float64Array, out: Float64Array): void {
    kernels.multiplyRows(this.data, this.rows, this.columns, b, 0, out, 0);
  }

  transposeMultiply(v: Float64Array, out: Float64Array): void {
    kernels.addRows(this.data, this.rows, this.columns, v, 0, out.fill(0), 0);
  }

  gram(w: Float64Array, out: Float64Array): void {
    const p = this.columns;
    kernels.addLowerGram(this.data, this.rows, p, w, out.fill(0));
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
