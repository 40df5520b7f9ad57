import { isNamedColumns, joinColumns, type Plan, planRun } from "./input/plan.js";
import type { MatrixInput, NamedColumns, QregSplineOptions, RunHooks } from "./options.js";
import { assemble } from "./posterior/assemble.js";
import type { BayesFit } from "./results.js";
import {
  type ChainResult,
  type ChainTask,
  checkSignal,
  sampleChain,
  sampleChainAsync,
} from "./sampler/chain.js";
import { firstRun, nextRun } from "./sampler/stopping.js";

export interface AsyncOptions extends QregSplineOptions {
  /**
   * Runs one chain elsewhere: send the task to a worker that calls `sampleChain` on it, and resolve to the result.
   * All chains of a run are handed over at once. The draws do not depend on where they run. Default: in this thread, in turn.
   */
  readonly runChain?: (task: ChainTask, hooks: RunHooks) => Promise<ChainResult>;
}

/**
 * Fits all quantiles at once, as Q(tau | x) = sum_p x_p beta_p(tau) with each beta_p a cubic spline, on the data
 * as they are. This is the model and the interface of `qreg_spline` in R's BSquare.
 *
 * @param x The design: ones in the first column, and values in [-1, 1] in the others.
 * @param y The responses, or null if all are intervals. The priors are in their units.
 */
export function qregSpline(
  x: MatrixInput,
  y: ArrayLike<number> | null,
  options: QregSplineOptions = {},
): BayesFit {
  return run(planRun(x, y, options, false), options);
}

/** `qregSpline` with the same result, but it leaves the event loop free and can run its chains in workers. */
export async function qregSplineAsync(
  x: MatrixInput,
  y: ArrayLike<number> | null,
  options: AsyncOptions = {},
): Promise<BayesFit> {
  return runAsync(planRun(x, y, options, false), options);
}

/**
 * Fits all quantiles at once to data in any units, and keeps them in order on the convex hull of the rows of `x`.
 * It rescales the predictors and the response, and reports effects, theta, LPML and WAIC in the units given.
 *
 * @param x Predictors by name, or a design with ones in its first column.
 * @param y The responses, or null if all are intervals.
 */
export function bayesRegression(
  x: NamedColumns | MatrixInput,
  y: ArrayLike<number> | null,
  options: QregSplineOptions = {},
): BayesFit {
  return run(planTable(x, y, options), options);
}

/** `bayesRegression` with the same result, but it leaves the event loop free and can run its chains in workers. */
export async function bayesRegressionAsync(
  x: NamedColumns | MatrixInput,
  y: ArrayLike<number> | null,
  options: AsyncOptions = {},
): Promise<BayesFit> {
  return runAsync(planTable(x, y, options), options);
}

function planTable(
  x: NamedColumns | MatrixInput,
  y: ArrayLike<number> | null,
  options: QregSplineOptions,
): Plan {
  if (!isNamedColumns(x)) return planRun(x, y, options, true);
  const names = Object.keys(x);
  const design = joinColumns(x, names, (y ?? options.yLow)?.length ?? 0);
  return planRun(design, y, { ...options, terms: options.terms ?? ["(Intercept)", ...names] }, true);
}

/** Yields the chains of each run to try, is given their draws, and returns the fit that is kept. */
function* runs(plan: Plan): Generator<ChainTask[], BayesFit, ChainResult[]> {
  const { data } = plan;
  for (let settings = plan.stopEarly ? firstRun(plan.settings) : plan.settings; ;) {
    const tasks = Array.from({ length: settings.chains }, (_, chain) => ({ chain, data, settings }));
    const fit = assemble({ ...plan, settings }, yield tasks);
    const next = nextRun(plan.settings, fit);
    if (next === null) return fit;
    settings = next;
  }
}

function run(plan: Plan, hooks: RunHooks): BayesFit {
  const tries = runs(plan);
  let step = tries.next();
  while (!step.done) step = tries.next(step.value.map((task) => sampleChain(task, hooks)));
  return step.value;
}

async function runAsync(plan: Plan, { runChain, onProgress, signal }: AsyncOptions): Promise<BayesFit> {
  const hooks = { onProgress, signal };
  const tries = runs(plan);
  let step = tries.next();
  while (!step.done) {
    const results: ChainResult[] = [];
    checkSignal(hooks);
    if (runChain) results.push(...(await Promise.all(step.value.map((task) => runChain(task, hooks)))));
    else for (const task of step.value) results.push(await sampleChainAsync(task, hooks));
    checkSignal(hooks);
    step = tries.next(results);
  }
  return step.value;
}
