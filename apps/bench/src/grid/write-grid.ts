import { createNetcdf } from "@tauline/netcdf";
import { syntheticEnsemble, type YearRange } from "@tauline/projection";

export const RUNS = 40;
export const YEARS: YearRange = [1979, 2099];

/** One row of synthetic cells. */
export function makeRow(width: number): Float32Array[] {
  return Array.from({ length: width }, (_, cell) =>
    syntheticEnsemble({ yearRange: YEARS, runs: RUNS, seed: cell + 1 }),
  );
}

/** What a grid file holds, if not temperatures over `YEARS`. */
export interface GridContent {
  readonly years?: YearRange;
  readonly rain?: boolean;
}

/** Writes `tas(run, time, lat, lon)`, or `pr`. Every row is the same, so that `rows` times the grid is that many times the work. */
export function writeGrid(
  path: string,
  row: readonly Float32Array[],
  rows: number,
  { years = YEARS, rain = false }: GridContent = {},
): void {
  const days = (years[1] - years[0] + 1) * 365;
  const runs = row[0].length / days;
  const name = rain ? "pr" : "tas";
  const count = (length: number): number[] => Array.from({ length }, (_, index) => index);
  const writer = createNetcdf(path, {
    dimensions: { run: runs, time: days, lat: rows, lon: row.length },
    variables: {
      time: {
        type: "int32",
        dimensions: ["time"],
        attributes: { units: `days since ${years[0]}-01-01`, calendar: "noleap" },
        values: count(days),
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
      [name]: {
        type: "float32",
        dimensions: ["run", "time", "lat", "lon"],
        attributes: rain
          ? { units: "mm/day", long_name: "synthetic precipitation" }
          : { units: "K", long_name: "synthetic temperature" },
      },
    },
  });
  const cells = rows * row.length;
  const slab = new Float32Array(days * cells);
  for (let run = 0; run < runs; run++) {
    for (let day = 0; day < days; day++) {
      for (let cell = 0; cell < cells; cell++)
        slab[day * cells + cell] = row[cell % row.length][run * days + day];
    }
    writer.write(name, slab, { start: [run, 0, 0, 0], count: [1, days, rows, row.length] });
  }
  writer.close();
}
