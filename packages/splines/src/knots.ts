import { SplineError } from "./errors.js";

/** The values of `x` in order, without NaN. */
export function sortedData(x: ArrayLike<number>): Float64Array {
  const sorted = Float64Array.from(x)
    .filter((value) => !Number.isNaN(value))
    .sort();
  if (sorted[0] === -Infinity || sorted.at(-1) === Infinity) {
    throw new SplineError("invalid-data", "Knots cannot be placed on data that hold an infinite value.");
  }
  return sorted;
}

/** The range of sorted data, as boundary knots. */
export function dataRange(sorted: Float64Array): [number, number] {
  const low = sorted[0];
  const high = sorted[sorted.length - 1];
  if (low < high) return [low, high];
  const found = sorted.length === 0 ? "there are no values" : `every value is ${low}`;
  throw new SplineError(
    "invalid-data",
    `A spline needs two different values, or boundaryKnots, but ${found}.`,
  );
}

/**
 * `count` interior knots at equally spaced type-7 quantiles (Hyndman and Fan, 1996) of the data within the
 * boundary. Ties can put a quantile on the boundary, where it would give a column of zeros; it then
 * moves inward by an eighth of the way to the next knot. At most `most` knots may coincide.
 */
export function quantileKnots(
  sorted: Float64Array,
  count: number,
  [low, high]: readonly [number, number],
  most: number,
): number[] {
  if (count === 0) return [];
  const inside = sorted.filter((value) => value >= low && value <= high);
  const knots = Array.from({ length: count }, (_, k) => {
    const position = ((inside.length - 1) * (k + 1)) / (count + 1);
    const below = Math.floor(position);
    return inside[below] + (position - below) * (inside[Math.ceil(position)] - inside[below]);
  });
  const first = knots.find((knot) => knot > low);
  const last = knots.findLast((knot) => knot < high);
  if (first === undefined || last === undefined) {
    throw new SplineError(
      "invalid-data",
      `The data have too few different values between ${low} and ${high} to place interior knots. ` +
        "Lower df, or give the knots.",
      { count },
    );
  }
  // A tie that holds more knots than the pieces can take would leave a function empty.
  const tie = knots.find((knot, k) => knot === knots[k - most]);
  if (tie !== undefined) {
    const ties = inside.filter((value) => value === tie).length;
    throw new SplineError(
      "invalid-knots",
      `${ties} of the ${inside.length} values are ${tie}, so ${knots.filter((knot) => knot === tie).length} knots fall there. Lower df, or give the knots.`,
      { knot: tie, ties },
    );
  }
  return knots.map((knot) => {
    if (knot === low) return low + (first - low) / 8;
    return knot === high ? high - (high - last) / 8 : knot;
  });
}

/** Throws unless the boundary is two finite numbers in order. */
export function checkBoundary(boundary: readonly number[]): void {
  if (boundary.length === 2 && boundary.every(Number.isFinite) && boundary[0] < boundary[1]) return;
  throw new SplineError(
    "invalid-knots",
    `boundaryKnots must be two finite numbers, the smaller first; received [${boundary.join(", ")}].`,
    { boundaryKnots: boundary },
  );
}

/** Throws unless the knots are in order, strictly inside the boundary, and none is repeated over `most` times. */
export function checkKnots(knots: readonly number[], [low, high]: readonly number[], most: number): void {
  knots.forEach((knot, k) => {
    let fault = "";
    if (!(knot > low && knot < high)) fault = `is not strictly between the boundary knots ${low} and ${high}`;
    else if (knot < knots[k - 1]) fault = "is out of order";
    else if (knot === knots[k - most]) {
      fault = `occurs more than ${most} time(s), which leaves a function empty. Lower df, or give other knots`;
    }
    if (fault) throw new SplineError("invalid-knots", `The knot ${knot} ${fault}.`, { knot });
  });
}
