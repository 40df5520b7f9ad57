import { DenseDesign } from "../design/dense.js";
import { doubles, ints } from "../kernels/workspace.js";
import type { Design } from "../types.js";

/** A dense design's rows are copied out of it while the points are fewer than this share of them. */
const COPY_SHARE = 0.5;

/** The points of a linear program: values with their weights, each on a row of a design. They only grow. */
export class Points {
  count: number = 0;
  row: Int32Array = ints(0);
  value: Float64Array = doubles(0);
  weight: Float64Array = doubles(0);
  /** 1 for a point that counts as above the surface, -1 for below, and 0 for one that the surface passes through. */
  side: Int32Array = ints(0);
  /** Each point's place among the rows that `writeRows` returned. */
  at: Int32Array = ints(0);
  private matrix: DenseDesign | undefined;
  private readonly design: Design;

  constructor(design: Design) {
    this.design = design;
  }

  /** Makes room for `extra` more points. */
  reserve(extra: number): void {
    const { row, value, weight, side } = this;
    if (this.count + extra <= row.length) return;
    const capacity = this.count + Math.max(extra, this.count);
    this.row = ints(capacity);
    this.value = doubles(capacity);
    this.weight = doubles(capacity);
    this.side = ints(capacity);
    this.row.set(row);
    this.value.set(value);
    this.weight.set(weight);
    this.side.set(side);
  }

  /** Writes out the rows of the points added so far. Neighbours on one row share it. */
  writeRows(): DenseDesign {
    const { design, count, row, matrix, at: known } = this;
    const p = design.columns;
    if (design instanceof DenseDesign && count >= COPY_SHARE * design.rows) {
      this.at = row;
      this.matrix = design;
      return design;
    }
    const at = ints(count);
    at.set(known);
    let rows = matrix?.rows ?? 0;
    for (let i = known.length; i < count; i++) at[i] = i > 0 && row[i] === row[i - 1] ? at[i - 1] : rows++;
    const data = doubles(rows * p);
    if (matrix) data.set(matrix.data);
    for (let i = known.length; i < count; i++) {
      if (i === 0 || at[i] !== at[i - 1]) design.row(row[i], data.subarray(at[i] * p, at[i] * p + p));
    }
    this.at = at;
    this.matrix = new DenseDesign({ rows, columns: p, data });
    return this.matrix;
  }
}
