import type { Command } from "commander";
import { MOST_SHARDS } from "../../climate/work-options.js";
import { examples } from "../../shell/help.js";
import { integerParser } from "../../shell/parsers.js";
import { STEPS } from "./steps.js";

export function addSlurmCommand(program: Command): void {
  program
    .command("slurm")
    .summary("run a command as a Slurm job array")
    .description(
      "Submit a command as a Slurm job array, and a merge that waits for it. Other options before -- go to sbatch.",
    )
    .usage("--shards <n> [options] [sbatch options] -- <command> ...")
    .argument("[command...]", `one of ${STEPS.join(", ")}, as you would run it on one machine`)
    .requiredOption("--shards <n>", "tasks in the array", integerParser(1, MOST_SHARDS))
    .option("--max-running <n>", "the most tasks that run at once", integerParser(1))
    .option("--wait", "wait for the jobs to end, and fail unless the merge succeeded")
    .option("--dry-run", "write the job scripts, and submit nothing")
    .allowUnknownOption()
    .addHelpText(
      "after",
      examples("slurm --shards 20 --time=2:00:00 --cpus-per-task=8 -- fit runs/ --out fit.nc"),
    )
    .action(async (words, flags) => (await import("./slurm.js")).runSlurm(program, words, flags));
}
