import { type Command, Option } from "commander";
import {
  integerParser,
  parseBytes,
  parseJobs,
  parseLevels,
  parseNumber,
  parseNumbers,
  parsePositive,
  parseSeed,
} from "../../shell/parsers.js";
import { parseLevelRanges } from "../../tables/level-ranges.js";
import { addTableOptions } from "../../tables/table-options.js";
import type { BayesFlags } from "./flags.js";

function parseKnots(text: string): number[] {
  return text.trim() === "none" ? [] : parseLevels(text);
}

const EXAMPLES = `
Examples:
  tauline bayes airquality.csv --formula 'Ozone ~ Solar.R' --knots 0.5 --plot solar.svg
  tauline bayes lung.csv --formula 'Surv(time, status) ~ age + sex' --compare 0.25,0.75
  tauline bayes samples.csv --formula 'lead ~ depth' --status censored --tau 0.5,0.9,0.99 --json`;

export function addBayesCommand(program: Command): void {
  const command = program
    .command("bayes")
    .description("Bayesian regression of all quantiles at once on a CSV file")
    .argument("<data>", "the CSV file, or - for standard input")
    .optionsGroup("The model:")
    .requiredOption(
      "--formula <formula>",
      "such as 'y ~ x + z', or 'Surv(time, event) ~ x' for censored times",
    )
    .option("--tau <levels>", "levels to report (default: 0.05,0.1,...,0.95)", parseLevelRanges)
    .addOption(
      new Option(
        "--order <region>",
        "keep quantiles in order on the data's convex hull, or on the predictors' whole box (default: hull, or box with --no-scale)",
      ).choices(["hull", "box"]),
    )
    .option(
      "--knots <levels>",
      "interior knots, or none (default: 0.03,0.15,0.5,0.85,0.97, or 0.1,0.5,0.9 for the box)",
      parseKnots,
    )
    .addOption(new Option("--tails <kind>", "the tails (default: pareto)").choices(["pareto", "exponential"]))
    .option("--q-low <level>", "where the lower tail starts (default: 0.01)", parseNumber)
    .option("--q-high <level>", "where the upper tail starts (default: 0.99)", parseNumber)
    .option(
      "--varying-effect <j>",
      "only the first j terms, intercept included, vary with the level",
      integerParser(1),
    )
    .option("--no-scale", "fit BSquare's model to the columns as they are; predictors must lie in [-1, 1]")
    .option("--calendar <name>", "the CF calendar of date columns (default: Gregorian)")
    .optionsGroup("Censoring:")
    .option(
      "--status <column>",
      "0 observed, 1 below the response, 2 above it, 3 in an interval; for an event indicator, use Surv()",
    )
    .option("--y-low <column>", "lower ends of the intervals")
    .option("--y-high <column>", "upper ends of the intervals")
    .optionsGroup("Sampling:")
    .option("--burn <n>", "sweeps of each chain to discard (default: 10000)", integerParser(0))
    .option("--iters <n>", "sweeps of each chain after those (default: 50000)", integerParser(1))
    .option(
      "--stop-early",
      "stop once the chains have converged (default for the hull, without --burn, --iters or --draws)",
    )
    .option("--thin <n>", "keep one sweep in n (default: 1)", integerParser(1))
    .option("--chains <n>", "independent chains (default: 2)", integerParser(1, 1000))
    .option("--seed <n>", "the seed (default: 1)", parseSeed)
    .option("--jobs <n>", "worker threads; never changes a result (default: the cores available)", parseJobs)
    .option("--max-memory <size>", "refuse a run whose draws need more (default: 2G)", parseBytes)
    .optionsGroup("Priors, on the scaled data:")
    .option(
      "--sig-a <shape>",
      "gamma shape of each term's precision (default: 1, or 0.1 with --no-scale)",
      parsePositive,
    )
    .option(
      "--sig-b <scale>",
      "gamma scale of each term's precision (default: 1, or 0.1 with --no-scale)",
      parsePositive,
    )
    .option(
      "--mu-var <variance>",
      "of each term's mean spline coefficient (default: 10, or 100 with --no-scale)",
      parsePositive,
    )
    .option("--cbf-var <variance>", "of each term's constant (default: 1000)", parsePositive)
    .option("--tail-mean <mean>", "of the log of each Pareto shape (default: -1.2)", parseNumber)
    .option("--tail-var <variance>", "of the log of each Pareto shape (default: 0.4)", parsePositive)
    .optionsGroup("Tuning:")
    .option(
      "--cbf-eps <eps>",
      "from 0.1 to 0.5; lower updates the constants more often (default: 0.5)",
      parseNumber,
    )
    .option("--theta-eps <eps>", "the same for the spline coefficients (default: 0.5)", parseNumber)
    .option(
      "--tuning-theta <variance>",
      "of the first proposals for a coefficient (default: 1)",
      parsePositive,
    )
    .option("--tuning-tail <low,high>", "the same for the two tail shapes (default: 1,1)", parseNumbers)
    .optionsGroup("Output:")
    .option("--json", "print one JSON object")
    .option("--cred-low <share>", "probability below the lower credible limit (default: 0.025)", parseNumber)
    .option("--cred-high <share>", "probability below the upper credible limit (default: 0.975)", parseNumber)
    .option(
      "--compare <low,high>",
      "report how each effect changes between these levels (default: the ends of --tau)",
      parseLevels,
    )
    .option("--predict <file>", "predict the quantiles for the rows of this CSV file")
    .option(
      "--at <values>",
      "also predict the density and distribution function at these responses",
      parseNumbers,
    )
    .option("--out <file>", "write the predictions to this CSV file")
    .option("--draws <file>", "write the draws of the effects to this CSV file")
    .option("--plot <file>", "draw each effect against the level, as SVG")
    .optionsGroup("Options:")
    .addHelpText("after", EXAMPLES)
    .action(async (data: string, flags: BayesFlags) => {
      const { runBayes } = await import("./run-bayes.js");
      await runBayes(data, flags);
    });
  addTableOptions(command);
}
