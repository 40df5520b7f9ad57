import { type Command, Option } from "commander";
import { addInputOptions, addMatchOptions, addObservationOptions } from "../../climate/input-options.js";
import {
  addMonthsOption,
  addPeriodOptions,
  groupingOption,
  kindOption,
  TABLE_OUT,
} from "../../climate/options.js";
import { withPipeline } from "../../climate/pipeline.js";
import { addShardOption, addWorkOptions } from "../../climate/work-options.js";
import { examples } from "../../shell/help.js";
import { integerParser, parseNumbers } from "../../shell/parsers.js";

export function addExtremesCommand(program: Command): void {
  const command = program
    .command("extremes")
    .summary("write return levels, today and in the future")
    .description(
      "Write the levels that are passed once in some years, from an extreme-value fit that follows the warming. With --obs, today's level is theirs and the change is the model's.",
    )
    .argument("[files...]", "a model's daily values or annual extremes; or, with no future, observations")
    .option("--obs <files...>", "observations, daily or annual, of which every year is used")
    .requiredOption("--out <file>", TABLE_OUT)
    .option("--return-periods <years>", "the return periods (default: 2,10,20,50,100)", parseNumbers);
  addPeriodOptions(command, true)
    .option("--minima", "take each year's lowest value in place of its highest")
    .option("--days <n>", "take this many days in a row together (default: 1)", integerParser(1, 365))
    .addOption(
      new Option(
        "--aggregate <how>",
        "how those days are taken (default: sum for precipitation, and otherwise mean)",
      ).choices(["sum", "mean"]),
    );
  addMonthsOption(command, "only these months of each year, such as 6-9 or Nov-Feb")
    .option("--across-models", "add the median, p10 and p90 of the models")
    .addOption(groupingOption())
    .addOption(kindOption())
    .option("--no-priors", "fit by maximum likelihood")
    .option("--stationary", "fit observations alone with no trend");
  addShardOption(addWorkOptions(addMatchOptions(addObservationOptions(addInputOptions(command)))))
    .addHelpText(
      "after",
      examples(
        "extremes models/ --var pr --obs station.csv --return-periods 20,100 --base-years 1985-2014 --years 2070-2099 --out levels.csv",
        "extremes station.csv --var tasmax --days 3 --base-years 2005-2024 --out -",
      ),
    )
    .action(
      async (files, flags) =>
        void (await withPipeline(flags, ({ extremes }, options) => extremes(files, options))),
    );
}
