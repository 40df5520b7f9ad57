import { Command } from "commander";
import { addDemoCommand } from "./chains/demo/command.js";
import { addRunCommand } from "./chains/run/command.js";
import { addSlurmCommand } from "./chains/slurm/command.js";
import { addBayesCommand } from "./commands/bayes/command.js";
import { addChangesCommand } from "./commands/changes/command.js";
import { addFitCommand } from "./commands/fit/command.js";
import { addIndicesCommand } from "./commands/indices/command.js";
import { addInspectCommand } from "./commands/inspect/command.js";
import { addMergeCommand } from "./commands/merge/command.js";
import { addProjectCommand } from "./commands/project/command.js";
import { addQuantilesCommand } from "./commands/quantiles/command.js";
import { addReportCommand } from "./commands/report/command.js";
import { addRqCommand } from "./commands/rq/command.js";
import { addValidateCommand } from "./commands/validate/command.js";
import { addConfigOption } from "./shell/config.js";
import { VERSION } from "./shell/version.js";

/** In the order of the help. */
const COMMANDS = [
  addInspectCommand,
  addDemoCommand,
  addFitCommand,
  addQuantilesCommand,
  addChangesCommand,
  addProjectCommand,
  addIndicesCommand,
  addMergeCommand,
  addSlurmCommand,
  addValidateCommand,
  addReportCommand,
  addRunCommand,
  addRqCommand,
  addBayesCommand,
];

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
  for (const add of COMMANDS) add(program);
  for (const command of program.commands) {
    addConfigOption(command);
    command.exitOverride().showHelpAfterError(`See tauline ${command.name()} --help.`);
  }
  return program.showHelpAfterError("See tauline --help.");
}
