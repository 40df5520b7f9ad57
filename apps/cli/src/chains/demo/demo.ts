import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { FitFile, StoredFit } from "@tauline/archive";
import { isInputError } from "@tauline/archive/internal/errors";
import { withFit } from "@tauline/archive/internal/fit/read-fit";
import { formatYears } from "@tauline/archive/internal/years";
import { openNetcdf } from "@tauline/netcdf";
import { quantileChanges, syntheticQuantile } from "@tauline/projection";
import { runFit } from "../../commands/fit/fit.js";
import { runProject } from "../../commands/project/project.js";
import { writeReport } from "../../commands/report/write-report.js";
import { UsageError } from "../../shell/errors.js";
import { say } from "../../shell/notes.js";
import { parseYears } from "../../shell/parsers.js";
import { shellQuote } from "../../shell/shell-quote.js";
import {
  MODEL_YEARS,
  OBSERVED_YEARS,
  PLACES,
  RUNS,
  writeSyntheticModel,
  writeSyntheticObservations,
} from "./synthetic-files.js";

const BASE_YEARS: number[] = parseYears(OBSERVED_YEARS.join("-"));
const YEARS: number[] = parseYears("2071-2100");
const TITLE = "A synthetic climate";
const LEVELS = [0.01, 0.1, 0.5, 0.9, 0.99];
const MONTHS = [
  { name: "January", firstDay: 1 },
  { name: "July", firstDay: 182 },
];

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value) / values.length;
}

function comparison(fit: FitFile): string {
  const row = (start: string, cells: string[]): string =>
    `${start.padEnd(27)}${cells.map((cell) => cell.padStart(13)).join("")}`;
  const lines = [
    `Warming in K from ${formatYears(BASE_YEARS)} to ${formatYears(YEARS)}, by quantile: fitted (true)`,
    "",
    row(
      "",
      LEVELS.map((level) => `q${level}`),
    ),
  ];
  for (const [site, place] of PLACES.names.entries()) {
    const { levels, changes } = quantileChanges(fit.read(site) as StoredFit, {
      baseYears: { list: BASE_YEARS },
      years: { list: YEARS },
    });
    for (const { name, firstDay } of MONTHS) {
      const days = Array.from({ length: 31 }, (_, offset) => firstDay + offset);
      const cells = LEVELS.map((level) => {
        const fitted = mean(
          days.map((day) => changes.data[(day - 1) * levels.length + levels.indexOf(level)]),
        );
        const truth = (years: number[]): number =>
          mean(years.flatMap((year) => days.map((day) => syntheticQuantile(level, { year, day, site }))));
        return `${fitted.toFixed(2)} (${(truth(YEARS) - truth(BASE_YEARS)).toFixed(2)})`;
      });
      lines.push(row(`${place}, ${name}`, cells));
    }
  }
  return `\n${lines.join("\n")}\n\n`;
}

function notOurs(path: string): UsageError {
  return new UsageError(
    "bad-output",
    `${path} was not written by the demo, and would be replaced. Give --out another folder.`,
  );
}

/** The demo's names are common ones, so it replaces only what an earlier demo wrote. */
async function checkReplaceable(path: string): Promise<void> {
  if (!existsSync(path)) return;
  try {
    const file = await openNetcdf(path);
    file.close();
    if (/tauline demo/.test(`${file.attributes.title} ${file.attributes.history}`)) return;
  } catch (error) {
    if (!isInputError(error)) throw error;
  }
  throw notOurs(path);
}

/** `tauline demo`. */
export async function runDemo(flags: { out: string; seed?: number; jobs?: number }): Promise<void> {
  const { seed = 1, jobs } = flags;
  const paths = ["model.nc", "observations.nc", "fit.nc", "projection.nc"].map((name) =>
    join(flags.out, name),
  );
  for (const path of paths) await checkReplaceable(path);
  const [model, observations, fit, projection] = paths;
  const report = join(flags.out, "report.html");
  if (existsSync(report) && !readFileSync(report, "utf8").includes(TITLE)) throw notOurs(report);
  const show = (...words: string[]): void => say(`$ tauline ${words.map(shellQuote).join(" ")}`);

  say(
    `Making a synthetic climate with known quantiles: ${RUNS} runs over ${MODEL_YEARS.join("-")}, and observations.`,
  );
  await writeSyntheticModel(model, seed);
  await writeSyntheticObservations(observations, seed);

  show("fit", model, "--out", fit);
  await runFit([model], { out: fit, jobs });
  show(
    "project",
    fit,
    "--obs",
    observations,
    "--base-years",
    formatYears(BASE_YEARS),
    "--years",
    formatYears(YEARS),
    "--out",
    projection,
  );
  await runProject(fit, { obs: [observations], baseYears: BASE_YEARS, years: YEARS, out: projection, jobs });

  show("report", fit, "--projection", projection, "--out", report);
  await writeReport({ fit, projection, out: report, title: TITLE });

  process.stdout.write(await withFit(fit, async (file) => comparison(file)));
  process.stdout.write(`Open ${report} in a browser to see it all.\n`);
}
