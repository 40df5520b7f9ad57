import type { Command } from "commander";
import { addEvaluationOptions, addWarmingOptions, FIT_ARGUMENT } from "../../climate/options.js";
import { withPipeline } from "../../climate/pipeline.js";
import { examples } from "../../shell/help.js";
import { parseYears } from "../../shell/parsers.js";

export function addQuantilesCommand(program: Command): void {
  const command = program
    .command("quantiles")
    .description("write the fitted quantiles of every day")
    .argument("<fit>", FIT_ARGUMENT)
    .option("--years <years>", "the years to write (default: all)", parseYears);
  addEvaluationOptions(addWarmingOptions(command))
    .addHelpText("after", examples("quantiles fit.nc --years 1990,2090 --location Vancouver --out q.csv"))
    .action(
      async (fit, flags) =>
        void (await withPipeline(flags, ({ quantiles }, options) => quantiles(fit, options))),
    );
}
