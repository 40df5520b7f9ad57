import { rq } from "../rq.js";

const FLAT = 1e-10;
const MAX_STEPS = 200;

/**
 * The slope of the least-absolute-deviations line. With equally spaced x, about one such problem in nine has
 * several optimal slopes. This follows the path of Barrodale and Roberts (1973) from the line y = 0, and so
 * ends at the one that quantreg reports, unless tied values leave a choice of path.
 */
export function medianSlope(x: Float64Array, y: Float64Array): number {
  const residuals = y.slice();
  const signs = y.map((value) => (value < 0 ? -1 : 1));
  let slope = 0;

  /** The fall in loss for a unit of the move a + b x, over the points off the line. */
  const gain = (a: number, b: number): number =>
    signs.reduce((sum, sign, i) => sum + sign * (a + b * x[i]), 0);

  /** Moves by a + b x, whichever way is downhill, to the first point where the loss stops falling. */
  const descend = (a: number, b: number, leaving?: number): number => {
    const way = gain(a, b) < -FLAT ? -1 : 1;
    let remaining = way * gain(a, b) - Number(leaving !== undefined);
    const rate = x.map((value) => way * (a + b * value));
    const ahead = Array.from(x.keys()).filter((i) => signs[i] * rate[i] > FLAT);
    ahead.sort((i, j) => residuals[i] / rate[i] - residuals[j] / rate[j]);
    const stop = ahead.find((i) => {
      remaining -= 2 * Math.abs(rate[i]);
      signs[i] = -signs[i];
      return remaining <= FLAT;
    }) as number;
    const step = residuals[stop] / rate[stop];
    for (let i = 0; i < x.length; i++) residuals[i] -= step * rate[i];
    slope += step * way * b;
    signs[stop] = 0;
    if (leaving !== undefined) signs[leaving] = -way;
    return stop;
  };

  // Each coefficient enters in turn, the steeper first. Then the line turns about one of its two points.
  const isInterceptFirst = Math.abs(gain(1, 0)) >= Math.abs(gain(0, 1));
  const first = isInterceptFirst ? descend(1, 0) : descend(0, 1);
  const on = [first, isInterceptFirst ? descend(-x[first], 1) : descend(1, -1 / x[first])];
  for (let step = 0; step < MAX_STEPS; step++) {
    const turns = on.map((leaving, k) => {
      const pivot = x[on[1 - k]];
      return [-pivot / (x[leaving] - pivot), 1 / (x[leaving] - pivot)];
    });
    const gains = turns.map(([a, b]) => Math.abs(gain(a, b)) - 1);
    const k = Number(gains[1] > gains[0] + FLAT);
    if (gains[k] <= FLAT) return slope;
    on[k] = descend(turns[k][0], turns[k][1], on[k]);
  }
  // Ties can make that path cycle.
  return rq(
    Array.from(x, (value) => [1, value]),
    y,
  ).coefficients[0][1];
}
