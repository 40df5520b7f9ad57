import type { Command } from "commander";
import { addInputOptions, addMatchOptions } from "../../climate/input-options.js";
import {
  addChangeOptions,
  addPeriodOptions,
  addSeasonOptions,
  FIT_ARGUMENT,
  INDEX_NAMES,
  TABLE_OUT,
} from "../../climate/options.js";
import { withPipeline } from "../../climate/pipeline.js";
import { addShardOption, addWorkOptions } from "../../climate/work-options.js";
import { examples } from "../../shell/help.js";
import { integerParser, parseList, parseSeed } from "../../shell/parsers.js";

export function addSummaryCommand(program: Command): void {
  const command = program
    .command("summary")
    .summary("write one table of changes in indices, across models")
    .description(
      "Write each index as observed and in each future, with intervals, for every model and then across them.",
    )
    .argument("<fit>", FIT_ARGUMENT)
    .requiredOption("--obs <files...>", "daily observations: NetCDF or CSV files, folders or quoted patterns")
    .requiredOption("--index <names>", "the indices, listed below", parseList)
    .requiredOption("--out <file>", TABLE_OUT);
  addChangeOptions(addSeasonOptions(addPeriodOptions(command, true)))
    .option("--obs-var <names>", "what the observations call the fit's variables, as in tasmax=TMAX,pr=PRCP")
    .option(
      "--replicates <n>",
      "draws from an adaptive fit, for the intervals (default: 50)",
      integerParser(2, 10_000),
    )
    .option("--seed <n>", "seed of those draws; the estimates do not depend on it (default: 1)", parseSeed);
  addShardOption(addWorkOptions(addMatchOptions(addInputOptions(command))))
    .addHelpText("after", INDEX_NAMES)
    .addHelpText(
      "after",
      examples(
        "summary fit.nc --obs station.csv --index prcptot,rx1day --base-years 1985-2014 --periods 2030-2049,2080-2099 --out summary.csv",
      ),
    )
    .action(
      async (fit, flags) => void (await withPipeline(flags, ({ summary }, options) => summary(fit, options))),
    );
}
