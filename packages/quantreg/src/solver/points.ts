import { DenseDesign } from "../design/dense.js";
import { doubles, ints } from "../kernels/workspace.js";
import type { Design } from "../types.js";

/** Rows are copied out of the design while they are fewer than this share of its own. */
const COPY_SHARE = 0.25;

/** The points of a linear program: values with their weights, each on a row of a design. They only grow. */
export class Points {
  count: number = 0;
  row: Int32Array;
  value: Float64Array;
  weight: Float64Array;
  /** 1 for a point that counts as above the surface, -1 for below, and 0 for one that the surface passes through. */
  side: Int32Array;
  private readonly design: Design;
  private copy: DenseDesign | undefined;
  private perRow: Float64Array | undefined;

  constructor(design: Design, capacity: number) {
    this.design = design;
    this.row = ints(capacity);
    this.value = doubles(capacity);
    this.weight = doubles(capacity);
    this.side = ints(capacity);
  }

  add(row: number, value: number, weight: number, side: number): void {
    if (this.count === this.row.length) this.grow(2 * this.count + 16);
    const i = this.count++;
    this.row[i] = row;
    this.value[i] = value;
    this.weight[i] = weight;
    this.side[i] = side;
  }

  private grow(capacity: number): void {
    const { row, value, weight, side } = this;
    this.row = ints(capacity);
    this.value = doubles(capacity);
    this.weight = doubles(capacity);
    this.side = ints(capacity);
    this.row.set(row);
    this.value.set(value);
    this.weight.set(weight);
    this.side.set(side);
  }

  /** Makes the points added so far ready for the products below. */
  seal(): void {
    const { design, count, copy } = this;
    const p = design.columns;
    if (design instanceof DenseDesign && count === design.rows && this.row.every((row, i) => row === i)) {
      this.copy = design;
      return;
    }
    if (count >= COPY_SHARE * design.rows) {
      this.copy = undefined;
      this.perRow ??= doubles(design.rows);
      return;
    }
    const data = doubles(count * p);
    const line = doubles(p);
    if (copy) data.set(copy.data);
    for (let i = copy?.rows ?? 0; i < count; i++) {
      design.row(this.row[i], line);
      data.set(line, i * p);
    }
    this.copy = new DenseDesign({ rows: count, columns: p, data });
  }

  /** out = each point's row times b. */
  multiply(b: Float64Array, out: Float64Array): void {
    const { copy, perRow, row, count } = this;
    if (copy) copy.multiply(b, out);
    else if (perRow) {
      this.design.multiply(b, perRow);
      for (let i = 0; i < count; i++) out[i] = perRow[row[i]];
    }
  }

  /** out = the sum of the points' rows, each times its entry of v. */
  transposeMultiply(v: Float64Array, out: Float64Array): void {
    const { copy, perRow, row, count } = this;
    if (copy) copy.transposeMultiply(v, out);
    else if (perRow) {
      perRow.fill(0);
      for (let i = 0; i < count; i++) perRow[row[i]] += v[i];
      this.design.transposeMultiply(perRow, out);
    }
  }

  rowOf(i: number, out: Float64Array): void {
    if (this.copy) this.copy.row(i, out);
    else this.design.row(this.row[i], out);
  }
}
