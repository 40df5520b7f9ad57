import { Command } from "commander";
import { addConfigOption } from "./config.js";
import { VERSION } from "./version.js";

const EXAMPLES = `
Examples:
  tauline demo
  tauline fit model/ --var tasmax --out fit.nc
  tauline project fit.nc --obs stations.nc --base-years 1981-2010 --years 2071-2100 --out future.nc
  tauline rq data.csv --formula 'y ~ x' --tau 0.1,0.5,0.9

Lists are comma-separated. Every command takes --help, and --config with a JSON or YAML file of its options.
The exit status is 0 for success, 2 for bad usage or input, and 1 for other failures.`;

/** The program, with the commands that each of `commands` adds to it. */
export function declareProgram(commands: readonly ((program: Command) => void)[]): Command {
  const program = new Command("tauline")
    .description("Quantile regression, and how a climate's whole distribution changes.")
    .version(VERSION)
    .enablePositionalOptions()
    .exitOverride()
    .addHelpText("after", EXAMPLES);
  for (const add of commands) add(program);
  for (const command of program.commands) {
    addConfigOption(command);
    command.exitOverride().showHelpAfterError(`See tauline ${command.name()} --help.`);
  }
  return program.showHelpAfterError("See tauline --help.");
}
