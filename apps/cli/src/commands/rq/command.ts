import { type Command, InvalidArgumentError, Option } from "commander";
import { confidenceParser, integerParser, parseNumber, parseSeed } from "../../shell/parsers.js";
import { parseLevelRanges } from "../../tables/level-ranges.js";
import { addTableOptions } from "../../tables/table-options.js";
import type { RqFlags } from "./flags.js";

function parseLambda(text: string): number {
  const value = parseNumber(text);
  if (value >= 0) return value;
  throw new InvalidArgumentError("Expected a penalty of 0 or more.");
}

function collect(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

const EXAMPLES = `
Examples:
  tauline rq engel.csv --formula 'foodexp ~ income' --tau 0.1,0.5,0.9 --plot engel.svg
  tauline rq air.csv --formula 'Ozone ~ ns(Temp, 3) + Wind' --constraint 'Wind <= 0' --save ozone.json
  tauline rq wages.csv --formula 'log(wage) ~ age + factor(firm)' --tau 0.1:0.9:0.2 --cluster firm
  tauline rq tomorrow.csv --model ozone.json`;

export function addRqCommand(program: Command): void {
  const command = program
    .command("rq")
    .description("linear quantile regression on a CSV file")
    .argument("<data>", "the CSV file, or - for standard input")
    .optionsGroup("The model:")
    .option("--formula <formula>", "such as 'y ~ x * group + ns(z, 4)'")
    .option("--tau <levels>", "such as 0.1,0.5,0.9, or from:to:step (default: 0.5)", parseLevelRanges)
    .option("--weights <expression>", "a column of weights, or an expression such as 1/x")
    .option("--noncrossing", "fit the levels together, so that they do not cross on the data")
    .option("--constraint <relation>", "such as 'x >= 0' or 'a + b = 1'; may be repeated", collect)
    .option("--lasso <lambda>", "add lambda / 2 times the size of each slope to the loss", parseLambda)
    .addOption(
      new Option("--method <name>", "the solver (default: auto)").choices([
        "auto",
        "fast",
        "interior",
        "simplex",
        "sparse",
        "highs",
      ]),
    )
    .option("--calendar <name>", "the CF calendar of date columns (default: Gregorian)")
    .optionsGroup("Inference:")
    .addOption(
      new Option("--se <kind>", "standard errors (default: nid, or else a kind that can be had)").choices([
        "iid",
        "nid",
        "ker",
        "boot",
        "rank",
        "none",
      ]),
    )
    .option("--cluster <column>", "resample whole groups of rows; implies --se boot")
    .option("--replicates <n>", "resamples of the bootstrap (default: 200)", integerParser(2, 1e6))
    .option("--seed <n>", "seed of the bootstrap (default: 1)", parseSeed)
    .addOption(
      new Option("--bandwidth <rule>", "for iid, nid and ker (default: hall-sheather)").choices([
        "hall-sheather",
        "bofinger",
      ]),
    )
    .option("--confidence <share>", "coverage of the intervals (default: 0.95)", confidenceParser(0.95))
    .option("--slope-test", "test that the slopes are equal at all levels")
    .optionsGroup("Output:")
    .option("--json", "print one JSON object")
    .option("--all-terms", "list the effect of every group, which the summary otherwise folds away")
    .option("--predict <file>", "predict the quantiles for the rows of this CSV file")
    .option("--rearrange", "sort crossed quantiles in predictions and plots")
    .option("--out <file>", "write the predictions to this CSV file")
    .option("--save <file>", "write the fitted model as JSON")
    .option("--model <file>", "predict for <data> from a saved model, without fitting")
    .option("--plot <file>", "draw the fitted curves over the data, as SVG")
    .option("--plot-x <column>", "the predictor on that plot's x axis (default: the first)")
    .option("--plot-coefficients <file>", "draw each coefficient against the level, as SVG")
    .optionsGroup("Options:")
    .addHelpText("after", EXAMPLES)
    .action(async (data: string, flags: RqFlags) => {
      const { runRq } = await import("./run-rq.js");
      await runRq(data, flags);
    });
  addTableOptions(command);
}
