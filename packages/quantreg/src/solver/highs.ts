import { QuantregError } from "../errors.js";
import { loadHighs } from "../highs.js";
import { checkLoss, type Problem, type Solution } from "./problem.js";
import { sampleQuantile } from "./sample.js";
import { allPoints } from "./whole.js";

/** HiGHS needs the matrix written out, within the 2 GB of its WebAssembly memory. */
const MAX_ENTRIES = 1e7;

/**
 * Fits every level with HiGHS, on the dual: maximise y' a subject to X' a = 0 and (tau - 1) w <= a <= tau w.
 * The coefficients are the multipliers of the equations. Its tolerances are absolute, so y, w and each column
 * are scaled to a size near one.
 */
export async function solveHighs(problem: Problem, taus: number[]): Promise<Solution[]> {
  const { design, gram, count: n, totalWeight } = problem;
  const p = design.columns;
  if (n * p > MAX_ENTRIES) {
    throw new QuantregError(
      "too-large",
      `HiGHS takes at most ${MAX_ENTRIES} entries here, and ${n} values by ${p} columns are more. Use the default method.`,
      { count: n, columns: p },
    );
  }
  const points = allPoints(problem);
  const ySize = sampleQuantile(points.value.map(Math.abs), 0.75) || 1;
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
  const fitted = new Float64Array(design.rows);
  return taus.map((tau) => {
    const model = highs.createModel({
      numCols: n,
      numRows: p,
      colCost: points.value.map((y) => -y / ySize),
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
      const optimal = model.run().modelStatus === highs.constants.modelStatus.optimal;
      const coefficients = model.getSolution().rowDual.map((dual, j) => (-dual * ySize) / columnSize[j]);
      design.multiply(coefficients, fitted);
      return { coefficients, loss: checkLoss(problem, fitted, tau), optimal };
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
