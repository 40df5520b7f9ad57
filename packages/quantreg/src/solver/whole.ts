import { doubles } from "../kernels/workspace.js";
import { Points } from "./points.js";
import { checkLoss, type Problem, type Solution } from "./problem.js";
import { Simplex } from "./simplex.js";
import { roughFit } from "./start.js";

/** Every value of positive weight, as a point. */
export function allPoints({ design, offsets, values, weights, weighted, count }: Problem): Points {
  const points = new Points(design, count);
  for (let row = 0; row < design.rows; row++) {
    for (let i = offsets[row]; i < offsets[row + 1]; i++) {
      const weight = weighted ? weights[i] : 1;
      if (weight > 0) points.add(row, values[i], weight, 1);
    }
  }
  points.seal();
  return points;
}

/** Fits every level by the simplex method on all points. Each level starts at the vertex of the one before. */
export function solveWhole(problem: Problem, taus: number[], starts: Float64Array[] | undefined): Solution[] {
  const fitted = doubles(problem.design.rows);
  const start = starts?.[0] ?? roughFit(problem, taus[0], fitted);
  const simplex = new Simplex(problem, allPoints(problem), start, doubles(start.length));
  return taus.map((tau) => {
    const optimal = simplex.solve(tau) === "optimal";
    problem.design.multiply(simplex.coefficients, fitted);
    return { coefficients: simplex.coefficients.slice(), loss: checkLoss(problem, fitted, tau), optimal };
  });
}
