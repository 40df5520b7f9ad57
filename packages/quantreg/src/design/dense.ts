import { toFlatMatrix } from "../matrix.js";
import type { Design, FlatMatrix, MatrixInput } from "../types.js";

/** A design held as one row-major array. Rows are taken four at a time, to share loads between them. */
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
    const { rows, columns: p, data } = this;
    let i = 0;
    for (; i + 4 <= rows; i += 4) {
      const at0 = (i * p) | 0;
      const at1 = (at0 + p) | 0;
      const at2 = (at1 + p) | 0;
      const at3 = (at2 + p) | 0;
      let sum0 = 0;
      let sum1 = 0;
      let sum2 = 0;
      let sum3 = 0;
      for (let j = 0; j < p; j++) {
        const factor = b[j];
        sum0 += data[(at0 + j) | 0] * factor;
        sum1 += data[(at1 + j) | 0] * factor;
        sum2 += data[(at2 + j) | 0] * factor;
        sum3 += data[(at3 + j) | 0] * factor;
      }
      out[i] = sum0;
      out[i + 1] = sum1;
      out[i + 2] = sum2;
      out[i + 3] = sum3;
    }
    for (; i < rows; i++) {
      let sum = 0;
      for (let j = 0; j < p; j++) sum += data[i * p + j] * b[j];
      out[i] = sum;
    }
  }

  transposeMultiply(v: Float64Array, out: Float64Array): void {
    const { rows, columns: p, data } = this;
    out.fill(0);
    let i = 0;
    for (; i + 4 <= rows; i += 4) {
      const v0 = v[i];
      const v1 = v[i + 1];
      const v2 = v[i + 2];
      const v3 = v[i + 3];
      const at0 = (i * p) | 0;
      const at1 = (at0 + p) | 0;
      const at2 = (at1 + p) | 0;
      const at3 = (at2 + p) | 0;
      for (let j = 0; j < p; j++) {
        out[j] +=
          v0 * data[(at0 + j) | 0] +
          v1 * data[(at1 + j) | 0] +
          (v2 * data[(at2 + j) | 0] + v3 * data[(at3 + j) | 0]);
      }
    }
    for (; i < rows; i++) {
      for (let j = 0; j < p; j++) out[j] += v[i] * data[i * p + j];
    }
  }

  gram(w: Float64Array, out: Float64Array): void {
    const { rows, columns: p, data } = this;
    out.fill(0);
    let i = 0;
    const nextWeighted = (): number => {
      while (i < rows && w[i] === 0) i++;
      return i++;
    };
    for (let i0 = nextWeighted(); i0 < rows; i0 = nextWeighted()) {
      // Past the last row, the first is read again with no weight.
      const i1 = nextWeighted();
      const i2 = nextWeighted();
      const i3 = nextWeighted();
      const w0 = w[i0];
      const w1 = i1 < rows ? w[i1] : 0;
      const w2 = i2 < rows ? w[i2] : 0;
      const w3 = i3 < rows ? w[i3] : 0;
      const at0 = (i0 * p) | 0;
      const at1 = i1 < rows ? (i1 * p) | 0 : at0;
      const at2 = i2 < rows ? (i2 * p) | 0 : at0;
      const at3 = i3 < rows ? (i3 * p) | 0 : at0;
      for (let j = 0; j < p; j++) {
        const x0 = w0 * data[at0 + j];
        const x1 = w1 * data[at1 + j];
        const x2 = w2 * data[at2 + j];
        const x3 = w3 * data[at3 + j];
        const line = (j * p) | 0;
        for (let k = 0; k <= j; k++) {
          out[(line + k) | 0] +=
            x0 * data[(at0 + k) | 0] +
            x1 * data[(at1 + k) | 0] +
            (x2 * data[(at2 + k) | 0] + x3 * data[(at3 + k) | 0]);
        }
      }
    }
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
