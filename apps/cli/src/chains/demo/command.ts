import type { Command } from "commander";
import { addSeedOption } from "../../climate/options.js";
import { parseJobs } from "../../shell/parsers.js";

export function addDemoCommand(program: Command): void {
  const command = program
    .command("demo")
    .description("fit and project a synthetic climate, and compare the result with the truth")
    .option("--out <dir>", "folder for the data and the results", "tauline-demo")
    .option("--jobs <n>", "worker threads", parseJobs, 1);
  addSeedOption(command).action(async (flags) => (await import("./demo.js")).runDemo(flags));
}
