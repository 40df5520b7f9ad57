import type { Reply } from "./latest-job.js";

/** Reports the share of a job that is done, from 0 to 1. */
export type Report = (share: number) => void;

/** Makes this worker answer the jobs of a `latestJob`. */
export function serve<Job, Result>(work: (job: Job, report: Report) => Result | Promise<Result>): void {
  const reply = (message: Reply<Result>): void => self.postMessage(message);
  self.onmessage = async ({ data }: MessageEvent<Job>): Promise<void> => {
    try {
      reply({ result: await work(data, (progress) => reply({ progress })) });
    } catch (error) {
      reply({ error: error instanceof Error ? error.message : String(error) });
    }
  };
}

/** Keeps the last value, for as long as its key stays the same as JSON. A redraw then needs no refit. */
export function lastValue<Value>(): (key: unknown, compute: () => Value | Promise<Value>) => Promise<Value> {
  let last: { key: string; value: Value } | undefined;
  return async (key, compute) => {
    const text = JSON.stringify(key);
    if (last?.key !== text) last = { key: text, value: await compute() };
    return last.value;
  };
}
