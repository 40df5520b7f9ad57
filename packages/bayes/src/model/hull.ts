import type { DesignMatrix } from "../input/data.js";

/**
 * The convex hull of the origin and the design's rows, in the columns 1 to `varying` - 1. For each of several
 * vectors v_m it finds, exactly, how far -x . v_m reaches. The vectors are usually alike, so a row's product with
 * their mean c rules out most of them: -x . v_m <= -x . c + |x| |v_m - c|.
 */
export class Hull {
  /** By m, from the last search: the reach, and the row that attains it. The row means nothing if the reach is 0. */
  readonly reach: Float64Array;
  readonly row: Int32Array;
  private readonly design: DesignMatrix;
  private readonly varying: number;
  private readonly norms: Float64Array;
  private readonly centre: Float64Array;
  private readonly distance: Float64Array;

  constructor(design: DesignMatrix, size: number, varying: number) {
    const { rows, columns, x } = design;
    this.design = design;
    this.varying = varying;
    this.reach = new Float64Array(size);
    this.row = new Int32Array(size);
    this.norms = Float64Array.from({ length: rows }, (_, i) =>
      Math.hypot(...x.subarray(i * columns + 1, i * columns + varying)),
    );
    this.centre = new Float64Array(varying);
    this.distance = new Float64Array(size);
  }

  /** `vectors` holds each v_m, for m >= 1, where theta holds its slopes. */
  search(vectors: Float64Array): void {
    const { varying, norms, centre, distance, reach, row } = this;
    const { rows, columns, x } = this.design;
    const size = reach.length;
    if (rows === 0 || varying === 1) return;
    for (let p = 1; p < varying; p++) {
      let sum = 0;
      for (let m = 1; m < size; m++) sum += vectors[m * columns + p];
      centre[p] = sum / (size - 1);
    }

    // The rows of the last search set the marks to beat.
    let farthest = 0;
    let least = Infinity;
    for (let m = 1, at = columns; m < size; m++, at += columns) {
      let squares = 0;
      let value = 0;
      for (let p = 1; p < varying; p++) {
        const deviation = vectors[at + p] - centre[p];
        squares += deviation * deviation;
        value -= x[row[m] * columns + p] * vectors[at + p];
      }
      distance[m] = Math.sqrt(squares);
      reach[m] = Math.max(value, 0);
      farthest = Math.max(farthest, distance[m]);
      least = Math.min(least, reach[m]);
    }

    for (let i = 0, from = 0; i < rows; i++, from += columns) {
      let typical = 0;
      for (let p = 1; p < varying; p++) typical -= x[from + p] * centre[p];
      const norm = norms[i];
      if (typical + norm * farthest <= least) continue;
      for (let m = 1, at = columns; m < size; m++, at += columns) {
        if (typical + norm * distance[m] <= reach[m]) continue;
        let value = 0;
        for (let p = 1; p < varying; p++) value -= x[from + p] * vectors[at + p];
        if (value > reach[m]) {
          reach[m] = value;
          row[m] = i;
        }
      }
    }
  }
}
