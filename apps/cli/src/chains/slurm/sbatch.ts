import { spawnSync } from "node:child_process";
import { RunError, UsageError } from "../../shell/errors.js";

/** Submits a script and returns its job's number. No shell sees the arguments. */
export function sbatch(options: readonly string[], script: string): string {
  const { error, status, stdout, stderr } = spawnSync("sbatch", ["--parsable", ...options, script], {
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
    throw new RunError("sbatch-refused", `sbatch did not accept ${script}:\n${(stderr || stdout).trim()}`);
  }
  process.stderr.write(stderr);
  // With --wait, sbatch ends as its job did.
  if (status !== 0) throw new RunError("job-failed", `Slurm job ${job} failed. Its log is beside ${script}.`);
  return job;
}
