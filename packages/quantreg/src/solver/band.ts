import { addScaled } from "../design/vector.js";
import type { Cursor } from "./cursor.js";
import { Points } from "./points.js";

/** Scratch space that one band after another may use, each array with an entry a row and one more. */
export interface BandSpace {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly listed: Int32Array;
}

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
  private readonly listed: Int32Array;
  private readonly line: Float64Array;
  private sealed: number = 0;

  constructor(cursor: Cursor, tau: number, { from, to, listed }: BandSpace) {
    const { design } = cursor.problem;
    this.cursor = cursor;
    this.tau = tau;
    this.points = new Points(design, 16 * design.columns);
    this.folded = cursor.descent.slice();
    this.line = new Float64Array(design.columns);
    this.from = from;
    this.to = to;
    this.listed = listed;
    from.set(cursor.position);
    to.set(cursor.position);
  }

  /** Keeps the row's values from `bottom` to `top`. Equal values become one point. */
  private keep(row: number, bottom: number, top: number): void {
    const { offsets, values, weights } = this.cursor.problem;
    const { from, to, points } = this;
    while (from[row] > offsets[row] && values[from[row] - 1] >= bottom) {
      const value = values[from[row] - 1];
      let weight = 0;
      for (; from[row] > offsets[row] && values[from[row] - 1] === value; from[row]--) {
        weight += weights ? weights[from[row] - 1] : 1;
      }
      if (weight > 0) points.add(row, value, weight, -1);
    }
    while (to[row] < offsets[row + 1] && values[to[row]] <= top) {
      const value = values[to[row]];
      let weight = 0;
      for (; to[row] < offsets[row + 1] && values[to[row]] === value; to[row]++) {
        weight += weights ? weights[to[row]] : 1;
      }
      if (weight > 0) points.add(row, value, weight, 1);
    }
  }

  /** Keeps every value within `reach` of the cursor's surface. */
  widen(reach: number): void {
    const { cursor, listed } = this;
    const count = cursor.listNear(reach, listed);
    for (let k = 0; k < count; k++) {
      const row = listed[k];
      this.keep(row, cursor.fitted[row] - reach, cursor.fitted[row] + reach);
    }
  }

  /** The rows in which `surface` lies beyond a folded value. */
  breaches(surface: Float64Array): Int32Array {
    const { offsets, values } = this.cursor.problem;
    const { from, to, listed } = this;
    return listed
      .subarray(0, this.cursor.listMoved(surface, listed))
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
