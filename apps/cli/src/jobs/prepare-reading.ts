import { makeOwnFolder } from "@tauline/archive/internal/disk/own-folder";
import { explainFileError } from "@tauline/archive/internal/errors";
import { type Dataset, planReading, type ReadingPlan, type ScratchPart } from "@tauline/netcdf";
import { type Progress, startProgress } from "../shell/progress.js";
import { createPool } from "./pool.js";

export interface ReadingRequest {
  cells: number[];
  jobs: number;
  /** Bytes for each job. */
  memory: number;
  /** A folder of this run's own. */
  scratchDirectory: string;
}

const WRITE_SCRATCH = "write a scratch file (see --scratch) in";

/** Makes this run's scratch folder, and removes those that killed runs of the same `work` left in `parent`. */
export function makeScratchFolder(parent: string, work: string): string {
  try {
    return makeOwnFolder(parent, `scratch-${work}`);
  } catch (error) {
    throw explainFileError(error, WRITE_SCRATCH, parent);
  }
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
    const writing = jobs > 1 ? { writeParts } : { onProgress };
    return await planReading(dataset, { cells, memory, readers: jobs, scratchDirectory, ...writing });
  } catch (error) {
    throw explainFileError(error, WRITE_SCRATCH, scratchDirectory);
  } finally {
    progress?.stop();
  }
}
