import {
  type AsyncOptions,
  BayesError,
  type BayesFit,
  bayesRegressionAsync,
  type ChainResult,
  type ChainTask,
  type Progress,
  qregSplineAsync,
} from "@tauline/bayes";
import type { Table } from "@tauline/table";
import { availableJobs, createPool, type Pool } from "../../jobs/pool.js";
import { type Progress as Bar, startProgress } from "../../shell/progress.js";
import type { BayesFlags, SettingFlags } from "./flags.js";
import { explainError } from "./in-flags.js";
import type { Observations } from "./observations.js";

const SETTINGS: readonly (keyof SettingFlags)[] = [
  "tau",
  "varyingEffect",
  "qLow",
  "qHigh",
  "burn",
  "iters",
  "thin",
  "seed",
  "sigA",
  "sigB",
  "muVar",
  "cbfVar",
  "tailMean",
  "tailVar",
  "cbfEps",
  "thetaEps",
  "tuningTheta",
  "tuningTail",
  "credLow",
  "credHigh",
];

/** Fits the model, with its chains in worker threads. None starts until the input has passed every check. */
export async function sample(table: Table, observations: Observations, flags: BayesFlags): Promise<BayesFit> {
  const { chains = 2, jobs = availableJobs() } = flags;
  const reached = new Array<number>(chains).fill(0);
  let pool: Promise<Pool<ChainTask, ChainResult>> | undefined;
  let bar: Bar | undefined;
  let finished = 0;

  const onMessage = (message: unknown): void => {
    const { chain, done, total } = message as Progress;
    // A worker's last report can arrive after its result.
    if (finished === chains) return;
    bar ??= startProgress("Sampling", chains * total, { unit: "sweep" });
    bar.advance(done - reached[chain]);
    reached[chain] = done;
  };
  const options: AsyncOptions = {
    ...Object.fromEntries(SETTINGS.map((name) => [name, flags[name]])),
    ...observations.censoring,
    terms: observations.design.columns,
    knotsInter: flags.knots,
    pareto: flags.tails !== "exponential",
    maxMemory: flags.maxMemory,
    chains,
    async runChain(task): Promise<ChainResult> {
      pool ??= createPool(new URL("./chain-worker.js", import.meta.url), {
        jobs: Math.min(jobs, chains),
        onMessage,
      });
      const result = await (await pool).run(task);
      finished++;
      return result;
    },
  };
  try {
    return await (flags.scale ? bayesRegressionAsync : qregSplineAsync)(
      observations.x,
      observations.y,
      options,
    );
  } catch (error) {
    throw error instanceof BayesError
      ? explainError(error, table.source, (row) => table.lines[observations.rows[row]])
      : error;
  } finally {
    finished = chains;
    bar?.stop();
    await (await pool)?.close();
  }
}
