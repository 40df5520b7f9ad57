// The flags of the climate commands, in groups that `run` and `validate` declare too.

import { type Command, InvalidArgumentError, Option } from "commander";
import {
  confidenceParser,
  integerParser,
  parseDf,
  parseLevels,
  parseList,
  parseNumbers,
  parseSeed,
  parseYears,
} from "../shell/parsers.js";
import { addPlaceOptions, parseGrouping, parseSelection } from "./input-options.js";
import { addCompressOption, addShardOption, addWorkOptions } from "./work-options.js";

function parseTailLevels(text: string): number[] {
  return text === "none" ? [] : parseLevels(text);
}

/** A number, or the true or false that a configuration file may give. */
function parseReplicates(text: string): boolean | number {
  if (/^(true|yes|on|false|no|off)$/i.test(text)) return /^(true|yes|on)$/i.test(text);
  return integerParser(0, 10_000)(text);
}

export function kindOption(): Option {
  const help = "the values that the variable can take (default: from its name and units)";
  return new Option("--kind <kind>", help).choices(["continuous", "zeros", "positive", "bounded"]);
}

export function addKindOptions(command: Command): Command {
  return command
    .addOption(kindOption())
    .option(
      "--wet-threshold <amount>",
      "the least amount of a wet day, in mm or with units, as in 0.01in (default: 1)",
    )
    .option("--bounds <lower,upper>", "the range of a bounded variable (default: 0 to 100%)", parseNumbers);
}

/** The method and what it is told. */
export function addModelOptions(command: Command): Command {
  command.addOption(
    new Option(
      "--method <name>",
      "adaptive suits few runs, and gives intervals (default: quantproj; adaptive for precipitation)",
    ).choices(["quantproj", "adaptive"]),
  );
  return addKindOptions(command)
    .option(
      "--q-norm <levels>",
      "the three levels that normalise the series (default: 0.1,0.5,0.9)",
      parseLevels,
    )
    .option("--q-bulk <levels>", "levels of the bulk (default: 11 from 0.1 to 0.9)", parseLevels)
    .option(
      "--q-tail <levels>",
      "levels among the exceedances of each tail, or none (default: 0.25,0.5,0.75,0.9,0.99)",
      parseTailLevels,
    )
    .option(
      "--norm-df <s,t,i>",
      "seasonal, trend and interaction df of the normalising fit (default: 14,6,3)",
      parseDf,
    )
    .option("--bulk-df <s,t,i>", "df of the bulk (default: 14,6,3)", parseDf)
    .option("--tail-df <s,t,i>", "df of the tails (default: 3,1,0)", parseDf)
    .option("--volcanic <file>", "NetCDF file of volcanic forcing, to add to the normalising fit")
    .option("--volcanic-var <name>", "the forcing's variable, if that file has several");
}

export function addGroupOption(command: Command): Command {
  return command.option(
    "--by <fields>",
    "take each model on its own, or each model,scenario, and write them all to one file",
    parseGrouping,
  );
}

export function addBootstrapOptions(command: Command): Command {
  return command
    .option(
      "--bootstrap <n>",
      "refit this many times on runs drawn with replacement, for intervals; 50 is usual",
      integerParser(0, 10_000),
    )
    .option(
      "--block-size <runs>",
      "runs drawn for each replicate (default: as many as there are)",
      integerParser(1),
    );
}

export function addSeedOption(command: Command): Command {
  return command.option(
    "--seed <n>",
    "seed of the random draws, which all locations share (default: 1)",
    parseSeed,
  );
}

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");

/** One season, as `6-9`, `Nov-Feb`, `6,7,8` or `JJAS`, after those of earlier flags. */
function parseMonths(text: string, previous: number[][] = []): number[][] {
  const run = (first: number, length: number): number[] =>
    Array.from({ length }, (_, k) => ((first - 1 + k) % 12) + 1);
  const initials = /^[jfmasond]{2,12}$/i.test(text)
    ? "jfmamjjasond".repeat(2).indexOf(text.toLowerCase())
    : -1;
  if (initials >= 0) return [...previous, run(initials + 1, text.length)];
  const months = parseList(text).flatMap((item) => {
    const ends = item
      .split(/\s*[-:\u2010-\u2015]\s*/)
      .map((word) => Number(word) || MONTHS.indexOf(word.slice(0, 3).toLowerCase()) + 1);
    if (ends.length > 2 || !ends.every((month) => Number.isInteger(month) && month >= 1 && month <= 12))
      throw new InvalidArgumentError("Expected the months of one season, such as 6-9, Nov-Feb or JJAS.");
    return run(ends[0], ((ends[ends.length - 1] - ends[0] + 12) % 12) + 1);
  });
  if (months.length > 12 || String(months) !== String(run(months[0], months.length)))
    throw new InvalidArgumentError(
      "The months of a season follow each other. Repeat the flag for another season.",
    );
  return [...previous, months];
}

