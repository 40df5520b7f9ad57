import { toFlatMatrix } from "../matrix.js";
import type { Design, FlatMatrix, MatrixInput } from "../types.js";

/** The first row from `from` on whose weight is not zero, or a position past the last. */
function nextWeighted(w: Float64Array, from: number, rows: number): number {
  let i = from;
  while (i < rows && w[i] === 0) i++;
  return i;
}

function mirrorLower(matrix: Float64Array, p: number): void {
  for (let j = 0; j < p; j++) {
    for (let k = 0; k < j; k++) matrix[k * p + j] = matrix[j * p + k];
  }
}

/**
 * A design held as one row-major array. Rows are taken four at a time, to share loads between them. Past the
 * last row, an earlier one is read again with no weight.
 */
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
    for (let i0 = 0; i0 < rows; i0 += 4) {
      const i1 = i0 + +(i0 + 1 < rows);
      const i2 = i1 + +(i1 + 1 < rows);
      const i3 = i2 + +(i2 + 1 < rows);
      const at0 = (i0 * p) | 0;
      const at1 = (i1 * p) | 0;
      const at2 = (i2 * p) | 0;
      const at3 = (i3 * p) | 0;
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
      out[i0] = sum0;
      out[i1] = sum1;
      out[i2] = sum2;
      out[i3] = sum3;
    }
  }

  transposeMultiply(v: Float64Array, out: Float64Array): void {
    const { rows, columns: p, data } = this;
    out.fill(0);
    for (let i0 = 0; i0 < rows; i0 += 4) {
      const i1 = i0 + +(i0 + 1 < rows);
      const i2 = i1 + +(i1 + 1 < rows);
      const i3 = i2 + +(i2 + 1 < rows);
      const v0 = v[i0];
      const v1 = v[i1] * (i1 - i0);
      const v2 = v[i2] * (i2 - i1);
      const v3 = v[i3] * (i3 - i2);
      const at0 = (i0 * p) | 0;
      const at1 = (i1 * p) | 0;
      const at2 = (i2 * p) | 0;
      const at3 = (i3 * p) | 0;
      for (let j = 0; j < p; j++) {
        out[j] +=
          v0 * data[(at0 + j) | 0] +
          v1 * data[(at1 + j) | 0] +
          (v2 * data[(at2 + j) | 0] + v3 * data[(at3 + j) | 0]);
      }
    }
  }

  gram(w: Float64Array, out: Float64Array): void {
    out.fill(0);
    this.addLowerGram(w, out);
    mirrorLower(out, this.columns);
  }

  private addLowerGram(w: Float64Array, out: Float64Array): void {
    const { rows, columns: p, data } = this;
    for (let i0 = nextWeighted(w, 0, rows); i0 < rows; ) {
      const i1 = nextWeighted(w, i0 + 1, rows);
      const i2 = nextWeighted(w, i1 + 1, rows);
      const i3 = nextWeighted(w, i2 + 1, rows);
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
      i0 = nextWeighted(w, i3 + 1, rows);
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
