import type { Command } from "commander";
import { addPlaceOptions } from "../../climate/input-options.js";
import { addPageOptions, addWarmingOptions } from "../../climate/options.js";
import { withPipeline } from "../../climate/pipeline.js";
import { integerParser, parseList, parseYears } from "../../shell/parsers.js";

export function addReportCommand(program: Command): void {
  const command = program
    .command("report")
    .summary("show a fit and its projection as one HTML file")
    .description("Show a fit and its projection as one HTML file that works offline.")
    .argument("<fit>", "a file written by tauline fit")
    .requiredOption("--out <file>", "the .html file to write, - for standard output, or .svg for one figure")
    .option("--projection <file>", "a .nc or .csv file written by tauline project from that fit")
    .option(
      "--base-years <years>",
      "the years to start from (default: the projection's, or the fit's first 30)",
      parseYears,
    )
    .option(
      "--years <years>",
      "the future years (default: the projection's, or the fit's last 30)",
      parseYears,
    )
    .option(
      "--index <names>",
      "the indices to show, as in tauline indices (default: the usual ones)",
      parseList,
    )
    .option(
      "--width <pixels>",
      "the width of an .svg figure; 380 suits a phone (default: 860)",
      integerParser(280, 4000),
    );
  addPlaceOptions(addPageOptions(addWarmingOptions(command)))
    .addHelpText("after", "\nExample:\n  tauline report fit.nc --projection future.csv --out report.html")
    .action(
      async (fit, flags) => void (await withPipeline(flags, ({ report }, options) => report(fit, options))),
    );
}
