/** Above this many values in one bucket, insertion would be quadratic, and a comparison sort takes over. */
const CROWD = 64;

/**
 * Sorts many short lists of one length. Values are dealt into buckets by their place between the least and
 * the greatest, which leaves insertion almost nothing to move and the processor few branches to guess.
 */
export class GroupSorter {
  /** After `sort`, the position in the list that each sorted value came from. */
  readonly order: Int32Array;
  private readonly length: number;
  private readonly bucket: Int32Array;
  private readonly next: Int32Array;

  constructor(length: number) {
    this.length = length;
    this.order = new Int32Array(length);
    this.bucket = new Int32Array(length);
    this.next = new Int32Array(2 * length + 2);
  }

  /** Writes the list at `from`, ascending and without NaN, at `to`. Returns how many, or -1 on an infinity. */
  sort(list: Float64Array, from: number, out: Float64Array, to: number): number {
    const { length, order, bucket, next } = this;
    const buckets = 2 * length;

    // The range. NaN fails both comparisons.
    let least = Number.POSITIVE_INFINITY;
    let greatest = Number.NEGATIVE_INFINITY;
    for (let k = 0; k < length; k++) {
      const value = list[from + k];
      if (value < least) least = value;
      if (value > greatest) greatest = value;
    }
    if (least === Number.NEGATIVE_INFINITY || greatest === Number.POSITIVE_INFINITY) return -1;
    const stretch = (buckets - 1) / (greatest - least);
    const scale = stretch < Number.POSITIVE_INFINITY ? stretch : 0;

    // Count each bucket. Missing values go to one of their own, past the last.
    for (let b = 0; b < buckets + 2; b++) next[b] = 0;
    for (let k = 0; k < length; k++) {
      const value = list[from + k];
      const b = value >= least ? ((value - least) * scale) | 0 : buckets;
      bucket[k] = b;
      next[b + 1]++;
    }
    let count = 0;
    let fullest = 0;
    for (let b = 1; b <= buckets; b++) {
      fullest |= next[b];
      count += next[b];
      next[b] = count;
    }
    for (let k = 0; k < length; k++) order[next[bucket[k]]++] = k;
    if (fullest >= CROWD) order.subarray(0, count).sort((a, b) => list[from + a] - list[from + b]);

    // Insertion.
    let top = Number.NEGATIVE_INFINITY;
    for (let k = 0; k < count; k++) {
      const origin = order[k];
      const value = list[from + origin];
      if (value >= top) {
        top = value;
        out[to + k] = value;
        continue;
      }
      let at = k;
      for (; at > 0 && out[to + at - 1] > value; at--) {
        out[to + at] = out[to + at - 1];
        order[at] = order[at - 1];
      }
      out[to + at] = value;
      order[at] = origin;
    }
    return count;
  }
}
