import { DenseDesign } from "../design/dense.js";
import { storedFor } from "../design/stored.js";
import { rq } from "../rq.js";
import type { MatrixInput, SparseMatrix } from "../types.js";
import { jointByHighs } from "./dense-joint.js";
import { areInOrder, type Joint, type JointFit } from "./joint.js";
import { augment, penalisedFit, zeroRounding } from "./lasso.js";
import { checkConstraint, checkFeasible, clampToLimits, obeys } from "./limits.js";
import { jointBySparse } from "./sparse-joint.js";
import type { ConstrainedOptions, PenalisedFit } from "./types.js";

/** HiGHS takes dense designs. The sparse method takes the others, and whatever HiGHS does not get right. */
async function fitJointly(joint: Joint, starts: number[][]): Promise<JointFit> {
  const { x } = joint.problem;
  return (x instanceof DenseDesign && (await jointByHighs(x, joint, starts))) || jointBySparse(joint);
}

/**
 * Quantile regression under linear constraints on the coefficients, with levels that do not cross on the data
 * (Bondell, Reich and Wang, 2010), or both, and with the lasso if `lambda` is given. It minimises the sum of the
 * levels' losses. HiGHS is loaded on first use, and its answer is checked.
 *
 * @throws {@link QuantregError} with the code `infeasible` if the constraints contradict each other.
 */
export async function rqConstrained(
  x: MatrixInput | SparseMatrix,
  y: ArrayLike<number>,
  options: ConstrainedOptions = {},
): Promise<PenalisedFit> {
  const { constraints = [], noncrossing = false, lambda = 0, columnNames, method: asked = "auto" } = options;
  const problem = augment(storedFor(x, asked), y, options.weights, lambda);
  const limits = constraints.map((constraint, index) =>
    checkConstraint(constraint, index, problem.x.columns),
  );
  const separate = rq(problem.x, problem.y, { tau: options.tau, weights: problem.weights, columnNames });
  const { tau } = separate;
  const starts = zeroRounding(problem, separate.coefficients);

  // Separate fits that already obey are the answer, and heavily tied data would be slow to confirm it.
  // With nothing to obey, the caller wants HiGHS's lasso.
  const wantsHighs = !noncrossing && limits.length === 0 && problem.x instanceof DenseDesign;
  const isDone = starts.map((b, k) => !wantsHighs && separate.optimal[k] && obeys(b, limits));
  if (noncrossing && (isDone.includes(false) || !areInOrder(problem, starts))) isDone.fill(false);

  // Only the order of the levels ties them together.
  const open = Array.from(tau.keys()).filter((k) => !isDone[k]);
  if (open.length > 0) await checkFeasible(limits);
  const fit = { ...separate, coefficients: starts };
  for (const levels of noncrossing && open.length > 0 ? [open] : open.map((k) => [k])) {
    const joint = { problem, taus: levels.map((k) => tau[k]), limits, noncrossing };
    const { coefficients, optimal, method } = await fitJointly(
      joint,
      levels.map((k) => starts[k]),
    );
    zeroRounding(problem, coefficients).forEach((b, at) => {
      fit.coefficients[levels[at]] = clampToLimits(b, limits);
      fit.optimal[levels[at]] = optimal;
    });
    fit.method = method;
  }
  return penalisedFit(problem, fit);
}
