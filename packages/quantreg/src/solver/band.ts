import { addScaled } from "../design/vector.js";
import type { Cursor } from "./cursor.js";
import { Points } from "./points.js";

/**
 * The values kept as points around the cursor's surface. The rest are folded: they count only through the
 * side they lie on, which is right for as long as the surface does not pass them.
 */
export class Band {
  readonly points: Points;
  /** Minus the kept points' share of the direction of descent at the cursor's surface. */
  readonly removed: Float64Array;
  private readonly cursor: Cursor;
  private readonly tau: number;
  /** Each row keeps the positions from `from` up to, and without, `to`. */
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly line: Float64Array;
  private sealed: number = 0;

  /** `from` and `to` are scratch space, with one entry a row. */
  constructor(cursor: Cursor, tau: number, from: Int32Array, to: Int32Array) {
    const { design } = cursor.problem;
    this.cursor = cursor;
    this.tau = tau;
    this.points = new Points(design, 16 * design.columns);
    this.removed = new Float64Array(design.columns);
    this.line = new Float64Array(design.columns);
    this.from = from;
    this.to = to;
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
    const { fitted, lower, upper } = this.cursor;
    for (let row = 0; row < fitted.length; row++) {
      const bottom = fitted[row] - reach;
      const top = fitted[row] + reach;
      if (lower[row] >= bottom || upper[row] <= top) this.keep(row, bottom, top);
    }
  }

  /** The rows in which `surface` lies beyond a folded value. */
  breaches(surface: Float64Array): number[] {
    const { lower, upper } = this.cursor;
    const { offsets, values } = this.cursor.problem;
    const { from, to } = this;
    const rows: number[] = [];
    for (let row = 0; row < surface.length; row++) {
      const level = surface[row];
      if (level >= lower[row] && level <= upper[row]) continue;
      const sank = from[row] > offsets[row] && level < values[from[row] - 1];
      if (sank || (to[row] < offsets[row + 1] && level > values[to[row]])) rows.push(row);
    }
    return rows;
  }

  /** Keeps what is met first, in at most `most` of the given rows, on the way from the cursor's surface to `surface`. */
  keepPassed(surface: Float64Array, rows: number[], most: number): void {
    const { fitted } = this.cursor;
    const { values } = this.cursor.problem;
    const met = (row: number): number => {
      const next = values[surface[row] < fitted[row] ? this.from[row] - 1 : this.to[row]];
      return (next - fitted[row]) / (surface[row] - fitted[row]);
    };
    const share = rows.length > most ? Float64Array.from(rows, met).sort()[most] : 1;
    for (const row of rows) {
      if (share === 1) {
        this.keep(row, Math.min(surface[row], fitted[row]), Math.max(surface[row], fitted[row]));
      } else if (met(row) <= share) {
        const next = values[surface[row] < fitted[row] ? this.from[row] - 1 : this.to[row]];
        this.keep(row, Math.min(next, fitted[row]), Math.max(next, fitted[row]));
      }
    }
  }

  /** Makes the new points ready for the simplex method. */
  seal(): void {
    const { points, line, removed, tau } = this;
    points.seal();
    for (; this.sealed < points.count; this.sealed++) {
      const i = this.sealed;
      points.rowOf(i, line);
      addScaled(-points.weight[i] * (points.side[i] > 0 ? tau : tau - 1), line, 0, removed, 0, line.length);
    }
  }
}
