import { kernels } from "../kernels/kernels.js";
import { doubles, inWorkspace } from "../kernels/workspace.js";
import { finishLevels } from "./finish.js";
import { CentralPath, type Equations, levelProgram } from "./path.js";
import type { Points } from "./points.js";
import type { Problem, Solution } from "./problem.js";
import { roughFit } from "./start.js";
import { allPoints } from "./whole.js";

const MAX_STEPS = 100;
/** The duality gap, as a share of the first one, at which the simplex method takes over. */
const GAP = 1e-11;

/** A design with one row for each point. */
function pointEquations({ design }: Problem, { count, row }: Points): Equations {
  const p = design.columns;
  const perRow = doubles(design.rows);
  const normal = doubles(p * p);
  const factor = doubles(p * p);
  const sumByRow = (v: Float64Array): Float64Array => {
    perRow.fill(0);
    for (let i = 0; i < count; i++) perRow[row[i]] += v[i];
    return perRow;
  };
  return {
    columns: p,
    multiply(b, out): void {
      design.multiply(b, perRow);
      for (let i = 0; i < count; i++) out[i] = perRow[row[i]];
    },
    transposeMultiply: (v, out) => design.transposeMultiply(sumByRow(v), out),
    factor(w): void {
      design.gram(sumByRow(w), normal);
      kernels.cholesky(normal, p, factor, 1e-14);
    },
    solve: (v) => kernels.choleskySolve(factor, p, v, v),
  };
}

/** Fits every level by the interior point method, and then moves to the nearest optimal vertex. */
export function solveInterior(
  problem: Problem,
  taus: number[],
  starts: Float64Array[] | undefined,
): Solution[] {
  const points = allPoints(problem);
  const equations = pointEquations(problem, points);
  const scratch = doubles(problem.design.rows);
  return finishLevels(problem, taus, (k) =>
    inWorkspace(() => {
      const program = levelProgram(points.value, taus[k], points.weight);
      const path = new CentralPath(equations, program, starts?.[k] ?? roughFit(problem, taus[k], scratch));
      for (let step = 0; step < MAX_STEPS && path.gap > GAP; step++) if (!path.step()) break;
      return path.coefficients;
    }),
  );
}
