import { Command } from "commander";
import { addBayesCommands } from "./bayes/commands.js";
import { addClimateCommands } from "./climate/commands.js";
import { addInputCommands } from "./inputs/commands.js";
import { addReportCommands } from "./report/commands.js";
import { addRqCommands } from "./rq/commands.js";
import { addConfigOption } from "./shell/config.js";
import { VERSION } from "./shell/version.js";
import { addValidateCommands } from "./validate/commands.js";

const EXAMPLES = `
Examples:
  tauline demo
  tauline fit model/ --var tasmax --out fit.nc
  tauline project fit.nc --obs stations.nc --base-years 1981-2010 --years 2071-2100 --out future.nc
  tauline rq data.csv --formula 'y ~ x' --tau 0.1,0.5,0.9

Lists are comma-separated. Every command takes --help, and --config with a JSON or YAML file of its options.
The exit status is 0 for success, 2 for bad usage or input, and 1 for other failures.`;

/** Declares every command. Their code is loaded only when one runs. */
export function createProgram(): Command {
  const program = new Command("tauline")
    .description("Quantile regression, and how a climate's whole distribution changes.")
    .version(VERSION)
    .enablePositionalOptions()
    .exitOverride()
    .addHelpText("after", EXAMPLES);
  addInputCommands(program);
  addClimateCommands(program);
  addValidateCommands(program);
  addReportCommands(program);
  addRqCommands(program);
  addBayesCommands(program);
  for (const command of program.commands) {
    addConfigOption(command);
    command.exitOverride().showHelpAfterError(`See tauline ${command.name()} --help.`);
  }
  return program.showHelpAfterError("See tauline --help.");
}
