import { toStarts } from "../arguments.js";
import { DenseDesign } from "../design/dense.js";
import { fromOrthonormal, toOrthonormal } from "../design/orthonormal.js";
import { exactResiduals } from "../design/residuals.js";
import { dot } from "../kernels/vector.js";
import { inWorkspace } from "../kernels/workspace.js";
import type { Design, GroupedResponse, RqFit, RqMethod, RqOptions } from "../types.js";
import { solveFast } from "./fast.js";
import { finishLevels } from "./finish.js";
import { solveInterior } from "./interior.js";
import { type Problem, type Solution, setUpProblem } from "./problem.js";
import { solveTall } from "./tall.js";
import { typicalResidual, typicalSize, typicalSpread } from "./typical.js";
import { solveWhole } from "./whole.js";

type DenseMethod = Exclude<RqMethod, "sparse">;
type Solver = (problem: Problem, taus: number[], starts: Float64Array[] | undefined) => Solution[];

const SOLVERS: Record<DenseMethod, Solver> = {
  fast: solveFast,
  interior: solveInterior,
  simplex: solveWhole,
  highs: (problem, taus, starts) => finishLevels(problem, taus, (k) => (starts as Float64Array[])[k]),
};

/** Residuals below this share of the fit's terms have lost too many digits to it. */
const SWAMPED = 1e-5;
const PROBES = 16;

function chooseMethod(count: number, columns: number): DenseMethod {
  if (count >= 1000 + 30 * columns) return "fast";
  return columns > 60 ? "interior" : "simplex";
}

export function toFit(
  tau: number[],
  solutions: Solution[],
  n: number,
  method: RqMethod,
  r?: Float64Array,
): RqFit {
  return {
    tau,
    coefficients: solutions.map(({ coefficients }) =>
      Array.from(r ? fromOrthonormal(r, coefficients) : coefficients),
    ),
    loss: solutions.map(({ loss }) => loss),
    optimal: solutions.map(({ optimal, loss }) => optimal && Number.isFinite(loss)),
    n,
    method,
  };
}

function solve(
  design: Design,
  response: GroupedResponse,
  tau: number[],
  starts: Float64Array[] | undefined,
  { method: asked = "auto", columnNames }: RqOptions,
  isPlain: boolean,
): RqFit {
  if (isPlain && (asked === "auto" || asked === "fast")) {
    const solutions = inWorkspace(() => solveTall(design as DenseDesign, response, tau, starts));
    if (solutions) return toFit(tau, solutions, response.offsets[design.rows], "fast");
  }
  const problem = setUpProblem(design, response, columnNames);
  const { r, count } = problem;
  const method = asked === "auto" ? chooseMethod(count, design.columns) : (asked as DenseMethod);
  const solutions = SOLVERS[method](problem, tau, r ? starts?.map((b) => toOrthonormal(r, b)) : starts);
  return toFit(tau, solutions, count, method, r);
}

/** The exact residuals of a fit, if they are so small beside it that a solver could not tell them all apart. */
function swampedResiduals(
  x: DenseDesign,
  { offsets, values }: GroupedResponse,
  b: Float64Array,
): Float64Array | undefined {
  const { rows, columns: p, data } = x;
  let votes = 0;
  for (let k = 0; k < PROBES; k++) {
    const row = Math.floor((k * rows) / PROBES);
    if (offsets[row] === offsets[row + 1]) continue;
    let terms = 0;
    for (let j = 0; j < p; j++) terms += Math.abs(data[row * p + j] * b[j]);
    votes += Math.abs(values[offsets[row]] - dot(data, row * p, b, 0, p)) < SWAMPED * terms ? 1 : -1;
  }
  if (votes <= 0) return undefined;
  const filled = offsets
    .subarray(0, rows)
    .map((_, row) => row)
    .filter((row) => offsets[row + 1] > offsets[row]);
  const y = new Float64Array(rows);
  for (const row of filled) y[row] = values[offsets[row]];
  const all = exactResiduals(x, y, b);
  const [residuals, terms] = [all.residuals, all.terms].map((byRow) =>
    Float64Array.from(filled, (row) => byRow[row]),
  );
  const size = typicalResidual({ residuals, terms }) || typicalSpread(values).distance;
  return size > 0 && size < SWAMPED * typicalSize(terms) ? residuals : undefined;
}

/**
 * Fits every level on a dense design, or one known by its products. Where y is a large offset or trend plus a
 * little noise, as time stamps are, a second solve on the residuals of the first restores the digits. `isSingle`
 * says that no row has more than one value.
 */
export function fitDense(
  design: Design,
  response: GroupedResponse,
  tau: number[],
  options: RqOptions,
  isSingle: boolean,
): RqFit {
  const starts = toStarts(options.start, tau.length, design.columns);
  const isPlain = isSingle && design instanceof DenseDesign;
  const fit = inWorkspace(() => solve(design, response, tau, starts, options, isPlain));
  if (!isPlain) return fit;
  const centre = Float64Array.from(fit.coefficients[tau.length >> 1]);
  const values = swampedResiduals(design, response, centre);
  if (!values) return fit;
  const offsets = fit.coefficients.map((b) => centre.map((value, j) => b[j] - value));
  const steps = solve(design, { ...response, values }, tau, offsets, options, isPlain);
  return {
    ...steps,
    coefficients: steps.coefficients.map((step) => step.map((value, j) => value + centre[j])),
  };
}
