import type { MatrixInput } from "@tauline/quantreg";
import { evaluateBasis, type SplineBasis, SplineError } from "@tauline/splines";
import { dfColumns, MAX_COLUMNS } from "./df.js";
import { invalidOption, ProjectionError } from "./errors.js";
import type { BasisInput, Df, SplineBases, SurfaceBasis } from "./types.js";

const BLOCKS: readonly string[] = ["seasonal", "trend", "interaction"];

/** The degrees of freedom of a spline basis, or `null` for a matrix. */
export function dfOf(basis: SurfaceBasis): Df | null {
  if (!("seasonal" in basis)) return null;
  return [basis.seasonal?.df ?? 0, basis.trend?.df ?? 0, basis.interaction?.df ?? 0];
}

/** The number of columns of a basis: the length of a row of its coefficients, without any volcanic one. */
export function countColumns(basis: SurfaceBasis): number {
  return "seasonal" in basis ? dfColumns(dfOf(basis) as Df) : basis[0].length;
}

/** Checks the caller's basis, and copies it into the form that a fit stores. */
export function ownBasis(option: string, input: BasisInput, stepsPerRun: number): SurfaceBasis {
  const isObject = typeof input === "object" && input !== null;
  if (isObject && (Array.isArray(input) || "rows" in input)) {
    return oneRunOf(option, input as MatrixInput, stepsPerRun);
  }
  if (!isObject || !Object.keys(input).every((key) => BLOCKS.includes(key))) {
    throw invalidOption(option, "a matrix, or splines as { seasonal, trend, interaction }", input);
  }
  const { seasonal, trend, interaction } = input as Partial<SplineBases>;
  if (interaction && !trend) refuse(option, "has an interaction, which needs a trend.");
  const bases = {
    seasonal: copySpline(`${option}.seasonal`, seasonal),
    trend: copySpline(`${option}.trend`, trend),
    interaction: copySpline(`${option}.interaction`, interaction),
  };
  checkColumns(option, countColumns(bases));
  return bases;
}

function copySpline(option: string, basis: SplineBasis | null | undefined): SplineBasis | null {
  if (!basis) return null;
  try {
    evaluateBasis(basis, []);
  } catch (error) {
    if (error instanceof SplineError) refuse(option, `is not valid. ${error.message}`);
    throw error;
  }
  return { ...basis, knots: [...basis.knots], boundaryKnots: [...basis.boundaryKnots] };
}

/** The first run's rows. Any later run must repeat them, for there is one surface for all runs. */
function oneRunOf(option: string, matrix: MatrixInput, stepsPerRun: number): number[][] {
  const [rows, rowAt] = rowsOf(matrix);
  if (!(rows > 0 && rows % stepsPerRun === 0)) {
    refuse(
      option,
      `has ${rows} rows. It needs one for each of the ${stepsPerRun} steps of a run, or of all runs.`,
    );
  }
  const columns = rowAt(0)?.length;
  checkColumns(option, columns);
  const run: number[][] = [];
  for (let i = 0; i < rows; i++) {
    const row = rowAt(i);
    if (row?.length !== columns || !row.every(Number.isFinite)) {
      refuse(option, `must hold ${columns} finite numbers in every row, but row ${i + 1} does not.`);
    }
    if (i < stepsPerRun) run.push(row);
    else if (
      run[i % stepsPerRun].some((value, j) => Math.abs(value - row[j]) > 1e-9 * Math.abs(value) + 1e-14)
    ) {
      refuse(
        option,
        `must be the same for every run, but row ${i + 1} differs from row ${(i % stepsPerRun) + 1}.`,
      );
    }
  }
  return run;
}

function rowsOf(matrix: MatrixInput): [rows: number, rowAt: (i: number) => number[]] {
  if (!("rows" in matrix)) return [matrix.length, (i): number[] => Array.from(matrix[i] ?? [])];
  const { rows, columns } = matrix;
  const data = "to1DArray" in matrix ? matrix.to1DArray() : matrix.data;
  return [rows, (i): number[] => Array.from({ length: columns }, (_, j) => data[i * columns + j])];
}

function checkColumns(option: string, columns: number): void {
  if (!(columns >= 1 && columns <= MAX_COLUMNS)) {
    refuse(option, `must have from 1 to ${MAX_COLUMNS} columns, but has ${columns}.`);
  }
}

function refuse(option: string, fault: string): never {
  throw new ProjectionError("invalid-option", `${option} ${fault}`, { option });
}
