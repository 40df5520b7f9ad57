/** The families of basis. */
export type SplineKind = "b" | "natural" | "periodic" | "m" | "i";

/** A set of spline functions. It is plain data: it survives JSON and a worker boundary. */
export interface SplineBasis {
  readonly kind: SplineKind;
  /** The polynomial degree of each piece. */
  readonly degree: number;
  /** The interior knots, in order. */
  readonly knots: readonly number[];
  /** The ends of the range. For a periodic basis, they are one period apart. */
  readonly boundaryKnots: readonly [number, number];
  /** Whether the first function is kept. I-splines start from zero either way. */
  readonly intercept: boolean;
  /** The number of functions, and so of columns. */
  readonly df: number;
}

/** Where the knots go. Give `df` or `knots`; with neither, there are no interior knots. */
export interface KnotOptions {
  /** The number of columns. Interior knots go at equally spaced quantiles of the data, as in R. */
  readonly df?: number;
  /** The interior knots. */
  readonly knots?: ArrayLike<number>;
  /** The ends of the range. Default: the range of the data. */
  readonly boundaryKnots?: readonly [number, number];
  /**
   * Keep the first function. Default: false for B-, natural and periodic splines, which then go beside a
   * model's intercept; true for M- and I-splines.
   */
  readonly intercept?: boolean;
}

/** Knots, and the degree of the pieces between them. */
export interface SplineOptions extends KnotOptions {
  /** The polynomial degree. Default: 3, but 2 for M-splines, which are the derivatives of cubic I-splines. */
  readonly degree?: number;
}

/** Options of `evaluateBasis`. */
export interface EvaluateOptions {
  /** The order of the derivative. Default: 0, the functions themselves. */
  readonly derivative?: number;
}

/** One row for each point and one column for each function, row after row. */
export interface BasisMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly data: Float64Array;
}
