import type { Command } from "commander";
import { addInputOptions, addMatchOptions, addObservationOptions } from "../../climate/input-options.js";
import {
  addKindOptions,
  addWarmingOptions,
  groupingOption,
  RESUMING,
  TABLE_OUT,
} from "../../climate/options.js";
import { withPipeline } from "../../climate/pipeline.js";
import { addCompressOption, addShardOption, addWorkOptions } from "../../climate/work-options.js";
import { examples } from "../../shell/help.js";
import { parseYears } from "../../shell/parsers.js";

export function addAdjustCommand(program: Command): void {
  const command = program
    .command("adjust")
    .summary("correct a model's own weather by the observations")
    .description(
      `Correct each day of each run by the model's bias at its own quantile, and keep the model's change in every quantile. ${RESUMING}`,
    )
    .requiredOption("--model <files...>", "the model's runs: NetCDF or CSV files, folders or quoted patterns")
    .requiredOption("--obs <files...>", "the observations")
    .requiredOption(
      "--base-years <years>",
      "the years over which the model is to match them, such as 1981-2010",
      parseYears,
    )
    .requiredOption("--out <file>", TABLE_OUT)
    .option("--years <years>", "the years to write (default: all)", parseYears);
  addWarmingOptions(command)
    .option("--fit-years <years>", "the years of the model to fit (default: all)", parseYears)
    .addOption(groupingOption());
  for (const add of [
    addKindOptions,
    addCompressOption,
    addInputOptions,
    addObservationOptions,
    addMatchOptions,
    addWorkOptions,
    addShardOption,
  ])
    add(command);
  command
    .addHelpText(
      "after",
      examples(
        "adjust --model models/ --var tasmax,tasmin,pr --obs station.csv --base-years 1985-2014 --years 2015-2099 --out adjusted.nc",
      ),
    )
    .action(
      async (flags) =>
        void (await withPipeline(flags, ({ adjust }, options) => adjust(flags.model, options))),
    );
}
