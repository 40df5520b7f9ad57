import type { Command } from "commander";
import { addMemoryOption } from "../../jobs/options.js";
import { examples } from "../../shell/help.js";

export function addMergeCommand(program: Command): void {
  const command = program
    .command("merge")
    .description("join the shards of a fit or a projection")
    .argument("<shard...>", "the files written with --shard, in any order")
    .requiredOption("--out <file>", "the joined file (.nc, or .csv for a projection)");
  addMemoryOption(command)
    .addHelpText("after", examples("merge part-*.nc --out fit.nc"))
    .action(async (shards, flags) => (await import("./merge-parts.js")).mergeParts(shards, flags));
}
