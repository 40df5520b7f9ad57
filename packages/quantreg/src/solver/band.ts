import { addScaled } from "../kernels/vector.js";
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
  private readonly line: Float64Array;
  private sealed: number = 0;

  constructor(cursor: Cursor, tau: number) {
    const { design } = cursor.problem;
    this.cursor = cursor;
    this.tau = tau;
    this.points = new Points(design, 16 * design.columns);
    this.folded = cursor.descent.slice();
    this.line = doubles(design.columns);
    this.from = ints(design.rows);
    this.to = ints(design.rows);
    this.from.set(cursor.position);
    this.to.set(cursor.position);
  }

  /** Keeps the row's values from `bottom` to `top`. Equal values become one point. */
  private keep(row: number, bottom: number, top: number): void {
    const { offsets, values, weights, weighted } = this.cursor.problem;
    const { from, to, points } = this;
    while (from[row] > offsets[row] && values[from[row] - 1] >= bottom) {
      const value = values[from[row] - 1];
      let weight = 0;
      for (; from[row] > offsets[row] && values[from[row] - 1] === value; from[row]--) {
        weight += weighted ? weights[from[row] - 1] : 1;
      }
      if (weight > 0) points.add(row, value, weight, -1);
    }
    while (to[row] < offsets[row + 1] && values[to[row]] <= top) {
      const value = values[to[row]];
      let weight = 0;
      for (; to[row] < offsets[row + 1] && values[to[row]] === value; to[row]++) {
        weight += weighted ? weights[to[row]] : 1;
      }
      if (weight > 0) points.add(row, value, weight, 1);
    }
  }

  /** Keeps every value within `reach` of the cursor's surface. */
  widen(reach: number): void {
    const { cursor } = this;
    const count = cursor.listNear(reach);
    for (let k = 0; k < count; k++) {
      const row = cursor.listed[k];
      this.keep(row, cursor.fitted[row] - reach, cursor.fitted[row] + reach);
    }
  }

  /** The rows in which `surface` lies beyond a folded value. */
  breaches(surface: Float64Array): Int32Array {
    const { offsets, values } = this.cursor.problem;
    const { from, to } = this;
    return this.cursor.listed
      .subarray(0, this.cursor.listMoved(surface))
      .filter(
        (row) =>
          (from[row] > offsets[row] && surface[row] < values[from[row] - 1]) ||
          (to[row] < offsets[row + 1] && surface[row] > values[to[row]]),
      );
  }

  /** Keeps the values that `surface` has passed in these rows; if they are over `most`, those it met first. */
  keepPassed(surface: Float64Array, rows: Int32Array, most: number): void {
    const { fitted } = this.cursor;
    const { values } = this.cursor.problem;
    const next = (row: number): number =>
      values[surface[row] < fitted[row] ? this.from[row] - 1 : this.to[row]];
    const met = (row: number): number => (next(row) - fitted[row]) / (surface[row] - fitted[row]);
    const isCrowded = rows.length > most;
    const latest = isCrowded ? Float64Array.from(rows, met).sort()[Math.floor(most)] : 1;
    for (const row of rows) {
      if (met(row) > latest) continue;
      const end = isCrowded ? next(row) : surface[row];
      this.keep(row, Math.min(end, fitted[row]), Math.max(end, fitted[row]));
    }
  }

  /** Takes the new points out of `folded`, and makes them ready for the simplex method. */
  seal(): void {
    const { points, line, folded, tau } = this;
    points.seal();
    for (; this.sealed < points.count; this.sealed++) {
      const i = this.sealed;
      points.rowOf(i, line);
      addScaled(-points.weight[i] * (points.side[i] > 0 ? tau : tau - 1), line, 0, folded, 0, line.length);
    }
  }
}
