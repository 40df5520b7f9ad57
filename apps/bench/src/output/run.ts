// The size of a projection in each form, and how writing it scales with the grid. Usage: pnpm bench output [rows]
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createNetcdf } from "@tauline/netcdf";
import { syntheticEnsemble } from "@tauline/projection";
import { describeMachine, measureTauline } from "../child.js";

const WIDTH = 20;
const DAYS: number = 30 * 365;
const FORMS: string[][] = [[], ["--no-diagnostics"], ["--compress"], ["--compress", "--no-diagnostics"]];

/** Thirty years in degrees Celsius, which compress less well than kelvins. No two cells are alike. */
function writeObservations(path: string, rows: number): void {
  const axis = (name: string, length: number, step: number, attributes: Record<string, string>) =>
    ({
      type: "float64",
      dimensions: [name],
      attributes,
      values: Array.from({ length }, (_, index) => index * step),
    }) as const;
  const writer = createNetcdf(path, {
    dimensions: { lat: rows, lon: WIDTH, time: DAYS },
    variables: {
      time: axis("time", DAYS, 1, { units: "days since 1981-01-01", calendar: "noleap" }),
      lat: axis("lat", rows, 0.01, { units: "degrees_north" }),
      lon: axis("lon", WIDTH, 0.01, { units: "degrees_east" }),
      tas: { type: "float32", dimensions: ["lat", "lon", "time"], attributes: { units: "degC" } },
    },
  });
  for (let cell = 0; cell < rows * WIDTH; cell++) {
    const kelvins = syntheticEnsemble({ yearRange: [1981, 2010], runs: 1, seed: cell + 1 });
    const slice = { start: [Math.floor(cell / WIDTH), cell % WIDTH, 0], count: [1, 1, DAYS] };
    writer.write(
      "tas",
      kelvins.map((value) => value - 273.15),
      slice,
    );
  }
  writer.close();
}

export function run([height = "1"]: string[]): void {
  const rows = Number(height);
  if (!Number.isInteger(rows) || rows < 1) throw new Error(`Expected a number of rows, but got "${height}".`);
  console.log(describeMachine());
  const folder = mkdtempSync(join(tmpdir(), "tauline-output-"));
  const [obs, fit, out] = ["obs.nc", "fit.nc", "future.nc"].map((name) => join(folder, name));
  const measure = (cells: number, flags: string[]): number => {
    const { cpuSeconds, megabytes } = measureTauline([
      ...["project", fit, "--obs", obs, "--max-distance", "20000", "--jobs", "1"],
      ...["--base-years", "1981-1995", "--years", "1981-2010", "--memory", "8M", "--out", out, ...flags],
    ]);
    const bytes = (statSync(out).size / (cells * DAYS)).toFixed(2);
    console.log(
      `${cells} cells, ${flags.join(" ") || "default"}: ${bytes} bytes a value, ${cpuSeconds.toFixed(1)} s of CPU, peak ${megabytes.toFixed(0)} MB`,
    );
    return megabytes;
  };
  try {
    writeObservations(obs, rows);
    // One cell stands in for the model, since only the writing is measured.
    measureTauline(["fit", obs, "--lat", "0", "--lon", "0", "--out", fit]);
    const peaks = FORMS.map((flags) => measure(rows * WIDTH, flags));
    writeObservations(obs, 10 * rows);
    const growth = measure(10 * rows * WIDTH, FORMS[3]) / peaks[3];
    console.log(`Ten times the grid: ${growth.toFixed(2)} times the peak memory (target: about 1)`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
