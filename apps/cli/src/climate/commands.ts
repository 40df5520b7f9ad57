import type { Command } from "commander";
import { addInputOptions, addMatchOptions, addPlaceOptions } from "../inputs/options.js";
import { confidenceParser, integerParser, parseJobs, parseYears } from "../shell/parsers.js";
import {
  addBootstrapOptions,
  addMemoryOption,
  addModelOptions,
  addPeriodOptions,
  addProjectionOptions,
  addSeedOption,
  addShardOption,
  addWorkOptions,
  MOST_SHARDS,
} from "./options.js";

const FIT_ARGUMENT = "a file written by tauline fit";
const TABLE_OUT = "a .nc or .csv file, or - for CSV on standard output";
const RESUMING = "If it is interrupted, the same command goes on from the locations that were finished.";

function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  tauline ${line}`).join("\n")}`;
}

function addEvaluationOptions(command: Command): Command {
  command.requiredOption("--out <file>", TABLE_OUT);
  addPlaceOptions(command);
  command.option(
    "--confidence <share>",
    "coverage of the intervals, if the fit has --bootstrap (default: 0.9)",
    confidenceParser(0.9),
  );
  return addMemoryOption(command);
}

function addDemo(program: Command): void {
  const command = program
    .command("demo")
    .description("fit and project a synthetic climate, and compare the result with the truth")
    .option("--out <dir>", "folder for the data and the results", "tauline-demo")
    .option("--jobs <n>", "worker threads", parseJobs, 1);
  addSeedOption(command).action(async (flags) => (await import("./demo/demo.js")).runDemo(flags));
}

function addFit(program: Command): void {
  const command = program
    .command("fit")
    .summary("fit quantile surfaces to the runs of a climate model")
    .description(
      `Fit quantile surfaces, by day of the year and year, at each location of a model. ${RESUMING}`,
    )
    .argument("<model...>", "NetCDF or CSV files, folders or quoted patterns")
    .requiredOption("--out <file>", "the fit file to write (.nc)")
    .option("--years <years>", "the years to fit (default: all)", parseYears);
  for (const add of [
    addInputOptions,
    addModelOptions,
    addBootstrapOptions,
    addSeedOption,
    addWorkOptions,
    addShardOption,
  ])
    add(command);
  command
    .addHelpText(
      "after",
      examples(
        "fit model.nc --var tasmax --out fit.nc",
        "fit runs/ --lat 40,50 --lon -10,5 --bootstrap 50 --out fit.nc",
      ),
    )
    .action(async (models, flags) => (await import("./fit.js")).runFit(models, flags));
}

function addQuantiles(program: Command): void {
  const command = program
    .command("quantiles")
    .description("write the fitted quantiles of every day")
    .argument("<fit>", FIT_ARGUMENT)
    .option("--years <years>", "the years to write (default: all)", parseYears);
  addEvaluationOptions(command)
    .addHelpText("after", examples("quantiles fit.nc --years 1990,2090 --location Vancouver --out q.csv"))
    .action(async (fit, flags) => (await import("./quantiles.js")).runQuantiles(fit, flags));
}

function addChanges(program: Command): void {
  const command = program
    .command("changes")
    .description("write how each quantile changes between two periods, by day of the year")
    .argument("<fit>", FIT_ARGUMENT);
  addEvaluationOptions(addPeriodOptions(command))
    .addHelpText(
      "after",
      examples("changes fit.nc --base-years 1981-2010 --years 2071-2100 --out changes.nc"),
    )
    .action(async (fit, flags) => (await import("./changes.js")).runChanges(fit, flags));
}

function addProject(program: Command): void {
  const command = program
    .command("project")
    .summary("move observations into the model's future")
    .description(`Move each observed day by the model's change at its own quantile. ${RESUMING}`)
    .argument("<fit>", FIT_ARGUMENT)
    .requiredOption("--obs <files...>", "observations: NetCDF or CSV files, folders or quoted patterns")
    .requiredOption("--out <file>", TABLE_OUT);
  for (const add of [
    addProjectionOptions,
    addSeedOption,
    addInputOptions,
    addMatchOptions,
    addWorkOptions,
    addShardOption,
  ])
    add(command);
  command
    .addHelpText(
      "after",
      examples("project fit.nc --obs stations.nc --base-years 1981-2010 --years 2071-2100 --out future.csv"),
    )
    .action(async (fit, flags) => (await import("./project.js")).runProject(fit, flags));
}

function addMerge(program: Command): void {
  const command = program
    .command("merge")
    .description("join the shards of a fit or a projection")
    .argument("<shard...>", "the files written with --shard, in any order")
    .requiredOption("--out <file>", "the joined file (.nc, or .csv for a projection)");
  addMemoryOption(command)
    .addHelpText("after", examples("merge part-*.nc --out fit.nc"))
    .action(async (shards, flags) => (await import("./cluster/merge.js")).runMerge(shards, flags));
}

function addSlurm(program: Command): void {
  program
    .command("slurm")
    .summary("run fit or project as a Slurm job array")
    .description(
      "Submit fit or project as a Slurm job array, and a merge that waits for it. Other options before -- go to sbatch.",
    )
    .usage("--shards <n> [options] [sbatch options] -- fit|project ...")
    .argument("[command...]", "fit or project, as you would run it on one machine")
    .requiredOption("--shards <n>", "tasks in the array", integerParser(1, MOST_SHARDS))
    .option("--max-running <n>", "the most tasks that run at once", integerParser(1))
    .option("--wait", "return only when the merge has ended")
    .option("--dry-run", "write the job scripts, and submit nothing")
    .allowUnknownOption()
    .addHelpText(
      "after",
      examples("slurm --shards 20 --time=2:00:00 --cpus-per-task=8 -- fit runs/ --out fit.nc"),
    )
    .action(async (words, flags) => (await import("./cluster/slurm.js")).runSlurm(words, flags));
}

export function addClimateCommands(program: Command): void {
  for (const add of [addDemo, addFit, addQuantiles, addChanges, addProject, addMerge, addSlurm]) add(program);
}
