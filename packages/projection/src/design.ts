import { type Design, denseDesign, type FlatMatrix, tensorDesign } from "@tauline/quantreg";
import { evaluateBasis } from "@tauline/splines";
import { nearestStep, seasonalPositions } from "./seasonal-axis.js";
import type { ForcingSeries, SplineBases, StepsPerYear, SurfaceBasis, YearRange } from "./types.js";
import { forcingColumn } from "./volcanic.js";

/** The rows of a design: every step of each of these years, years outermost. */
export interface Grid {
  readonly years: readonly number[];
  readonly steps: StepsPerYear;
  /** The years and steps that were fitted, to which the rows of a matrix basis belong. */
  readonly fitted: { readonly yearRange: YearRange; readonly stepsPerYear: StepsPerYear };
}

const CACHE_SIZE = 8;
const cache = new Map<string, Design>();

/** The design of a basis on a grid, with the volcanic column last. Locations with equal settings share one. */
export function designOf(basis: SurfaceBasis, grid: Grid, volcanic: ForcingSeries | null): Design {
  if (!("seasonal" in basis)) return matrixDesign(basis, grid, volcanic);
  if (volcanic) return splineDesign(basis, grid, volcanic);
  const key = JSON.stringify([basis, grid.years, grid.steps]);
  const design = cache.get(key) ?? splineDesign(basis, grid, null);
  cache.delete(key);
  cache.set(key, design);
  if (cache.size > CACHE_SIZE) cache.delete(cache.keys().next().value as string);
  return design;
}

/** The fitted value of each row. */
export function surfaceOf(design: Design, coefficients: readonly number[]): Float64Array {
  const surface = new Float64Array(design.rows);
  design.multiply(Float64Array.from(coefficients), surface);
  return surface;
}

function splineDesign(bases: SplineBases, { years, steps }: Grid, volcanic: ForcingSeries | null): Design {
  const positions = seasonalPositions(steps);
  const blocks: { inner?: FlatMatrix; outer?: FlatMatrix; dense?: FlatMatrix }[] = [{}];
  if (bases.seasonal) blocks.push({ inner: evaluateBasis(bases.seasonal, positions) });
  if (bases.trend) {
    const outer = evaluateBasis(bases.trend, years);
    blocks.push({ outer });
    if (bases.interaction) blocks.push({ inner: evaluateBasis(bases.interaction, positions), outer });
  }
  if (volcanic) {
    const data = forcingColumn(volcanic, years, steps);
    blocks.push({ dense: { rows: data.length, columns: 1, data } });
  }
  return tensorDesign({ inner: steps, outer: years.length }, blocks);
}

function matrixDesign(
  matrix: readonly (readonly number[])[],
  { years, steps, fitted }: Grid,
  volcanic: ForcingSeries | null,
): Design {
  const forcing = volcanic && forcingColumn(volcanic, years, steps);
  const rows = years.length * steps;
  const columns = matrix[0].length + (forcing ? 1 : 0);
  const data = new Float64Array(rows * columns);
  for (let row = 0; row < rows; row++) {
    const year = years[Math.floor(row / steps)] - fitted.yearRange[0];
    const step = nearestStep(row % steps, steps, fitted.stepsPerYear);
    data.set(matrix[year * fitted.stepsPerYear + step], row * columns);
    if (forcing) data[(row + 1) * columns - 1] = forcing[row];
  }
  return denseDesign({ rows, columns, data });
}
