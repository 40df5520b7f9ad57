import { BayesError } from "../errors.js";
import type { ModelData } from "../input/data.js";
import { createBasis } from "../model/basis.js";
import type { RunHooks, Settings } from "../options.js";
import { addDraw, SUMS_PER_ROW } from "../posterior/criteria.js";
import { BoxSampler } from "./box/sampler.js";
import { HullSampler } from "./hull/sampler.js";
import type { StepSizes } from "./step-sizes.js";

/** One chain's work, as plain data. Only `chain` and `settings` are public: pass it on to `sampleChain` as it is. */
export interface ChainTask {
  /** From 0. */
  readonly chain: number;
  readonly data: ModelData;
  readonly settings: Settings;
}

/** One chain's draws, as plain data. The fields are private: pass the object back as it is. */
export interface ChainResult {
  readonly theta: Float64Array;
  readonly mu: Float64Array;
  readonly lambda: Float64Array;
  readonly rho: Float64Array;
  readonly xiLow: Float64Array;
  readonly xiHigh: Float64Array;
  readonly sums: Float64Array;
  readonly coefficients: Pick<StepSizes, "size" | "tried" | "accepted">;
  readonly tails: Pick<StepSizes, "size" | "tried" | "accepted">;
  readonly seconds: number;
}

declare function setTimeout(callback: () => void, delay: number): unknown;

/** Runs one chain to its end. This is what a worker calls on the task that `runChain` sent it. */
export function sampleChain(task: ChainTask, hooks: RunHooks = {}): ChainResult {
  const run = sweeps(task, hooks);
  for (;;) {
    const step = run.next();
    if (step.done) return step.value;
  }
}

/** The same draws, but the event loop gets a turn every 40 ms. */
export async function sampleChainAsync(task: ChainTask, hooks: RunHooks): Promise<ChainResult> {
  const run = sweeps(task, hooks);
  for (let resumed = Date.now(); ;) {
    const step = run.next();
    if (step.done) return step.value;
    if (Date.now() - resumed < 40) continue;
    await new Promise<void>((resolve) => setTimeout(resolve, 0));
    resumed = Date.now();
  }
}

export function checkSignal({ signal }: RunHooks): void {
  if (signal?.aborted) throw new BayesError("aborted", "The run was aborted.");
}

function* sweeps({ chain, data, settings }: ChainTask, hooks: RunHooks): Generator<void, ChainResult> {
  const started = Date.now();
  const { burn, iters, thin } = settings;
  const { rows, columns } = data;
  const sampler = new (settings.order === "hull" ? HullSampler : BoxSampler)(
    createBasis(settings),
    data,
    settings,
    chain,
  );
  const { state } = sampler;
  const kept = Math.floor(iters / thin);
  const theta = new Float64Array(kept * state.size * columns);
  const [mu, lambda, rho] = [0, 1, 2].map(() => new Float64Array(kept * columns));
  const [xiLow, xiHigh] = [0, 1].map(() => new Float64Array(kept));
  const sums = new Float64Array(SUMS_PER_ROW * rows);
  const pointwise = new Float64Array(rows);
  const total = burn + iters;
  const reportEvery = Math.ceil(total / 200);

  for (let done = 1, draw = 0; done <= total; done++) {
    checkSignal(hooks);
    sampler.sweep();
    if (done > burn && (done - burn) % thin === 0) {
      theta.set(state.current.theta, draw * state.size * columns);
      mu.set(state.prior.mu, draw * columns);
      lambda.set(state.prior.lambda, draw * columns);
      rho.set(state.prior.rho, draw * columns);
      xiLow[draw] = state.xi[0];
      xiHigh[draw] = state.xi[1];
      state.likelihood.evaluate(state.current.theta, state.xi, null, pointwise);
      addDraw(sums, pointwise, ++draw);
    }
    if (done % reportEvery === 0 || done === total) {
      hooks.onProgress?.({ chain, phase: done > burn ? "sample" : "burn", done, total });
    }
    yield;
  }
  const { coefficients, tails } = sampler.singles;
  return {
    theta,
    mu,
    lambda,
    rho,
    xiLow,
    xiHigh,
    sums,
    coefficients,
    tails,
    seconds: (Date.now() - started) / 1000,
  };
}
