// The adaptive method beside quantproj's, as whole commands on one core. Usage: npm run bench -- adaptive [--cells N]
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { syntheticEnsemble, type YearRange } from "@tauline/projection";
import { type Cost, describeMachine, measureTauline, oneCore } from "../child.js";
import { makeRow, writeGrid } from "../grid/write-grid.js";
import { quantileDeltaMapping } from "../study/rivals.js";
import { modelYears, yearsFrom } from "../study/task.js";

const MODEL_YEARS: YearRange = [1950, 2099];
const BASE_YEARS: YearRange = [1981, 2010];
const WIDTH = 20;
const PERIODS = ["--base-years", BASE_YEARS.join("-"), "--years", "2070-2099"];

const tauline = (...args: string[]): Cost => measureTauline([...args, "--jobs", "1"], oneCore());

function oneRunRow(yearRange: YearRange, rain: boolean, firstSeed: number): Float32Array[] {
  return Array.from({ length: WIDTH }, (_, cell) =>
    syntheticEnsemble({ yearRange, runs: 1, seed: firstSeed + cell, rain }),
  );
}

/** Processor milliseconds for a cell: to fit it, and to project it. */
function timeOneRun(folder: string, rows: number, method: string, rain: boolean): number[] {
  const [model, observations, fit, out] = ["model", "observations", "fit", "projection"].map((name) =>
    join(folder, `${name}.nc`),
  );
  writeGrid(model, oneRunRow(MODEL_YEARS, rain, 1), rows, { years: MODEL_YEARS, rain });
  writeGrid(observations, oneRunRow(BASE_YEARS, rain, 100), rows, { years: BASE_YEARS, rain });
  const costs = [
    tauline("fit", model, "--method", method, "--out", fit),
    tauline("project", fit, "--obs", observations, ...PERIODS, "--out", out),
  ];
  return costs.map(({ cpuSeconds }) => (1000 * cpuSeconds) / (rows * WIDTH));
}

/** The study's delta mapping in a warm process, with no files. */
function timeDeltaMapping(): number {
  const [baseYears, years] = [yearsFrom(1981, 30), yearsFrom(2070, 30)];
  const tasks = oneRunRow(MODEL_YEARS, false, 1).map((model) => {
    const run = { model, yearRange: MODEL_YEARS };
    return {
      ...run,
      observed: modelYears(run, baseYears),
      baseYears,
      years,
      modelPeriods: [baseYears, years] as const,
    };
  });
  for (const task of tasks) quantileDeltaMapping(task);
  const started = process.cpuUsage();
  for (const task of tasks) quantileDeltaMapping(task);
  const { user, system } = process.cpuUsage(started);
  return (user + system) / 1000 / tasks.length;
}

export function run(args: string[]): void {
  const { values: flags } = parseArgs({ args, options: { cells: { type: "string", default: "200" } } });
  const rows = Math.ceil(Number(flags.cells) / WIDTH);
  const folder = mkdtempSync(join(tmpdir(), "tauline-bench-"));
  console.log(
    `${describeMachine()}\n\nOne run of 150 years, ${rows * WIDTH} cells: processor time a cell, to fit and to project 30 years`,
  );
  try {
    const show = (label: string, [fitting, projecting]: number[]): number => {
      console.log(
        `  ${label}: ${fitting.toFixed(1)} + ${projecting.toFixed(1)} = ${(fitting + projecting).toFixed(1)} ms`,
      );
      return fitting + projecting;
    };
    const quantproj = show("quantproj", timeOneRun(folder, rows, "quantproj", false));
    const adaptive = show("adaptive", timeOneRun(folder, rows, "adaptive", false));
    const rain = show("adaptive, precipitation", timeOneRun(folder, rows, "adaptive", true));
    console.log(`  delta mapping, warm and without files: ${timeDeltaMapping().toFixed(1)} ms`);
    console.log(
      `  Adaptive takes ${(adaptive / quantproj).toFixed(2)} of quantproj's time (target: at most 0.5)`,
    );
    console.log(
      `  Precipitation takes ${(rain / adaptive).toFixed(2)} of temperature's time (target: at most 2)`,
    );

    console.log("\n40 runs of 121 years, 16 cells: processor time a cell to fit, and peak memory");
    const model = join(folder, "ensemble.nc");
    writeGrid(model, makeRow(4), 4);
    for (const method of ["quantproj", "adaptive"]) {
      const { cpuSeconds, megabytes } = tauline(
        "fit",
        model,
        "--method",
        method,
        "--out",
        join(folder, "fit.nc"),
      );
      console.log(`  ${method}: ${((1000 * cpuSeconds) / 16).toFixed(0)} ms, ${megabytes.toFixed(0)} MB`);
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
