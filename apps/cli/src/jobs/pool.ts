import { availableParallelism } from "node:os";
import type { Transferable } from "node:worker_threads";

/** The default export of a worker module. `report` sends a message to the pool's `onMessage`. */
export type Work<Task, Result> = (
  task: Task,
  report: (message: unknown) => void,
  context?: unknown,
) => Result | Promise<Result>;

export interface Pool<Task, Result> {
  /** `transfer` lists buffers to move rather than copy. Errors keep their name, code and details. */
  run(task: Task, transfer?: Transferable[]): Promise<Result>;
  close(): Promise<void>;
}

export interface PoolOptions {
  /** Threads. With 1 the work runs in this thread, and no pool is loaded. Default `availableJobs()`. */
  jobs?: number;
  onMessage?: (message: unknown) => void;
  /** Sent to each thread once, and given to every task as its third argument. */
  context?: unknown;
}

export type Outcome<Result> = { result: Result } | { error: Record<string, unknown> };

/** The cores that this process may use: Slurm's allocation, where there is one. */
export function availableJobs(): number {
  const allocated = Number(process.env.SLURM_CPUS_PER_TASK);
  return Number.isInteger(allocated) && allocated > 0
    ? Math.min(allocated, availableParallelism())
    : availableParallelism();
}

/** `module` is `new URL("./some-worker.js", import.meta.url)`; its default export is a `Work`. */
export async function createPool<Task, Result>(
  module: URL,
  options: PoolOptions = {},
): Promise<Pool<Task, Result>> {
  const { jobs = availableJobs(), onMessage = (): void => {}, context } = options;
  if (jobs <= 1) {
    const { default: work }: { default: Work<Task, Result> } = await import(module.href);
    return { run: async (task) => work(task, onMessage, context), close: () => Promise.resolve() };
  }

  const { Piscina } = await import("piscina");
  const pool = new Piscina({
    filename: new URL("./pool-worker.js", import.meta.url).href,
    workerData: { module: module.href, context },
    minThreads: jobs,
    maxThreads: jobs,
    recordTiming: false,
  });
  pool.on("message", onMessage);
  return {
    async run(task, transfer): Promise<Result> {
      const outcome: Outcome<Result> = await pool.run(task, { transferList: transfer as never });
      if ("error" in outcome) throw Object.assign(new Error(), outcome.error);
      return outcome.result;
    },
    close(): Promise<void> {
      // A worker may answer just as its task is dropped. Piscina reports that as an error, which would end the process.
      pool.on("error", () => {});
      return pool.destroy();
    },
  };
}
