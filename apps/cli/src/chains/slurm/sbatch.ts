import { spawnSync } from "node:child_process";
import { RunError, UsageError } from "../../shell/errors.js";

/** Slurm's own words for too large an array name neither the limit nor its value. */
function explainArrayLimit(tasks: number): string {
  const { stdout } = spawnSync("scontrol", ["show", "config"], { encoding: "utf8", timeout: 10_000 });
  const size = Number(/^MaxArraySize\s*=\s*(\d+)/m.exec(stdout ?? "")?.[1]);
  const advice = "and give each shard more cores with --cpus-per-task.";
  if (size <= 1)
    return `This cluster allows no job arrays of shards: its MaxArraySize is ${size}. Run the command in one job.`;
  if (size <= tasks) {
    return `This cluster's MaxArraySize is ${size}, and the number of a task must be below it. Use --shards ${size - 1} or fewer, ${advice}`;
  }
  return `${tasks} shards may be more than this cluster allows in an array. Look for MaxArraySize and max_array_tasks in "scontrol show config". Use fewer --shards, ${advice}`;
}

/**
 * Submits a script, as an array of `tasks` if that is given, and returns its job's number. No shell sees the arguments.
 * With --wait, the exit status is no guide to how the job ended: that of a cancelled job is 0.
 */
export function sbatch(options: readonly string[], script: string, tasks?: number): string {
  const { error, stdout, stderr } = spawnSync("sbatch", ["--parsable", ...options, script], {
    encoding: "utf8",
  });
  if (error && (error as NodeJS.ErrnoException).code === "ENOENT") {
    throw new UsageError(
      "no-slurm",
      `sbatch is not on the PATH, so ${script} was written but not submitted. Run this on a login node of a Slurm cluster, or add --dry-run.`,
    );
  }
  if (error) throw error;
  // The answer is "number" or "number;cluster", perhaps after a site's own banner.
  const job = /^(\d+)(;.*)?$/m.exec(stdout)?.[1];
  if (job === undefined) {
    const lines = [`sbatch did not accept ${script}:`, (stderr || stdout).trim()];
    if (tasks && /invalid job array specification/i.test(stderr)) lines.push(explainArrayLimit(tasks));
    throw new RunError("sbatch-refused", lines.join("\n"));
  }
  process.stderr.write(stderr);
  return job;
}
