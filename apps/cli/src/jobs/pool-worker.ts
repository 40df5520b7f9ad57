import { parentPort } from "node:worker_threads";
import { workerData } from "piscina";
import type { Outcome, Work } from "./pool.js";

const { default: work }: { default: Work<unknown, unknown> } = await import(workerData.module);

/** A thrown error would lose its name and fields between threads, so it travels as data. */
export default async function runTask(task: unknown): Promise<Outcome<unknown>> {
  try {
    return { result: await work(task, (message) => parentPort?.postMessage(message), workerData.context) };
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    return { error: { ...error, name: error.name, message: error.message, stack: error.stack } };
  }
}
