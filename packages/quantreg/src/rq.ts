import { toDesign, toResponse, toStarts } from "./arguments.js";
import { fromOrthonormal } from "./design/orthonormal.js";
import { QuantregError } from "./errors.js";
import { inWorkspace } from "./kernels/workspace.js";
import { checkLevels } from "./levels.js";
import { solveFast } from "./solver/fast.js";
import { solveHighs } from "./solver/highs.js";
import { solveInterior } from "./solver/interior.js";
import { type Problem, type Solution, setUpProblem } from "./solver/problem.js";
import { solveWhole } from "./solver/whole.js";
import type { Design, GroupedResponse, MatrixInput, RqFit, RqMethod, RqOptions } from "./types.js";

type OwnMethod = Exclude<RqMethod, "highs">;
type Solver = (problem: Problem, taus: number[], starts: Float64Array[] | undefined) => Solution[];

const SOLVERS: Record<OwnMethod, Solver> = { fast: solveFast, interior: solveInterior, simplex: solveWhole };

function chooseMethod({ count, design: { columns } }: Problem): OwnMethod {
  if (count >= 1000 + 30 * columns) return "fast";
  return columns > 60 ? "interior" : "simplex";
}

function toFit(problem: Problem, tau: number[], solutions: Solution[], method: RqMethod): RqFit {
  const { r, count } = problem;
  return {
    tau,
    coefficients: solutions.map(({ coefficients }) =>
      Array.from(r ? fromOrthonormal(r, coefficients) : coefficients),
    ),
    loss: solutions.map(({ loss }) => loss),
    optimal: solutions.map(({ optimal, loss }) => optimal && Number.isFinite(loss)),
    n: count,
    method,
  };
}

function setUp(x: MatrixInput | Design, y: ArrayLike<number> | GroupedResponse, options: RqOptions): Problem {
  const design = toDesign(x);
  return setUpProblem(design, toResponse(y, design, options.weights), options.columnNames);
}

async function rqHighs(
  x: MatrixInput | Design,
  y: ArrayLike<number> | GroupedResponse,
  options: RqOptions,
): Promise<RqFit> {
  const taus = checkLevels(options.tau);
  const problem = setUp(x, y, options);
  return toFit(problem, taus, await solveHighs(problem, taus), "highs");
}

/**
 * Linear quantile regression (Koenker and Bassett, 1978). For each level tau it finds the b that minimises
 *
 *     sum_i w_i rho(y_i - x_i b),   rho(r) = r (tau - [r < 0]).
 *
 * `x` has no implicit intercept: give it a column of ones. The fit passes through as many points as it has
 * columns. Where several fits share the least loss, one of them is returned, the same one for the same call.
 * With `method: "highs"` the result is a promise.
 *
 * @throws {@link QuantregError} for values that are not finite, levels that do not increase, or a singular design.
 */
export function rq(
  x: MatrixInput | Design,
  y: ArrayLike<number> | GroupedResponse,
  options?: RqOptions & { readonly method?: "auto" | "fast" | "interior" | "simplex" },
): RqFit;
export function rq(
  x: MatrixInput | Design,
  y: ArrayLike<number> | GroupedResponse,
  options: RqOptions & { readonly method: "highs" },
): Promise<RqFit>;
export function rq(
  x: MatrixInput | Design,
  y: ArrayLike<number> | GroupedResponse,
  options: RqOptions,
): RqFit | Promise<RqFit>;
export function rq(
  x: MatrixInput | Design,
  y: ArrayLike<number> | GroupedResponse,
  options: RqOptions = {},
): RqFit | Promise<RqFit> {
  const { method: asked = "auto" } = options;
  if (asked === "highs") return rqHighs(x, y, options);
  if (asked !== "auto" && !Object.hasOwn(SOLVERS, asked)) {
    throw new QuantregError(
      "invalid-argument",
      `method must be auto, fast, interior, simplex or highs; got ${JSON.stringify(asked)}.`,
      { name: "method", method: asked },
    );
  }
  const taus = checkLevels(options.tau);
  return inWorkspace(() => {
    const problem = setUp(x, y, options);
    const method = asked === "auto" ? chooseMethod(problem) : asked;
    const solutions = SOLVERS[method](problem, taus, toStarts(options.start, taus.length, problem));
    return toFit(problem, taus, solutions, method);
  });
}
