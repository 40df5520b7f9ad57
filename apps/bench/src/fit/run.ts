// `tauline fit` against the same method in R, on one core. Usage: pnpm bench [fit]
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Cost, describeMachine, measureTauline, oneCore, output } from "../child.js";
import { makeRow, writeGrid } from "../grid/write-grid.js";
import { makeEnsemble, peerIsMissing, SHARED, timeEnsemble, timeLocation } from "./peer.js";
import { readCells, timeFit } from "./timing.js";

const CELLS = 8;
const REPEATS = 5;

/** The run of median time. */
function fitCommand(input: string, out: string, ...flags: string[]): Cost {
  const costs = Array.from({ length: REPEATS }, () =>
    measureTauline(["fit", input, "--jobs", "1", "--out", out, ...flags], oneCore()),
  );
  return costs.sort((a, b) => a.seconds - b.seconds)[REPEATS >> 1];
}

function benchmarkEnsemble(eight: string, one: string, out: string, hasPeer: boolean): void {
  console.log(`\nAn ensemble of 40 runs x 121 years; the whole command, median of ${REPEATS} runs`);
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

async function benchmarkRealCells(out: string, hasPeer: boolean): Promise<void> {
  const path = join(SHARED, "data", "CanESM2_1950-2100.nc");
  if (!existsSync(path)) {
    console.log("\nThe one-run cells are skipped: CanESM2_1950-2100.nc is not in ../shared/data.");
    return;
  }
  console.log("\nOne run of CanESM2, 151 years; the whole command for each location alone");
  const { cells, labels, yearRange } = await readCells(path, "tasmax");
  labels.forEach((label, index) => {
    const { seconds } = fitCommand(path, out, "--var", "tasmax", "--location", label);
    if (!hasPeer) {
      console.log(`  ${label}: ${seconds.toFixed(2)} s`);
      return;
    }
    const [peerSeconds, ...peerLosses] = timeLocation(path, index);
    const { norm, bulk } = timeFit(cells[index], { yearRange }).fit.loss;
    const gap = Math.max(...[...norm, ...bulk].map((loss, k) => Math.abs(loss / peerLosses[k] - 1)));
    console.log(
      `  ${label}: ${seconds.toFixed(2)} s against R's ${peerSeconds.toFixed(1)} s, 1/${(peerSeconds / seconds).toFixed(1)} ` +
        `(target: under 1/10); losses differ by at most ${gap.toExponential(0)}`,
    );
  });
}

export async function run(): Promise<void> {
  const missing = peerIsMissing();
  console.log(
    `${describeMachine()}; ${oneCore().length > 0 ? "held to one core" : "NOT held to one core: no taskset"}`,
  );
  if (missing)
    console.log(`There are no ratios to R, because ${missing}. Our own generator makes the ensemble.`);
  const folder = mkdtempSync(join(tmpdir(), "tauline-bench-"));
  try {
    const [eight, one, out] = ["eight.nc", "one.nc", "fit.nc"].map((name) => join(folder, name));
    const make = missing
      ? (path: string, cells: number): void => writeGrid(path, makeRow(cells), 1)
      : makeEnsemble;
    make(eight, CELLS);
    make(one, 1);
    benchmarkEnsemble(eight, one, out, !missing);
    await benchmarkRealCells(out, !missing);
    const inProcess = fileURLToPath(new URL("./in-process.js", import.meta.url));
    console.log(output([...oneCore(), process.execPath, inProcess, eight]).trimEnd());
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
