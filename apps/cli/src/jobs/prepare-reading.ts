import { rmSync } from "node:fs";
import { makeFolder } from "@tauline/archive/internal/disk/atomic-file";
import { explainFileError } from "@tauline/archive/internal/errors";
import { type Dataset, planReading, type ReadingPlan, type ScratchPart } from "@tauline/netcdf";
import { type Progress, startProgress } from "../shell/progress.js";
import { createPool } from "./pool.js";

export interface ReadingRequest {
  cells: number[];
  jobs: number;
  /** Bytes for each job. */
  memory: number;
  /** A folder of this run's own, which is emptied first. */
  scratchDirectory: string;
}

/** Plans how cells will be read. If that takes a scratch file, every job helps to write it. */
export async function prepareReading(
  dataset: Dataset,
  { cells, jobs, memory, scratchDirectory }: ReadingRequest,
): Promise<ReadingPlan> {
  let progress: Progress | undefined;
  let shown = 0;
  const onProgress = (share: number): void => {
    progress ??= startProgress("Rearranging the input", 100, { unit: "part" });
    const done = Math.floor(share * 100);
    progress.advance(done - shown);
    shown = done;
  };
  const writeParts = async (parts: ScratchPart[]): Promise<void> => {
    const pool = await createPool<ScratchPart, void>(new URL("./scratch-worker.js", import.meta.url), {
      jobs: Math.min(jobs, parts.length),
      context: dataset,
    });
    let written = 0;
    onProgress(0);
    await Promise.all(
      parts.map((part) => pool.run(part).then(() => onProgress(++written / parts.length))),
    ).finally(() => pool.close());
  };

  try {
    // A killed run may have left its scratch file.
    rmSync(scratchDirectory, { recursive: true, force: true });
    makeFolder(scratchDirectory);
    const writing = jobs > 1 ? { writeParts } : { onProgress };
    return await planReading(dataset, { cells, memory, readers: jobs, scratchDirectory, ...writing });
  } catch (error) {
    throw explainFileError(error, "write a scratch file (see --scratch) in", scratchDirectory);
  } finally {
    progress?.stop();
  }
}
