import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { keepOwnFolder } from "@tauline/archive/internal/disk/own-folder";
import { plural } from "@tauline/archive/internal/wording";
import { type Dataset, discardPlan, type ReadingPlan } from "@tauline/netcdf";
import { UsageError } from "../shell/errors.js";
import { note } from "../shell/notes.js";
import { type Progress, startProgress } from "../shell/progress.js";
import { Journal } from "./journal.js";
import { type LocationContext, openLocationWork, type PartlyDone } from "./location-worker.js";
import { memoryShare } from "./memory.js";
import type { WorkFlags } from "./options.js";
import { availableJobs, createPool, type Pool } from "./pool.js";
import { makeScratchFolder, prepareReading } from "./prepare-reading.js";
import { digest } from "./work-key.js";

/** Work that is done one location at a time, on cells of a dataset. */
export interface LocationRun<Result> {
  /** For the progress line. */
  label: string;
  out: string;
  /** All that the results depend on. Finished work is used again only if this is the same. */
  identity: unknown;
  dataset: Dataset;
  /** Increasing cells of `dataset`. */
  cells: readonly number[];
  /** A module that exports `openWork(job, plan)`, and the plain data to give it. */
  module: URL;
  job: unknown;
  /** Writes the output once every cell has a result. */
  finish(read: (cell: number) => Result): Promise<void>;
}

async function startWorkers<Result>(
  context: LocationContext,
  jobs: number,
  report: (message: PartlyDone) => void,
): Promise<Pool<number, Result>> {
  if (jobs > 1)
    return createPool(new URL("./location-worker.js", import.meta.url), {
      jobs,
      context,
      onMessage: (message) => report(message as PartlyDone),
    });
  const work = await openLocationWork<Result>(context);
  return { run: (cell) => work.compute(cell, report), close: async () => work.close() };
}

async function computeMissing<Result>(
  run: LocationRun<Result>,
  journal: Journal<Result>,
  flags: WorkFlags,
): Promise<void> {
  const cells = run.cells.filter((cell) => !journal.has(cell));
  if (cells.length === 0) return;
  const jobs = Math.min(flags.jobs ?? availableJobs(), cells.length);
  const scratch = makeScratchFolder(flags.scratch ?? journal.folder, digest(resolve(journal.folder)));
  let reading: ReadingPlan | undefined;
  let pool: Pool<number, Result> | undefined;
  let progress: Progress | undefined;
  let next = 0;
  const shares = new Map<number, number>();
  const report = ({ location, share }: PartlyDone, finished = 0): void => {
    if (journal.has(location)) shares.delete(location);
    else shares.set(location, share);
    progress?.partly([...shares.values()].reduce((sum, value) => sum + value, 0));
    progress?.advance(finished);
  };
  try {
    reading = await prepareReading(run.dataset, {
      cells,
      jobs,
      memory: memoryShare(flags, jobs),
      scratchDirectory: scratch,
    });
    pool = await startWorkers({ module: run.module.href, job: run.job, plan: reading }, jobs, report);
    progress = startProgress(run.label, run.cells.length, { done: journal.size });
    const lane = async (workers: Pool<number, Result>): Promise<void> => {
      while (next < cells.length) {
        const cell = cells[next++];
        journal.add(cell, await workers.run(cell));
        keepOwnFolder(scratch);
        report({ location: cell, share: 1 }, 1);
      }
    };
    await Promise.all(new Array(jobs).fill(pool).map(lane));
  } finally {
    next = cells.length;
    progress?.stop();
    await pool?.close();
    if (reading) await discardPlan(reading);
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Does the cells that no earlier run finished, writes the output, and only then removes the saved work. */
export async function runLocations<Result>(run: LocationRun<Result>, flags: WorkFlags): Promise<void> {
  const beside = run.out === "-" ? join(flags.scratch ?? tmpdir(), `tauline-${randomUUID()}`) : run.out;
  // Records are in V8's format, which an older Node may not read.
  const journal = new Journal<Result>(
    beside,
    digest([run.identity, process.versions.node.split(".")[0]]),
    run.dataset.cells,
  );
  if (run.out === "-") process.once("exit", () => journal.discard());
  for (const folder of journal.others()) {
    note(
      `${folder} holds unfinished work from other inputs or options. It is not used; delete it if you no longer want it.`,
    );
  }
  if (journal.size > 0)
    note(`Resuming: ${journal.size} of ${plural(run.cells.length, "cell")} already done.`);

  try {
    await computeMissing(run, journal, flags);
    await run.finish((cell) => journal.get(cell));
  } catch (error) {
    if (run.out === "-" || (error instanceof UsageError && error.code === "no-location")) journal.discard();
    else {
      if (journal.size > 0)
        note(`Saved ${plural(journal.size, "finished cell")}; the same command will go on from there.`);
      journal.close();
    }
    throw error;
  }
  journal.discard();
}
