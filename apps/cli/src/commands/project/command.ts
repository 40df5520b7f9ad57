import type { Command } from "commander";
import { addInputOptions, addMatchOptions } from "../../climate/input-options.js";
import {
  addProjectionOptions,
  addSeedOption,
  FIT_ARGUMENT,
  RESUMING,
  TABLE_OUT,
} from "../../climate/options.js";
import { withPipeline } from "../../climate/pipeline.js";
import { addShardOption, addStorageOptions, addWorkOptions } from "../../climate/work-options.js";
import { examples } from "../../shell/help.js";

export function addProjectCommand(program: Command): void {
  const command = program
    .command("project")
    .summary("move observations into the model's future")
    .description(`Move each observed day by the model's change at its own quantile. ${RESUMING}`)
    .argument("<fit>", FIT_ARGUMENT)
    .requiredOption("--obs <files...>", "observations: NetCDF or CSV files, folders or quoted patterns")
    .requiredOption("--out <file>", TABLE_OUT)
    .option("--obs-var <names>", "what the observations call the fit's variables, as in tasmax=TMAX,pr=PRCP")
    .option("--wide", "a CSV file with a row for each date and a column for each variable, for other models");
  for (const add of [
    addProjectionOptions,
    addSeedOption,
    addStorageOptions,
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
    .action(
      async (fit, flags) => void (await withPipeline(flags, ({ project }, options) => project(fit, options))),
    );
}
