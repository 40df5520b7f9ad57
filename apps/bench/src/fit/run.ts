// `tauline fit` against the same method in R, on one core. Usage: pnpm bench [fit [--data CanESM2_1950-2100.nc]]
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { countCells, describeDataset, locationAt } from "@tauline/netcdf";
import { type Cost, describeMachine, measureTauline, median, oneCore, output } from "../child.js";
import { makeRow, RUNS, writeGrid } from "../grid/write-grid.js";
import { makeEnsemble, peerCanRun, timeEnsemble, timeLocation } from "./peer.js";

const CELLS = 8;
const REPEATS = 5;
/** Real climate files are not in the repository. This is where the tests look for them too. */
const REAL_DATA: string = fileURLToPath(
  new URL("../../../../../shared/data/CanESM2_1950-2100.nc", import.meta.url),
);

/** Runs a module of this folder in a process of its own, on one core. */
function script(name: string, ...args: string[]): string {
  return output([...oneCore(), process.execPath, fileURLToPath(new URL(name, import.meta.url)), ...args]);
}

/** The run of median time. */
function fitCommand(input: string, out: string, ...flags: string[]): Cost {
  const costs = Array.from({ length: REPEATS }, () =>
    measureTauline(["fit", input, "--jobs", "1", "--out", out, ...flags], oneCore()),
  );
  return costs.sort((a, b) => a.seconds - b.seconds)[REPEATS >> 1];
}

function benchmarkEnsemble(eight: string, one: string, out: string, hasPeer: boolean): void {
  console.log(`\nAn ensemble of ${RUNS} runs x 121 years; the whole command, median of ${REPEATS} runs`);
  const ours = fitCommand(eight, out);
  const single = fitCommand(one, out);
  const perCell = ours.seconds / CELLS;
  console.log(
    `  ${CELLS} cells: ${ours.seconds.toFixed(2)} s, ${perCell.toFixed(3)} s a cell, peak ${ours.megabytes.toFixed(0)} MB`,
  );
  console.log(
    `  1 cell:  ${single.seconds.toFixed(2)} s, peak ${single.megabytes.toFixed(0)} MB (target: under 300)`,
  );
  if (!hasPeer) return;
  const peer = timeEnsemble(one);
  console.log(
    `  R, 1 cell, the fit alone: ${peer.seconds.toFixed(1)} s, peak ${peer.megabytes.toFixed(0)} MB`,
  );
  console.log(`  A cell takes 1/${(peer.seconds / perCell).toFixed(0)} of R's time (target: at most 1/300)`);
}

async function benchmarkRealCells(path: string, out: string, hasPeer: boolean): Promise<void> {
  if (!existsSync(path)) {
    console.log(`\nThe fits of CanESM2 are skipped: there is no ${path}. Name the file with --data.`);
    return;
  }
  const { layout } = await describeDataset([path], { variable: "tasmax" });
  const cells = countCells(layout);
  const perCell = fitCommand(path, out, "--var", "tasmax").seconds / cells;
  console.log(
    `\nOne run of CanESM2, 151 years. The whole command on its ${cells} cells: ${perCell.toFixed(2)} s a cell`,
  );
  console.log("  Each fit alone, as the first of a new process (target: under 1/10 of R's time):");
  for (let cell = 0; cell < cells; cell++) {
    const runs: number[][] = Array.from({ length: REPEATS }, () =>
      JSON.parse(script("cold-fit.js", path, `${cell}`)),
    );
    const seconds = median(runs.map(([time]) => time));
    const ours = `  ${locationAt(layout, cell).label}: ${seconds.toFixed(2)} s`;
    if (!hasPeer) {
      console.log(ours);
      continue;
    }
    const [peerSeconds, ...peerLosses] = timeLocation(path, cell);
    const gap = Math.max(...peerLosses.map((loss, k) => Math.abs(runs[0][k + 1] / loss - 1)));
    console.log(
      `${ours} against R's ${peerSeconds.toFixed(1)} s: 1/${(peerSeconds / seconds).toFixed(1)}, or ` +
        `1/${(peerSeconds / perCell).toFixed(1)} through the command; losses differ by at most ${gap.toExponential(0)}`,
    );
  }
}

export async function run(args: string[]): Promise<void> {
  const { values: flags } = parseArgs({ args, options: { data: { type: "string" } } });
  const hasPeer = peerCanRun();
  console.log(
    `${describeMachine()}; ${oneCore().length > 0 ? "held to one core" : "NOT held to one core: no taskset"}`,
  );
  if (!hasPeer)
    console.log(
      "R with quantreg and ncdf4 is not installed, so there are no ratios. Tauline makes the ensemble.",
    );
  const folder = mkdtempSync(join(tmpdir(), "tauline-bench-"));
  try {
    const [eight, one, out] = ["eight.nc", "one.nc", "fit.nc"].map((name) => join(folder, name));
    const make = (path: string, cells: number): void =>
      hasPeer ? makeEnsemble(path, RUNS, cells) : writeGrid(path, makeRow(cells), 1);
    make(eight, CELLS);
    make(one, 1);
    benchmarkEnsemble(eight, one, out, hasPeer);
    await benchmarkRealCells(resolve(flags.data ?? REAL_DATA), out, hasPeer);
    console.log(script("in-process.js", eight).trimEnd());
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
