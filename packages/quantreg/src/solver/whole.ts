import { doubles, inWorkspace } from "../kernels/workspace.js";
import { Points } from "./points.js";
import { checkLoss, type Problem, type Solution } from "./problem.js";
import { Simplex } from "./simplex.js";
import { roughFit } from "./start.js";

/** Every value of positive weight, as a point. */
export function allPoints({ design, offsets, values, weights, weighted, count }: Problem): Points {
  const points = new Points(design);
  points.reserve(count);
  points.side.fill(1);
  for (let row = 0; row < design.rows; row++) {
    for (let i = offsets[row]; i < offsets[row + 1]; i++) {
      if (weighted && weights[i] === 0) continue;
      points.row[points.count] = row;
      points.value[points.count] = values[i];
      points.weight[points.count++] = weighted ? weights[i] : 1;
    }
  }
  return points;
}

/** Fits every level by the simplex method on all points. Each level starts at the vertex of the one before. */
export function solveWhole(problem: Problem, taus: number[], starts: Float64Array[] | undefined): Solution[] {
  const fitted = doubles(problem.design.rows);
  const points = allPoints(problem);
  const matrix = points.writeRows();
  const simplex = new Simplex(problem, points, starts?.[0] ?? roughFit(problem, taus[0], fitted));
  return taus.map((tau) => {
    const optimal = inWorkspace(() => simplex.solve(matrix, tau)) === "optimal";
    problem.design.multiply(simplex.coefficients, fitted);
    return { coefficients: simplex.coefficients.slice(), loss: checkLoss(problem, fitted, tau), optimal };
  });
}
