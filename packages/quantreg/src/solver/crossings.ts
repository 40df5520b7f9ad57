import type { Points } from "./points.js";

/** The points that a moving surface meets, handed out nearest first from a binary heap. */
export class Crossings {
  private size: number = 0;
  private readonly point: Int32Array;
  private readonly time: Float64Array;

  constructor(capacity: number) {
    this.point = new Int32Array(capacity + 1);
    this.time = new Float64Array(capacity + 1);
  }

  /** Finds the points that the surface approaches as it rises by `sign` times `rise`. */
  find({ side, count }: Points, residual: Float64Array, rise: Float64Array, sign: number): void {
    const { point, time } = this;
    let size = 0;
    for (let i = 0; i < count; i++) {
      point[size] = i;
      size += +(side[i] * sign * rise[i] > 0);
    }
    for (let k = 0; k < size; k++) time[k] = (sign * residual[point[k]]) / rise[point[k]];
    this.size = size;
    for (let k = (size >> 1) - 1; k >= 0; k--) this.sink(k);
  }

  /** The next point met, or -1. */
  next(): number {
    if (this.size === 0) return -1;
    const { point, time } = this;
    const first = point[0];
    const last = --this.size;
    point[0] = point[last];
    time[0] = time[last];
    this.sink(0);
    return first;
  }

  private sink(from: number): void {
    const { point, time, size } = this;
    const moved = point[from];
    const when = time[from];
    time[size] = Number.POSITIVE_INFINITY;
    let at = from;
    for (let child = 2 * at + 1; child < size; child = 2 * at + 1) {
      child += +(time[child + 1] < time[child]);
      if (!(time[child] < when)) break;
      point[at] = point[child];
      time[at] = time[child];
      at = child;
    }
    point[at] = moved;
    time[at] = when;
  }
}
