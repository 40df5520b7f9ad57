import { toDesign, toResponse } from "./arguments.js";
import { SparseDesign } from "./design/sparse.js";
import { QuantregError } from "./errors.js";
import { inWorkspace } from "./kernels/workspace.js";
import { checkLevels } from "./levels.js";
import { fitDense } from "./solver/fit.js";
import { solveHighs } from "./solver/highs.js";
import { fitSparse } from "./sparse/fit.js";
import type { Design, GroupedResponse, MatrixInput, RqFit, RqOptions, SparseMatrix } from "./types.js";

const OWN_METHODS: readonly string[] = ["auto", "fast", "interior", "simplex", "sparse"];

function fitNow(
  x: MatrixInput | SparseMatrix | Design,
  y: ArrayLike<number> | GroupedResponse,
  options: RqOptions,
): RqFit {
  const tau = checkLevels(options.tau);
  return inWorkspace(() => {
    const design = toDesign(x, options.method);
    const response = toResponse(y, design, options.weights);
    return design instanceof SparseDesign
      ? fitSparse(design, response, tau, options.columnNames)
      : fitDense(design, response, tau, options, !("offsets" in y));
  });
}

/** HiGHS's answer is only a start: our simplex method checks it, and goes on from it if it falls short. */
async function rqHighs(
  x: MatrixInput | SparseMatrix | Design,
  y: ArrayLike<number> | GroupedResponse,
  options: RqOptions,
): Promise<RqFit> {
  const taus = checkLevels(options.tau);
  const design = toDesign(x, "highs") as Design;
  const start = await solveHighs(design, toResponse(y, design, options.weights), taus, options.columnNames);
  return fitNow(design, y, { ...options, start });
}

/**
 * Linear quantile regression (Koenker and Bassett, 1978). For each level tau it finds the b that minimises
 *
 *     sum_i w_i rho(y_i - x_i b),   rho(r) = r (tau - [r < 0]).
 *
 * `x` has no implicit intercept: give it a column of ones. Where several fits share the least loss, one of them is
 * returned, the same one for the same call. It passes through as many points as it has columns, except that the
 * sparse method returns one from among them all. With `method: "highs"` the result is a promise.
 *
 * @throws {@link QuantregError} for values that are not finite, levels that do not increase, or a singular design.
 */
export function rq(
  x: MatrixInput | SparseMatrix | Design,
  y: ArrayLike<number> | GroupedResponse,
  options?: RqOptions & { readonly method?: "auto" | "fast" | "interior" | "simplex" | "sparse" },
): RqFit;
export function rq(
  x: MatrixInput | SparseMatrix | Design,
  y: ArrayLike<number> | GroupedResponse,
  options: RqOptions & { readonly method: "highs" },
): Promise<RqFit>;
export function rq(
  x: MatrixInput | SparseMatrix | Design,
  y: ArrayLike<number> | GroupedResponse,
  options: RqOptions,
): RqFit | Promise<RqFit>;
export function rq(
  x: MatrixInput | SparseMatrix | Design,
  y: ArrayLike<number> | GroupedResponse,
  options: RqOptions = {},
): RqFit | Promise<RqFit> {
  const { method = "auto" } = options;
  if (method === "highs") return rqHighs(x, y, options);
  if (OWN_METHODS.includes(method)) return fitNow(x, y, options);
  const message = `method must be ${OWN_METHODS.join(", ")} or highs; got ${JSON.stringify(method)}.`;
  throw new QuantregError("invalid-argument", message, { name: "method", method });
}
