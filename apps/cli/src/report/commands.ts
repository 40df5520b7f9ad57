import { type Command, Option } from "commander";
import {
  addBootstrapOptions,
  addModelOptions,
  addProjectionOptions,
  addSeedOption,
  addWorkOptions,
} from "../climate/options.js";
import {
  addInputOptions,
  addMatchOptions,
  addObservationOptions,
  addPlaceOptions,
} from "../inputs/options.js";
import { parseYears } from "../shell/parsers.js";

function addPageOptions(command: Command): Command {
  return command
    .option("--validation <file>", "also show the results of tauline validate --json")
    .option("--title <text>", "a name for the report, shown at its top")
    .option("--credit <text>", "who made the data, shown at its foot");
}

function addReport(program: Command): void {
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
    );
  addPlaceOptions(addPageOptions(command))
    .addHelpText("after", "\nExample:\n  tauline report fit.nc --projection future.csv --out report.html")
    .action(async (fit, flags) => (await import("./write-report.js")).writeReport({ ...flags, fit }));
}

function addRun(program: Command): void {
  const command = program
    .command("run")
    .summary("fit, project and report in one step")
    .description(
      "Fit a model, project observations and write a report. If it is interrupted, the same command goes on from where it was.",
    )
    .requiredOption("--model <files...>", "the model's runs: NetCDF or CSV files, folders or quoted patterns")
    .requiredOption("--obs <files...>", "observations, given in the same ways")
    .requiredOption("--out <dir>", "the folder for fit.nc, projection.nc and report.html")
    .option("--fit-years <years>", "the years to fit (default: all)", parseYears)
    .addOption(
      new Option("--format <kind>", "the format of the projection").choices(["nc", "csv"]).default("nc"),
    );
  const groups = [addProjectionOptions, addModelOptions, addBootstrapOptions, addSeedOption, addWorkOptions];
  for (const add of [...groups, addPageOptions, addInputOptions, addObservationOptions, addMatchOptions])
    add(command);
  command
    .addHelpText(
      "after",
      "\nExample:\n  tauline run --model runs/ --obs stations.nc --base-years 1981-2010 --years 2071-2100 --out results",
    )
    .action(async (flags) => (await import("./run.js")).runAll(flags));
}

export function addReportCommands(program: Command): void {
  addReport(program);
  addRun(program);
}
