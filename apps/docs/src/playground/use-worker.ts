import { onBeforeUnmount, type Reactive, reactive } from "vue";
import { latestJob, type WorkerLike } from "./latest-job.js";

export interface WorkState {
  phase: "working" | "done" | "failed" | "stopped";
  /** From 0 to 1, or undefined while that is unknown. */
  progress: number | undefined;
  error: string;
}

export interface Work<Job, Result> {
  readonly state: Reactive<WorkState>;
  run(job: Job, onResult: (result: Result) => void): void;
  /** Ends the job in hand, and shows `error` if there is one. */
  stop(error?: string): void;
  /** Calls `redraw` once there is a result, so that a change of looks never restarts a long fit. */
  whenDone(redraw: () => void): void;
}

/** Long enough for a slider's drag or a typed word to become one job. */
const PAUSE_MS = 150;

/** A component's worker, and what to show of it. */
export function useWorker<Job, Result>(startWorker: () => WorkerLike): Work<Job, Result> {
  const jobs = latestJob<Job, Result>(startWorker);
  const state = reactive<WorkState>({ phase: "working", progress: undefined, error: "" });
  let waiting: ReturnType<typeof setTimeout> | undefined;
  let afterwards: (() => void) | undefined;

  function run(job: Job, onResult: (result: Result) => void): void {
    clearTimeout(waiting);
    afterwards = undefined;
    Object.assign(state, { phase: "working", progress: undefined });
    const own = setTimeout(() => {
      jobs.run(job, (reply) => {
        if (waiting !== own) return;
        if ("progress" in reply) state.progress = reply.progress;
        else if ("error" in reply) Object.assign(state, { phase: "failed", error: reply.error });
        else {
          Object.assign(state, { phase: "done", error: "" });
          onResult(reply.result);
          afterwards?.();
        }
      });
    }, PAUSE_MS);
    waiting = own;
  }

  function stop(error = ""): void {
    clearTimeout(waiting);
    jobs.stop();
    Object.assign(state, { phase: error ? "failed" : "stopped", error });
  }

  function whenDone(redraw: () => void): void {
    if (state.phase === "done") redraw();
    else afterwards = redraw;
  }

  onBeforeUnmount(() => stop());
  return { state, run, stop, whenDone };
}
