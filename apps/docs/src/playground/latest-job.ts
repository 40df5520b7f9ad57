/** What a worker sends about its job: any number of `progress` messages, and then one of the others. */
export type Reply<Result> =
  { readonly progress: number } | { readonly result: Result } | { readonly error: string };

export type WorkerLike = Pick<Worker, "postMessage" | "terminate" | "onmessage" | "onerror">;

export interface LatestJob<Job, Result> {
  /** Replaces the job in hand, of which nothing more is heard. */
  run(job: Job, onReply: (reply: Reply<Result>) => void): void;
  stop(): void;
}

/** A fit cannot be interrupted from outside, so a busy worker is ended. An idle one is kept, with its caches. */
export function latestJob<Job, Result>(startWorker: () => WorkerLike): LatestJob<Job, Result> {
  let worker: WorkerLike | undefined;
  let busy = false;

  function stop(): void {
    if (worker) {
      worker.onmessage = worker.onerror = null;
      worker.terminate();
    }
    worker = undefined;
    busy = false;
  }

  function run(job: Job, onReply: (reply: Reply<Result>) => void): void {
    if (busy) stop();
    worker ??= startWorker();
    busy = true;
    worker.onmessage = ({ data }: MessageEvent<Reply<Result>>): void => {
      busy = "progress" in data;
      onReply(data);
    };
    worker.onerror = (event): void => {
      event.preventDefault();
      stop();
      onReply({
        error: `The worker stopped: ${event.message ?? "its code could not be loaded"}. Try again.`,
      });
    };
    worker.postMessage(job);
  }

  return { run, stop };
}
