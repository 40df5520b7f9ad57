// The adaptive method beside xsdba and quantproj's method, from files to a file. Usage: npm run bench -- adaptive [--cells N]
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { createNetcdf, openNetcdf } from "@tauline/netcdf";
import { syntheticEnsemble, type YearRange } from "@tauline/projection";
import { type Cost, describeMachine, measureTauline, oneCore, output } from "../child.js";
import { makeRow, writeGrid } from "../grid/write-grid.js";
import { XSDBA, xsdbaPython } from "../xsdba.js";

const MODEL_YEARS: YearRange = [1950, 2099];
const BASE_YEARS: YearRange = [1981, 2010];
const WIDTH = 20;
const [BASE, FUTURE] = [BASE_YEARS.join("-"), "2070-2099"];
const PERIODS = ["--base-years", BASE, "--years", FUTURE];

type Files = Record<"model" | "observations" | "fit" | "out", string>;

const tauline = (...args: string[]): Cost => measureTauline([...args, "--jobs", "1"], oneCore());
const adjusting = ({ model, observations, out }: Files): string[] => [
  "adjust",
  "--model",
  model,
  "--obs",
  observations,
  ...PERIODS,
  "--out",
  out,
];

function oneRunRow(yearRange: YearRange, rain: boolean, firstSeed: number): Float32Array[] {
  return Array.from({ length: WIDTH }, (_, cell) =>
    syntheticEnsemble({ yearRange, runs: 1, seed: firstSeed + cell, rain }),
  );
}

/** Draws the values within 2 K of the median together, as melting ice does. */
function piledUp(values: Float32Array): Float32Array {
  const middle = values.toSorted()[values.length >> 1];
  return values.map((value) => value - 0.85 * Math.min(Math.max(value - middle, -2), 2));
}

function writeInputs({ model, observations }: Files, rows: number, rain: boolean): void {
  writeGrid(model, oneRunRow(MODEL_YEARS, rain, 1), rows, { years: MODEL_YEARS, rain });
  writeGrid(observations, oneRunRow(BASE_YEARS, rain, 100), rows, { years: BASE_YEARS, rain });
}

/** The processor seconds to read every value of both files, and to write 30 years, in a process that has started. */
async function timeCopying({ model, observations, out }: Files, variable: string): Promise<number> {
  const started = process.cpuUsage();
  let values: ArrayLike<number> = [];
  for (const path of [model, observations]) {
    const file = await openNetcdf(path);
    values = file.readDecoded(variable);
    file.close();
  }
  const variables = { [variable]: { type: "float32" as const, dimensions: ["step"], values } };
  createNetcdf(out, { dimensions: { step: values.length }, variables }).close();
  const { user, system } = process.cpuUsage(started);
  return (user + system) / 1e6;
}

async function timeOneRun(files: Files, rows: number, rain: boolean): Promise<void> {
  const { model, observations, fit, out } = files;
  const variable = rain ? "pr" : "tas";
  writeInputs(files, rows, rain);
  const seconds = (...args: string[]): number => tauline(...args).cpuSeconds;
  const fitting = (method: string): number => seconds("fit", model, "--method", method, "--out", fit);
  const projecting = (): number => seconds("project", fit, "--obs", observations, ...PERIODS, "--out", out);
  const python = xsdbaPython();
  const peer = (grouping: string): number =>
    python
      ? Number(
          output([
            ...oneCore(),
            python,
            XSDBA,
            "files",
            grouping,
            variable,
            model,
            observations,
            BASE,
            FUTURE,
            out,
          ]),
        )
      : Number.NaN;

  const [window, ownFit, ownProjection] = [peer("window"), fitting("adaptive"), projecting()];
  const ours = { "fit and project": ownFit + ownProjection, adjust: seconds(...adjusting(files)) };
  const changes = seconds("changes", fit, ...PERIODS, "--out", out);
  const [month, copying] = [peer("month"), await timeCopying(files, variable)];
  const each = (total: number): string => `${((1000 * total) / (rows * WIDTH)).toFixed(1)} ms`;
  console.log(
    `\n${variable}, one run of 150 years, ${rows * WIDTH} cells: processor time a cell, for 30 years of output`,
  );
  console.log(
    `  xsdba: 31 days ${each(window)}, by month ${each(month)}. Reading and writing alone: ${each(copying)}`,
  );
  console.log(`  fit ${each(ownFit)}, project ${each(ownProjection)}`);
  for (const [name, own] of Object.entries(ours))
    console.log(
      `  ${name}: ${each(own)}, ${(window / own).toFixed(2)} times as fast as 31 days (target: 3), ${(own / month).toFixed(1)} times the time by month, ${(own / copying).toFixed(0)} times reading and writing`,
    );
  console.log(
    `  changes: ${each(changes)}, ${(changes / ownFit).toFixed(2)} of the fit's time (target: at most 0.33)`,
  );
  if (rain) return;

  const few = Math.ceil(rows / 5);
  writeInputs(files, few, false);
  const [plain, quantproj] = [fitting("adaptive"), fitting("quantproj")];
  writeGrid(model, oneRunRow(MODEL_YEARS, false, 1).map(piledUp), few, { years: MODEL_YEARS });
  console.log(
    `  On ${few * WIDTH} cells, beside that fit: quantproj's method ${(quantproj / plain).toFixed(1)}, values that pile up ${(fitting("adaptive") / plain).toFixed(1)}`,
  );
}

function timeScaling(files: Files, rows: number): void {
  const [few, many] = [rows, 10 * rows].map((count) => {
    writeInputs(files, count, false);
    return measureTauline([...adjusting(files), "--jobs", "1"]);
  });
  const shared = measureTauline([...adjusting(files), "--jobs", "2"]);
  console.log(
    `\nadjust: ${few.megabytes.toFixed(0)} MB for ${rows * WIDTH} cells, and ${many.megabytes.toFixed(0)} MB for ten times as many. Two workers do those ${(many.seconds / shared.seconds).toFixed(2)} times as fast as one (target: 1.8)`,
  );
}

export async function run(args: string[]): Promise<void> {
  const { values: flags } = parseArgs({ args, options: { cells: { type: "string", default: "540" } } });
  const rows = Math.ceil(Number(flags.cells) / WIDTH);
  const folder = mkdtempSync(join(tmpdir(), "tauline-bench-"));
  const [model, observations, fit, out] = ["model", "observations", "fit", "out"].map((name) =>
    join(folder, `${name}.nc`),
  );
  const files = { model, observations, fit, out };
  console.log(describeMachine());
  try {
    for (const rain of [false, true]) await timeOneRun(files, rows, rain);
    timeScaling(files, Math.ceil(rows / 2));

    console.log("\n40 runs of 121 years, 16 cells: processor time a cell to fit, and peak memory");
    writeGrid(model, makeRow(4), 4);
    for (const method of ["quantproj", "adaptive"]) {
      const { cpuSeconds, megabytes } = tauline("fit", model, "--method", method, "--out", fit);
      console.log(`  ${method}: ${((1000 * cpuSeconds) / 16).toFixed(0)} ms, ${megabytes.toFixed(0)} MB`);
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
