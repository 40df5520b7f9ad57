import { fromOrthonormal } from "../design/orthonormal.js";
import { QuantregError } from "../errors.js";
import { loadHighs, toCost } from "../highs.js";
import type { Design, GroupedResponse } from "../types.js";
import { setUpProblem } from "./problem.js";
import { coldStart } from "./start.js";
import { typicalSize } from "./typical.js";
import { allPoints } from "./whole.js";

/** HiGHS needs the matrix written out, within the 2 GB of its WebAssembly memory. */
const MAX_ENTRIES = 1e7;

/**
 * HiGHS's coefficients for every level, unchecked. It solves the dual: maximise y' a subject to X' a = 0 and
 * (tau - 1) w <= a <= tau w, and the coefficients are the multipliers of the equations. Its tolerances are absolute,
 * so it gets the residuals of a rough fit for y, and those, w and each column are scaled to a size near one.
 */
export async function solveHighs(
  given: Design,
  response: GroupedResponse,
  taus: number[],
  names?: readonly string[],
): Promise<Float64Array[]> {
  const problem = setUpProblem(given, response, names);
  const { design, gram, count: n, totalWeight, r } = problem;
  const p = design.columns;
  if (n * p > MAX_ENTRIES) {
    throw new QuantregError(
      "too-large",
      `HiGHS takes at most ${MAX_ENTRIES} entries here, and ${n} values by ${p} columns are more. Use the default method.`,
      { count: n, columns: p },
    );
  }
  const points = allPoints(problem);
  const fitted = new Float64Array(design.rows);
  const centre = coldStart(problem, 0.5, fitted);
  design.multiply(centre, fitted);
  const residuals = points.value.map((y, i) => y - fitted[points.row[i]]);
  const ySize = typicalSize(residuals) || 1;
  const columnSize = Float64Array.from({ length: p }, (_, j) => Math.sqrt(gram[j * p + j] / totalWeight));
  const starts = Int32Array.from({ length: n + 1 }, (_, i) => i * p);
  const indices = Int32Array.from({ length: n * p }, (_, k) => k % p);
  const values = new Float64Array(n * p);
  const line = new Float64Array(p);
  for (let i = 0; i < n; i++) {
    design.row(points.row[i], line);
    for (let j = 0; j < p; j++) values[i * p + j] = line[j] / columnSize[j];
  }
  const highs = await loadHighs();
  return taus.map((tau) => {
    const model = highs.createModel({
      numCols: n,
      numRows: p,
      colCost: residuals.map((residual) => toCost(-residual / ySize)),
      colLower: points.weight.map((w) => ((tau - 1) * w * n) / totalWeight),
      colUpper: points.weight.map((w) => (tau * w * n) / totalWeight),
      rowLower: new Float64Array(p),
      rowUpper: new Float64Array(p),
      matrix: { format: "csc", numRows: p, numCols: n, starts, indices, values },
    });
    try {
      model.options.set({
        output_flag: false,
        presolve: "off",
        primal_feasibility_tolerance: 1e-10,
        dual_feasibility_tolerance: 1e-10,
      });
      model.run();
      const { rowDual } = model.getSolution();
      const coefficients = centre.map((value, j) => value - ((rowDual[j] || 0) * ySize) / columnSize[j]);
      return r ? fromOrthonormal(r, coefficients) : coefficients;
    } catch (error) {
      throw new QuantregError(
        "solver-failed",
        `HiGHS failed at level ${tau} (${(error as Error).message}). Use the default method.`,
        { tau },
      );
    } finally {
      model.dispose();
    }
  });
}