function parseMaxMissing(text: string): number[] {
  const days = parseList(text).map(integerParser(0));
  if (days.length > 2)
    throw new InvalidArgumentError("Expected the days in all and in one month, such as 15,3.");
  return [days[0], days[1] ?? days[0]];
}

export function addMonthsOption(command: Command, help: string): Command {
  return command.option("--months <months>", help, parseMonths);
}

export function addSeasonOptions(command: Command): Command {
  command.option("--seasons", "a value for each of the four seasons, in place of each year");
  return addMonthsOption(command, "a season of your own, such as 6-9 or Nov-Feb; repeatable").option(
    "--max-missing <all,month>",
    "the days that a year may lack, in all and in one month (default: 15,3)",
    parseMaxMissing,
  );
}

export function addWarmingOptions(command: Command, several = false): Command {
  const levels = several
    ? "levels of global warming in °C, such as 1.5,2,3"
    : "a level of global warming in °C, such as 2";
  return command
    .option("--warming <degrees>", `${levels}, in place of --years`, parseNumbers)
    .option("--global-temperature <file>", "each model's global mean temperature, as CSV or NetCDF");
}

/** The base years, and the future or, if `several`, the futures. */
export function addPeriodOptions(command: Command, several = false): Command {
  command
    .requiredOption("--base-years <years>", "the years to start from, such as 1981-2010", parseYears)
    .option("--years <years>", "the future years, such as 2071-2100", parseYears);
  if (several)
    command.option("--periods <ranges>", "several futures, such as 2030-2049,2080-2099", (text) =>
      parseList(text).map((range) => ({ list: parseYears(range) })),
    );
  return addWarmingOptions(command, several);
}

/** How the change of a fit is applied to observations. */
export function addChangeOptions(command: Command): Command {
  return command
    .addOption(
      new Option(
        "--change <how>",
        "how the model's change in spread is applied (default: additive for an adaptive fit, and otherwise proportional)",
      ).choices(["additive", "proportional"]),
    )
    .option("--obs-df <s,t,i>", "df of the fit that normalises the observations (default: 10,1,0)", parseDf);
}

/** The two periods, and how observed days are moved from one to the other. */
export function addProjectionOptions(command: Command): Command {
  return addChangeOptions(addPeriodOptions(command))
    .addOption(
      new Option("--sampling <how>", "how the observed source day is chosen for each future day")
        .choices(["year", "day", "shuffle", "sequential", "mean"])
        .default("year"),
    )
    .option(
      "--replicates [n]",
      "also project with draws from the uncertainty of an adaptive fit: 50, or n",
      parseReplicates,
    )
    .option("--no-replicates", "do not also project with each bootstrap replicate of the fit");
}

export const FIT_ARGUMENT = "a file written by tauline fit";

export const TABLE_OUT = "a .nc or .csv file, or - for CSV on standard output";

export const RESUMING = "If it is interrupted, running the same command again resumes it.";

export function addEvaluationOptions(command: Command): Command {
  command
    .requiredOption("--out <file>", TABLE_OUT)
    .option("--var <names>", "only these variables, of a fit that has several")
    .option(
      "--select <name=value>",
      "only this model or scenario, of a fit made with --by; repeatable",
      parseSelection,
    );
  addPlaceOptions(command);
  command.option(
    "--confidence <share>",
    "coverage of the intervals, if the fit is adaptive or has --bootstrap (default: 0.9)",
    confidenceParser(0.9),
  );
  return addShardOption(addWorkOptions(addCompressOption(command)));
}

export function addPageOptions(command: Command): Command {
  return command
    .option("--validation <file>", "also show the results of tauline validate --json")
    .option("--title <text>", "a name for the report, shown at its top")
    .option("--credit <text>", "who made the data, shown at its foot");
}

export const INDEX_NAMES = `
Indices:
  tasmax  su, id, txx, txn, tx90p, tx10p, wsdi
  tasmin  fd, tr, tnn, tnx, tn10p, tn90p, csdi
  tas     gsl, hdd, cddcold, gdd
  pr      rx1day, rx5day, r10mm, r20mm, r95p, r99p, cdd, cwd, sdii, prcptot
  any     mean, and quantiles such as q5 or q95
With a threshold of your own, in °C or mm unless you add units:
  days_above_35, days_below_14degF, r50mm, degree_days_below_15.5,
  spell_above_30 (the longest), spells3_above_30 (how many last 3 days or more).
  Where there are several variables, put one first: tasmax_days_above_35.`;

/** `--by`, for a command that takes each model and scenario on its own unless it is told otherwise. */
export function groupingOption(): Option {
  const help = "fit each model, or each scenario, on its own (default: model,scenario)";
  return new Option("--by <fields>", help).argParser(parseGrouping);
}
