/**
 * The indices of a curve's points in order of x, cut to about `limit`. Each stretch keeps its start, its
 * lowest and highest point and its first gap, so peaks and breaks survive.
 */
export function thinnedOrder(x: ArrayLike<number>, y: ArrayLike<number>, limit: number): number[] {
  const order = Array.from(x, (_, i) => i).filter((i) => Number.isFinite(x[i]));
  order.sort((a, b) => x[a] - x[b]);
  if (order.length <= limit) return order;

  const stretch = Math.ceil(order.length / (limit / 4));
  const kept = new Set([0, order.length - 1]);
  for (let start = 0; start < order.length; start += stretch) {
    let lowest = -1;
    let highest = -1;
    let gap = -1;
    for (let k = start; k < Math.min(start + stretch, order.length); k++) {
      const value = y[order[k]];
      if (!Number.isFinite(value)) {
        if (gap < 0) gap = k;
        continue;
      }
      if (lowest < 0 || value < y[order[lowest]]) lowest = k;
      if (highest < 0 || value > y[order[highest]]) highest = k;
    }
    for (const k of [start, lowest, highest, gap]) if (k >= 0) kept.add(k);
  }
  return [...kept].sort((a, b) => a - b).map((k) => order[k]);
}
