import { createNetcdf } from "@tauline/netcdf";
import { syntheticEnsemble, type YearRange } from "@tauline/projection";

export const RUNS = 40;
export const YEARS: YearRange = [1979, 2099];
const DAYS: number = (YEARS[1] - YEARS[0] + 1) * 365;

/** One row of synthetic cells. */
export function makeRow(width: number): Float32Array[] {
  return Array.from({ length: width }, (_, cell) =>
    syntheticEnsemble({ yearRange: YEARS, runs: RUNS, seed: cell + 1 }),
  );
}

/** Writes `tas(run, time, lat, lon)`. Every row is the same, so that `rows` times the grid is that many times the work. */
export function writeGrid(path: string, row: readonly Float32Array[], rows: number): void {
  const count = (length: number): number[] => Array.from({ length }, (_, index) => index);
  const writer = createNetcdf(path, {
    dimensions: { run: RUNS, time: DAYS, lat: rows, lon: row.length },
    variables: {
      time: {
        type: "int32",
        dimensions: ["time"],
        attributes: { units: `days since ${YEARS[0]}-01-01`, calendar: "noleap" },
        values: count(DAYS),
      },
      lat: {
        type: "float64",
        dimensions: ["lat"],
        attributes: { units: "degrees_north" },
        values: count(rows),
      },
      lon: {
        type: "float64",
        dimensions: ["lon"],
        attributes: { units: "degrees_east" },
        values: count(row.length),
      },
      tas: {
        type: "float32",
        dimensions: ["run", "time", "lat", "lon"],
        attributes: { units: "K", long_name: "synthetic temperature" },
      },
    },
  });
  const cells = rows * row.length;
  const slab = new Float32Array(DAYS * cells);
  for (let run = 0; run < RUNS; run++) {
    for (let day = 0; day < DAYS; day++) {
      for (let cell = 0; cell < cells; cell++)
        slab[day * cells + cell] = row[cell % row.length][run * DAYS + day];
    }
    writer.write("tas", slab, { start: [run, 0, 0, 0], count: [1, DAYS, rows, row.length] });
  }
  writer.close();
}
