import { Command } from "commander";
import { addBayesCommands } from "./bayes/commands.js";
import { addClimateCommands } from "./climate/commands.js";
import { addReportCommands } from "./report/commands.js";
import { addRqCommands } from "./rq/commands.js";
import { addValidateCommands } from "./validate/commands.js";

const program: Command = new Command("tauline");
addClimateCommands(program);
addValidateCommands(program);
addReportCommands(program);
addRqCommands(program);
addBayesCommands(program);
await program.parseAsync();
