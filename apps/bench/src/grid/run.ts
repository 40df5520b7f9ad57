// How `tauline fit` scales with workers and with the size of the grid. Usage: pnpm bench grid [cells in the small grid]
import { createHash } from "node:crypto";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openNetcdf } from "@tauline/netcdf";
import { type Cost, describeMachine, measureTauline } from "../child.js";
import { makeRow, RUNS, writeGrid, YEARS } from "./write-grid.js";

async function digestOf(path: string): Promise<string> {
  const file = await openNetcdf(path);
  const hash = createHash("sha256");
  for (const { name, type } of file.variables) if (type !== "char") hash.update(file.read(name));
  file.close();
  return hash.digest("hex");
}

async function measure(input: string, cells: number, jobs: number): Promise<Cost & { digest: string }> {
  const out = `${input}.fit.nc`;
  const cost = measureTauline(["fit", input, "--jobs", `${jobs}`, "--out", out]);
  const { seconds, cpuSeconds, megabytes } = cost;
  const size = (statSync(input).size / 1e9).toFixed(2);
  console.log(
    `${cells} cells (${size} GB), --jobs ${jobs}: ${seconds.toFixed(1)} s, ${cpuSeconds.toFixed(1)} s of CPU, peak ${megabytes.toFixed(0)} MB`,
  );
  return { ...cost, digest: await digestOf(out) };
}

export async function run([width = "32"]: string[]): Promise<void> {
  const cells = Number(width);
  if (!Number.isInteger(cells) || cells < 1)
    throw new Error(`Expected a number of cells, but got "${width}".`);
  console.log(describeMachine());
  console.log(
    `Each synthetic cell is ${RUNS} runs over ${YEARS.join("-")}, stored as (run, time, lat, lon).\n`,
  );
  const folder = mkdtempSync(join(tmpdir(), "tauline-grid-"));
  try {
    const [smallFile, largeFile] = ["small.nc", "large.nc"].map((name) => join(folder, name));
    const row = makeRow(cells);
    writeGrid(smallFile, row, 1);
    writeGrid(largeFile, row, 10);

    const small = await measure(smallFile, cells, 1);
    const one = await measure(largeFile, 10 * cells, 1);
    const two = await measure(largeFile, 10 * cells, 2);
    console.log(
      `\nTwo workers against one: ${(one.seconds / two.seconds).toFixed(2)} times as fast (target: at least 1.8)`,
    );
    console.log(
      `Ten times the grid: ${(one.seconds / small.seconds).toFixed(1)} times as long (target: about 10)`,
    );
    console.log(
      `Ten times the grid: ${(one.megabytes / small.megabytes).toFixed(2)} times the peak memory (target: about 1)`,
    );
    console.log(`Two workers and one give ${one.digest === two.digest ? "identical" : "DIFFERENT"} values`);
    if (one.digest !== two.digest) process.exitCode = 1;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
