import type { Command } from "commander";
import { addDemoCommand } from "./chains/demo/command.js";
import { addRunCommand } from "./chains/run/command.js";
import { addSlurmCommand } from "./chains/slurm/command.js";
import { addAdjustCommand } from "./commands/adjust/command.js";
import { addBayesCommand } from "./commands/bayes/command.js";
import { addChangesCommand } from "./commands/changes/command.js";
import { addExtremesCommand } from "./commands/extremes/command.js";
import { addFitCommand } from "./commands/fit/command.js";
import { addIndicesCommand } from "./commands/indices/command.js";
import { addInspectCommand } from "./commands/inspect/command.js";
import { addMergeCommand } from "./commands/merge/command.js";
import { addProjectCommand } from "./commands/project/command.js";
import { addQuantilesCommand } from "./commands/quantiles/command.js";
import { addReportCommand } from "./commands/report/command.js";
import { addRqCommand } from "./commands/rq/command.js";
import { addSummaryCommand } from "./commands/summary/command.js";
import { addValidateCommand } from "./commands/validate/command.js";
import { declareProgram } from "./shell/declare-program.js";

/** In the order of the help. */
const COMMANDS = [
  addInspectCommand,
  addDemoCommand,
  addFitCommand,
  addQuantilesCommand,
  addChangesCommand,
  addProjectCommand,
  addAdjustCommand,
  addIndicesCommand,
  addSummaryCommand,
  addExtremesCommand,
  addMergeCommand,
  addSlurmCommand,
  addValidateCommand,
  addReportCommand,
  addRunCommand,
  addRqCommand,
  addBayesCommand,
];

/** Declares every command. Their code is loaded only when one runs. */
export function createProgram(): Command {
  return declareProgram(COMMANDS);
}
