import { type Dataset, discardPlan, locationAt, openCellReader, planReading } from "@tauline/netcdf";
import type { ValidationOptions } from "@tauline/projection";
import { memoryShare } from "../../jobs/memory.js";
import type { WorkFlags } from "../../jobs/options.js";
import { availableJobs, createPool, type Pool } from "../../jobs/pool.js";
import { startProgress } from "../../shell/progress.js";
import type { ValidateResult, ValidateTask } from "./validate-worker.js";

/** At most `most` of the cells, at even steps through them. */
export function spreadThrough(cells: readonly number[], most: number): number[] {
  const count = Math.min(most, cells.length);
  return Array.from({ length: count }, (_, k) => cells[Math.floor(((k + 0.5) * cells.length) / count)]);
}

/** Validates the cells, several at a time. `visit` sees them in order, however many jobs there are. */
export async function validateCells(
  dataset: Dataset,
  cells: readonly number[],
  options: ValidationOptions,
  flags: WorkFlags,
  visit: (cell: number, result: ValidateResult) => void,
): Promise<void> {
  const jobs = Math.min(flags.jobs ?? availableJobs(), cells.length);
  const plan = await planReading(dataset, {
    cells,
    memory: memoryShare(flags),
    scratchDirectory: flags.scratch,
  });
  const reader = openCellReader(plan);
  const progress = startProgress("Validating", 100, { unit: "part" });
  let done = 0;
  const onMessage = (share: unknown): void => {
    const before = Math.round(done);
    done += (100 * Number(share)) / cells.length;
    progress.advance(Math.round(done) - before);
  };
  let pool: Pool<ValidateTask, ValidateResult> | undefined;
  try {
    pool = await createPool(new URL("./validate-worker.js", import.meta.url), { jobs, onMessage });
    for (let first = 0; first < cells.length; first += jobs) {
      const batch = cells.slice(first, first + jobs);
      const tasks: ValidateTask[] = [];
      for (const cell of batch) {
        const values = (await reader.read(cell)).slice();
        tasks.push({ values, options: { ...options, lat: locationAt(dataset.layout, cell).lat } });
      }
      const workers = pool;
      const results = await Promise.all(
        tasks.map((task) => workers.run(task, [task.values.buffer as ArrayBuffer])),
      );
      for (const [k, result] of results.entries()) visit(batch[k], result);
    }
  } finally {
    progress.stop();
    await pool?.close();
    reader.close();
    await discardPlan(plan);
  }
}
