import type { Command } from "commander";
import { addInputOptions } from "../../climate/input-options.js";
import { addSeasonOptions, addWarmingOptions, INDEX_NAMES } from "../../climate/options.js";
import { withPipeline } from "../../climate/pipeline.js";
import { addShardOption, addWorkOptions } from "../../climate/work-options.js";
import { examples } from "../../shell/help.js";
import { parseList, parseYears } from "../../shell/parsers.js";

export function addIndicesCommand(program: Command): void {
  const command = program
    .command("indices")
    .description("write climate indices, such as hot days or dry spells, of a projection or of observations")
    .argument("<files...>", "a file written by tauline project, or daily observations")
    .requiredOption("--index <names>", "the indices, listed below", parseList)
    .requiredOption("--out <file>", "the .nc or .csv file to write, or - for CSV on standard output")
    .option("--compare", "the means of the base and future years, and the change")
    .option("--years <years>", "only these years (default: all)", parseYears)
    .option(
      "--base-years <years>",
      "for observations: the years that set percentiles (default: 1961-1990)",
      parseYears,
    )
    .option(
      "--obs <files...>",
      "for a projection: its observations, if percentiles need them and they have moved",
    );
  addShardOption(addWorkOptions(addInputOptions(addWarmingOptions(addSeasonOptions(command)))))
    .addHelpText("after", INDEX_NAMES)
    .addHelpText("after", examples("indices future.nc --index su,days_above_35 --compare --out -"))
    .action(
      async (files, flags) =>
        void (await withPipeline(flags, ({ indices }, options) => indices(files, options))),
    );
}
