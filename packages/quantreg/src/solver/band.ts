import type { DenseDesign } from "../design/dense.js";
import { kernels } from "../kernels/kernels.js";
import { doubles, ints } from "../kernels/workspace.js";
import type { Cursor } from "./cursor.js";
import { Points } from "./points.js";

/**
 * The values kept as points around the cursor's surface. The rest are folded: they count only through the
 * side they lie on, which is right for as long as the surface does not pass them.
 */
export class Band {
  readonly points: Points;
  /** The folded values' share of the cursor's descent. */
  readonly folded: Float64Array;
  private readonly cursor: Cursor;
  private readonly tau: number;
  /** Each row keeps the positions from `from` up to, and without, `to`. */
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private sealed: number = 0;

  constructor(cursor: Cursor, tau: number) {
    const { design } = cursor.problem;
    this.cursor = cursor;
    this.tau = tau;
    this.points = new Points(design);
    this.folded = doubles(design.columns);
    this.folded.set(cursor.descent);
    this.from = ints(design.rows);
    this.to = ints(design.rows);
    this.from.set(cursor.position);
    this.to.set(cursor.position);
  }

  /** Keeps the values within `reach` of the stretch up to `surface`, in the first `count` of the cursor's listed rows. */
  private keep(count: number, surface: Float64Array, reach: number): void {
    const { points, from, to } = this;
    const { listed, fitted, problem } = this.cursor;
    const { offsets, values, weights, weighted } = problem;
    do {
      points.reserve(2 * count + 1);
      const { row, value, weight, side } = points;
      // biome-ignore format: the values, the stretch and the points each have a line
      points.count = kernels.keepValues(
        offsets, values, weights, weighted, listed, count,
        fitted, surface, reach, from, to,
        row, value, weight, side, points.count, row.length,
      );
    } while (points.count === points.row.length);
  }

  /** Keeps every value within `reach` of the cursor's surface. */
  widen(reach: number): void {
    this.keep(this.cursor.listNear(reach), this.cursor.fitted, reach);
  }

  /**
   * Keeps the folded values that `surface` has passed, and returns in how many rows it has. If those are over
   * `most`, it keeps only the first value met in each of those met earliest, and draws `surface` back to it.
   */
  keepPassed(surface: Float64Array, most: number): number {
    const { cursor, from, to } = this;
    const { listed, fitted } = cursor;
    const { offsets, values } = cursor.problem;
    const breached = kernels.listBreached(
      offsets,
      values,
      from,
      to,
      surface,
      listed,
      cursor.listMoved(surface),
    );
    if (breached <= most) {
      if (breached > 0) this.keep(breached, surface, 0);
      return breached;
    }
    const next = (row: number): number => values[surface[row] < fitted[row] ? from[row] - 1 : to[row]];
    const met = Float64Array.from(
      listed.subarray(0, breached),
      (row) => (next(row) - fitted[row]) / (surface[row] - fitted[row]),
    );
    const latest = met.toSorted()[Math.floor(most)];
    const earliest = listed.subarray(0, breached).filter((_, k) => !(met[k] > latest));
    for (const row of earliest) surface[row] = next(row);
    listed.set(earliest);
    this.keep(earliest.length, surface, 0);
    return breached;
  }

  /** Takes the new points out of `folded`, and returns the rows of all. */
  seal(): DenseDesign {
    const { points, folded, tau, sealed } = this;
    const matrix = points.writeRows();
    kernels.addPull(
      matrix.data,
      points.at,
      points.weight,
      points.side,
      sealed,
      points.count,
      matrix.columns,
      tau,
      -1,
      folded,
    );
    this.sealed = points.count;
    return matrix;
  }
}
