import { doubles } from "@tauline/quantreg/internal/matrix-products";
import { seasonsOf, surfaceIn } from "../harmonics.js";
import { CENTRE, COLUMNS, type Layout, partOf, SPREAD } from "../layout.js";
import type { AdaptiveParameters } from "../types.js";
import type { Cells } from "./cells.js";
import type { Standardised } from "./standardise.js";
import { type Family, fitSurface } from "./surface.js";
import type { Trend } from "./trend.js";
import { exponentiateCurves } from "./vectors.js";

/** The coefficients of a fit so far, on the standardised scale. */
export interface Draft {
  readonly layout: Layout;
  readonly trend: Trend;
  readonly coefficients: Float64Array;
  readonly variances: Float64Array;
  /** For each channel, the seasonal cycle that it is drawn toward, if there is one. */
  readonly expected: readonly (Float64Array | undefined)[];
  /** The Cholesky factor of the leading coefficients' covariance, as a square matrix. */
  factor: Float64Array;
  converged: boolean;
}

export function emptyDraft(layout: Layout, trend: Trend, expected: Draft["expected"]): Draft {
  const [coefficients, variances] = [0, 1].map(() => doubles(layout.size));
  return {
    layout,
    trend,
    expected,
    coefficients,
    variances,
    factor: doubles(layout.leading.length ** 2),
    converged: true,
  };
}

/** Fits the surface of channel `c`. */
export function addSurface(
  draft: Draft,
  c: number,
  cells: Cells,
  family: Family,
  leastDispersion: number,
  mostColumns: number = COLUMNS,
): void {
  const { start, terms, columns } = draft.layout.channels[c];
  const shape = { terms, columns: Math.min(columns, mostColumns), expected: draft.expected[c] };
  const surface = fitSurface(cells, family, draft.trend, shape, leastDispersion);
  draft.coefficients.set(surface.coefficients, start);
  draft.variances.set(surface.variances, start);
  draft.converged &&= surface.converged;
}

/** Subtracts the centre from every value, or divides every value by the spread. `space` is as long as one run. */
export function remove(
  x: Float64Array,
  { layout, trend, coefficients }: Draft,
  c: number,
  space: Float64Array,
): void {
  const channel = layout.channels[c];
  const rows = space.length;
  surfaceIn(
    seasonsOf(rows / trend.weights.length),
    partOf(coefficients, channel),
    channel.terms,
    trend.rows(channel.columns),
    space,
  );
  if (c === SPREAD) exponentiateCurves(space, rows / trend.weights.length, -1);
  for (let first = 0; first < x.length; first += rows) {
    if (c === CENTRE) for (let row = 0; row < rows; row++) x[first + row] -= space[row];
    else for (let row = 0; row < rows; row++) x[first + row] *= space[row];
  }
}

/** Undoes the shift and scaling of `standardise`. */
export function parametersOf(
  { layout, trend, coefficients, variances, factor }: Draft,
  { origin, unit, stretch }: Standardised,
): AdaptiveParameters {
  const spreadStart = layout.channels[SPREAD].start;
  const means: number[] = [];
  const deviations: number[] = [];
  for (let place = 0; place < layout.size; place++) {
    const scale = place < spreadStart ? unit : 1;
    means.push(scale * coefficients[place]);
    deviations.push(scale * Math.sqrt(variances[place]));
  }
  means[0] += origin;
  means[spreadStart] += Math.log(unit);
  const triangle: number[] = [];
  layout.leading.forEach((place, i, { length }) => {
    for (let j = 0; j <= i; j++) triangle.push((place < spreadStart ? unit : 1) * factor[i * length + j]);
  });
  return {
    trend: Array.from(trend.atKnots),
    coefficients: means,
    deviations,
    factor: triangle,
    zeroSteps: [],
    stretch: [...stretch],
  };
}
