import { explainFileError } from "@tauline/archive/internal/errors";
import { CommanderError } from "commander";
import { createProgram } from "./program.js";
import { describeFailure } from "./shell/errors.js";
import { say } from "./shell/notes.js";

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has printed the message, the help or the version.
    process.exitCode = error.exitCode === 0 ? 0 : 2;
    return;
  }
  const { message, status } = describeFailure(error);
  say(`error: ${message}`);
  process.exitCode = status;
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` that has seen enough is no failure.
  if (error.code !== "EPIPE") fail(explainFileError(error, "write", "standard output"));
  process.exit();
});
// Work goes on when nobody reads the notes, or the log's disk is full.
process.stderr.on("error", () => {});

await createProgram().parseAsync().catch(fail);
