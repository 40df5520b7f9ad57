import { kernels } from "../kernels/kernels.js";
import { addScaled, dot } from "../kernels/vector.js";
import type { Design } from "../types.js";

/** A design with explicit columns set among its own. */
export class WidenedDesign implements Design {
  readonly rows: number;
  readonly columns: number;
  private readonly base: Design;
  private readonly extra: Float64Array[];
  /** Where the explicit columns, and the base's columns, stand in the whole. */
  private readonly extraAt: number[];
  private readonly baseAt: number[];
  private readonly part: Float64Array;

  constructor(base: Design, extra: Float64Array[], extraAt: number[]) {
    this.rows = base.rows;
    this.columns = base.columns + extra.length;
    this.base = base;
    this.extra = extra;
    this.extraAt = extraAt;
    this.baseAt = Array.from({ length: this.columns }, (_, j) => j).filter((j) => !extraAt.includes(j));
    this.part = new Float64Array(base.columns);
  }

  multiply(b: Float64Array, out: Float64Array): void {
    const { baseAt, extra, extraAt, part } = this;
    for (let j = 0; j < baseAt.length; j++) part[j] = b[baseAt[j]];
    this.base.multiply(part, out);
    for (let k = 0; k < extra.length; k++) addScaled(b[extraAt[k]], extra[k], 0, out, 0, this.rows);
  }

  transposeMultiply(v: Float64Array, out: Float64Array): void {
    const { baseAt, extra, extraAt, part } = this;
    this.base.transposeMultiply(v, part);
    for (let j = 0; j < baseAt.length; j++) out[baseAt[j]] = part[j];
    for (let k = 0; k < extra.length; k++) out[extraAt[k]] = dot(extra[k], 0, v, 0, this.rows);
  }

  gram(w: Float64Array, out: Float64Array): void {
    const { baseAt, extra, extraAt, rows, columns: p } = this;
    const size = baseAt.length;
    const corner = new Float64Array(size * size);
    this.base.gram(w, corner);
    for (let j = 0; j < size; j++) {
      for (let k = 0; k < size; k++) out[baseAt[j] * p + baseAt[k]] = corner[j * size + k];
    }
    const weighted = new Float64Array(rows);
    const line = new Float64Array(p);
    for (let k = 0; k < extra.length; k++) {
      kernels.multiplyEach(w, 0, extra[k], 0, weighted, rows);
      this.transposeMultiply(weighted, line);
      for (let j = 0; j < p; j++) out[extraAt[k] * p + j] = out[j * p + extraAt[k]] = line[j];
    }
  }

  row(i: number, out: Float64Array): void {
    const { baseAt, extra, extraAt, part } = this;
    this.base.row(i, part);
    for (let j = 0; j < baseAt.length; j++) out[baseAt[j]] = part[j];
    for (let k = 0; k < extra.length; k++) out[extraAt[k]] = extra[k][i];
  }
}
