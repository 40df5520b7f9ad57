// The passes of an interior point step. solver/path.ts says what the arrays hold.
import { type Doubles, type f64, flag, type i32, type OutDoubles, type OutInts } from "./portable.js";

/** Aims at products of zero. Writes q, the wanted changes of s u and a v to du and dv, and the right-hand side by row. */
export function aimPredictor(
  n: i32,
  a: Doubles,
  s: Doubles,
  u: Doubles,
  v: Doubles,
  unmet: Doubles,
  dual: Doubles,
  q: OutDoubles,
  da: OutDoubles,
  du: OutDoubles,
  dv: OutDoubles,
  force: OutDoubles,
): void {
  for (let i = 0; i < n; i++) {
    const weight = 1 / (u[i] / s[i] + v[i] / a[i]);
    const change = weight * (unmet[i] + u[i] - v[i]);
    q[i] = weight;
    du[i] = -s[i] * u[i];
    dv[i] = -a[i] * v[i];
    da[i] = change;
    force[i] = change + dual[i];
  }
}

/** As `aimPredictor`, for products of `centre`, less the share `both` of what the predictor's own changes add. */
export function aimCorrector(
  n: i32,
  a: Doubles,
  s: Doubles,
  u: Doubles,
  v: Doubles,
  unmet: Doubles,
  dual: Doubles,
  q: Doubles,
  centre: f64,
  both: f64,
  da: OutDoubles,
  du: OutDoubles,
  dv: OutDoubles,
  force: OutDoubles,
): void {
  for (let i = 0; i < n; i++) {
    const up = centre - s[i] * u[i] + both * da[i] * du[i];
    const down = centre - a[i] * v[i] - both * da[i] * dv[i];
    const change = q[i] * (unmet[i] + down / a[i] - up / s[i]);
    du[i] = up;
    dv[i] = down;
    da[i] = change;
    force[i] = change + dual[i];
  }
}

/** Completes da, du and dv from the rise of the surface. `longest` holds the longest steps in d and in b, and is lowered. */
export function completeDirection(
  n: i32,
  a: Doubles,
  s: Doubles,
  u: Doubles,
  v: Doubles,
  q: Doubles,
  rise: Doubles,
  da: OutDoubles,
  du: OutDoubles,
  dv: OutDoubles,
  longest: OutDoubles,
): void {
  let inner = longest[0];
  let outer = longest[1];
  for (let i = 0; i < n; i++) {
    const change = da[i] - q[i] * rise[i];
    const up = (du[i] + u[i] * change) / s[i];
    const down = (dv[i] - v[i] * change) / a[i];
    da[i] = change;
    du[i] = up;
    dv[i] = down;
    if (inner * change < -a[i]) inner = -a[i] / change;
    if (inner * change > s[i]) inner = s[i] / change;
    if (outer * up < -u[i]) outer = -u[i] / up;
    if (outer * down < -v[i]) outer = -v[i] / down;
  }
  longest[0] = inner;
  longest[1] = outer;
}

/** The gap that the predictor would reach. */
export function predictGap(
  n: i32,
  a: Doubles,
  s: Doubles,
  u: Doubles,
  v: Doubles,
  da: Doubles,
  du: Doubles,
  dv: Doubles,
  inner: f64,
  outer: f64,
): f64 {
  let gap: f64 = 0;
  for (let i = 0; i < n; i++) {
    const moved = inner * da[i];
    gap += (a[i] + moved) * (v[i] + outer * dv[i]) + (s[i] - moved) * (u[i] + outer * du[i]);
  }
  return gap;
}

/**
 * Near the end, the predictor takes each of u and v either nearly to zero or nearly nowhere, which tells the sides
 * at any scale (Tapia's indicators). Returns the number of rows for which it does neither.
 */
export function predictSides(n: i32, u: Doubles, v: Doubles, du: Doubles, dv: Doubles, side: OutInts): i32 {
  let doubtful = 0;
  for (let i = 0; i < n; i++) {
    const above = du[i] + 0.5 * u[i];
    const below = dv[i] + 0.5 * v[i];
    side[i] = flag(above > 0) - flag(below > 0);
    doubtful += flag(Math.abs(above) < 0.3 * u[i]) | flag(Math.abs(below) < 0.3 * v[i]);
  }
  return doubtful;
}

/** Takes the step, and returns the gap that is left. */
export function advancePath(
  n: i32,
  da: Doubles,
  du: Doubles,
  dv: Doubles,
  inner: f64,
  outer: f64,
  a: OutDoubles,
  s: OutDoubles,
  u: OutDoubles,
  v: OutDoubles,
  unmet: OutDoubles,
  dual: OutDoubles,
): f64 {
  let gap: f64 = 0;
  for (let i = 0; i < n; i++) {
    const moved = inner * da[i];
    dual[i] += moved;
    a[i] += moved;
    s[i] -= moved;
    u[i] += outer * du[i];
    v[i] += outer * dv[i];
    unmet[i] *= 1 - outer;
    gap += a[i] * v[i] + s[i] * u[i];
  }
  return gap;
}
