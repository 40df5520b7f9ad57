// Searching and sorting by a table of equal ranges. For weather, whose values are spread fairly evenly, that is several times
// quicker than by comparisons, which the processor cannot predict.
const SLOTS = 1024;
/** Insertion is left a range of at most this many values. */
const MOST_INSERTED = 200;

/** Gives the function that says how many of some ascending knots are less than a value. */
export function ranksAmong(knots: Float64Array): (value: number) => number {
  const [first] = knots;
  const scale = (SLOTS - 1) / (knots[knots.length - 1] - first);
  const slotOf = (value: number): number => Math.min(Math.max((value - first) * scale, 0), SLOTS - 1) | 0;
  const starts = new Int32Array(SLOTS);
  for (let k = 0; k < knots.length; k++) starts.fill(k + 1, slotOf(knots[k]) + 1);
  const fenced = Float64Array.of(...knots, Infinity);
  return (value) => {
    let count = starts[slotOf(value)];
    while (fenced[count] < value) count++;
    return count;
  };
}

/** An ascending copy of finite values. */
export function sorted(values: Float64Array): Float64Array {
  const { length } = values;
  let least = Infinity;
  let most = -Infinity;
  for (let i = 0; i < length; i++) {
    if (values[i] < least) least = values[i];
    if (values[i] > most) most = values[i];
  }
  const scale = (2 * length) / (most - least);
  if (!(scale > 0 && scale < Infinity)) return values.toSorted();
  const ends = new Int32Array(2 * length + 2);
  for (let i = 0; i < length; i++) ends[(((values[i] - least) * scale) | 0) + 1]++;
  for (let slot = 1; slot < ends.length; slot++) {
    if (ends[slot] > MOST_INSERTED) return values.toSorted();
    ends[slot] += ends[slot - 1];
  }
  const out = new Float64Array(length);
  for (let i = 0; i < length; i++) out[ends[((values[i] - least) * scale) | 0]++] = values[i];
  for (let i = 1; i < length; i++) {
    const value = out[i];
    let at = i;
    for (; at > 0 && out[at - 1] > value; at--) out[at] = out[at - 1];
    out[at] = value;
  }
  return out;
}
