import { rmSync } from "node:fs";
import { join } from "node:path";
import { createNetcdf } from "@tauline/netcdf";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { output } from "../child.js";

export interface ArchiveSize {
  runs: number;
  years: number;
  /** The grid has this many latitudes, and as many longitudes. */
  side: number;
}

export interface Archive {
  paths: string[];
  /** The sum over all values, each weighted by `weight`, by which a reading is checked. */
  checksum: number;
}

/** Differs between neighbours in space and in time, so that a misplaced value changes the checksum. */
export function weight(cell: number, step: number): number {
  return ((cell % 7) + 1) * ((step & 7) + 1);
}

/** Writes synthetic noise as NetCDF-4 files, one a run, shuffled, deflated and chunked by time step. */
export function writeArchive(folder: string, { runs, years, side }: ArchiveSize): Archive {
  const random = xoroshiro128plus(1);
  const days = 365 * years;
  const axis = (length: number, step: number): number[] => Array.from({ length }, (_, i) => i * step);
  const field = new Float32Array(side * side);
  const archive: Archive = { paths: [], checksum: 0 };
  for (let run = 0; run < runs; run++) {
    const classic = join(folder, "classic.nc");
    const writer = createNetcdf(classic, {
      dimensions: { time: days, lat: side, lon: side },
      variables: {
        time: {
          type: "float64",
          dimensions: ["time"],
          values: axis(days, 1),
          attributes: { units: "days since 2001-01-01", calendar: "noleap" },
        },
        lat: { type: "float64", dimensions: ["lat"], values: axis(side, 0.25) },
        lon: { type: "float64", dimensions: ["lon"], values: axis(side, 0.25) },
        tas: {
          type: "float32",
          dimensions: ["time", "lat", "lon"],
          attributes: { units: "degC", _FillValue: 1e20 },
        },
      },
    });
    for (let day = 0; day < days; day++) {
      for (let cell = 0; cell < field.length; cell++) {
        field[cell] = random.next() / 1e8;
        archive.checksum += field[cell] * weight(cell, run * days + day);
      }
      writer.write("tas", field, { start: [day, 0, 0], count: [1, side, side] });
    }
    writer.close();
    const path = join(folder, `tas_r${run + 1}i1p1f1.nc`);
    output(["nccopy", "-k", "nc4", "-d", "1", "-s", "-M", "0", "-c", `tas:1,${side},${side}`, classic, path]);
    rmSync(classic);
    archive.paths.push(path);
  }
  return archive;
}
