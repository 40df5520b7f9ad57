import { checkWhole, SplineError } from "./errors.js";
import { checkBoundary, checkKnots, dataRange, quantileKnots, sortedData } from "./knots.js";
import type { KnotOptions, SplineBasis, SplineKind, SplineOptions } from "./types.js";

const MAX_DEGREE = 20;
const MAX_DF = 10_000;

/**
 * B-splines, as R's `bs`. With `intercept` they sum to one. Beyond the boundary the end pieces continue.
 *
 * @param x The data, which place the knots. NaN is ignored. With `knots` given, `[low, high]` is enough.
 */
export function bSpline(x: ArrayLike<number>, options: SplineOptions = {}): SplineBasis {
  return build("b", x, options, options.degree ?? 3, options.intercept ?? false);
}

/** Natural cubic splines, as R's `ns`: straight lines beyond the boundary knots. */
export function naturalSpline(x: ArrayLike<number>, options: KnotOptions = {}): SplineBasis {
  return build("natural", x, options, 3, options.intercept ?? false);
}

/**
 * Cyclic B-splines. The boundary knots are one period apart and count as the same point, so months 1 to 12
 * need `boundaryKnots: [1, 13]`. With `intercept` the functions sum to one.
 */
export function periodicSpline(x: ArrayLike<number>, options: SplineOptions = {}): SplineBasis {
  return build("periodic", x, options, options.degree ?? 3, options.intercept ?? false);
}

/** M-splines (Ramsay, 1988): B-splines scaled to integrate to one, and zero beyond the boundary. */
export function mSpline(x: ArrayLike<number>, options: SplineOptions = {}): SplineBasis {
  return build("m", x, options, options.degree ?? 2, options.intercept ?? true);
}

/** I-splines (Ramsay, 1988): each rises from zero to one, as the integral of an M-spline one degree lower. */
export function iSpline(x: ArrayLike<number>, options: SplineOptions = {}): SplineBasis {
  return build("i", x, options, options.degree ?? 3, options.intercept ?? true);
}

/** Throws unless `basis` is one that the functions above could have made. It may have come from a file. */
export function checkBasis(basis: SplineBasis): void {
  const shaped =
    ["b", "natural", "periodic", "m", "i"].includes(basis?.kind) &&
    Array.isArray(basis.knots) &&
    Array.isArray(basis.boundaryKnots) &&
    (basis.kind !== "natural" || basis.degree === 3);
  if (
    !shaped ||
    basis.df !== basis.knots.length + dfWithoutKnots(basis.kind, basis.degree, basis.intercept)
  ) {
    throw new SplineError(
      "invalid-basis",
      "This is not a spline basis. Make one with bSpline, naturalSpline, periodicSpline, mSpline or iSpline.",
    );
  }
  checkDegree(basis.kind, basis.degree);
  checkWhole("df", basis.df, 1, MAX_DF);
  checkBoundary(basis.boundaryKnots);
  checkKnots(basis.knots, basis.boundaryKnots, mostRepeats(basis.kind, basis.degree));
}

/** How often one knot may occur. */
function mostRepeats(kind: SplineKind, degree: number): number {
  return kind === "i" ? degree : degree + 1;
}

function checkDegree(kind: SplineKind, degree: number): void {
  checkWhole("degree", degree, kind === "i" ? 1 : 0, MAX_DEGREE);
}

/** Each interior knot adds one column to this number. */
function dfWithoutKnots(kind: SplineKind, degree: number, intercept: boolean): number {
  const whole = { b: degree + 1, m: degree + 1, i: degree, natural: 2, periodic: 1 }[kind];
  return intercept ? whole : whole - 1;
}

function build(
  kind: SplineKind,
  x: ArrayLike<number>,
  options: KnotOptions,
  degree: number,
  intercept: boolean,
): SplineBasis {
  checkDegree(kind, degree);
  const least = dfWithoutKnots(kind, degree, intercept);
  const { df } = options;
  if (df !== undefined) checkWhole("df", df, Math.max(least, 1), MAX_DF);

  const sorted = options.knots && options.boundaryKnots ? new Float64Array() : sortedData(x);
  const boundary = options.boundaryKnots ?? dataRange(sorted);
  checkBoundary(boundary);
  const knots = options.knots
    ? Array.from(options.knots).sort((a, b) => a - b)
    : quantileKnots(sorted, (df ?? least) - least, boundary, mostRepeats(kind, degree));
  if (df !== undefined && df !== least + knots.length) {
    throw new SplineError(
      "invalid-option",
      `df is ${df}, but the knots give ${least + knots.length} columns. Give df or knots, not both.`,
      { option: "df", value: df },
    );
  }

  // Adding zero turns -0 into 0, as JSON would.
  const basis: SplineBasis = {
    kind,
    degree,
    knots: knots.map((knot) => knot + 0),
    boundaryKnots: [boundary[0] + 0, boundary[1] + 0],
    intercept,
    df: least + knots.length,
  };
  checkBasis(basis);
  return basis;
}
