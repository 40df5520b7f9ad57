import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describeMachine, oneCore, output, succeeds } from "../child.js";
import { type ArchiveSize, writeArchive } from "./archive.js";
import type { Reading } from "./read-cells.js";

const READER = fileURLToPath(new URL("read-cells.js", import.meta.url));
const PYTHON = "/usr/bin/python3";
const TARGET = 3;
const SIZES: Record<string, ArchiveSize> = {
  small: { runs: 4, years: 10, side: 40 },
  tenfold: { runs: 4, years: 10, side: 126 },
  "over-2gb": { runs: 1, years: 20, side: 304 },
};

/** Times nccopy as it decompresses each file. Compressing the copy too, as it does by default, takes far longer. */
function timeNccopy(paths: readonly string[], copy: string): number {
  let seconds = 0;
  for (const path of paths) {
    const started = performance.now();
    output([...oneCore(), "nccopy", "-d", "0", path, copy]);
    seconds += (performance.now() - started) / 1000;
    rmSync(copy);
  }
  return seconds;
}

/** Reads every cell in a process of its own, and checks the values. */
function timeReading(paths: readonly string[], checksum: number): Reading {
  const reading: Reading = JSON.parse(output([...oneCore(), process.execPath, READER, ...paths]));
  if (!(Math.abs(reading.checksum - checksum) < 0.1))
    throw new Error(`Read the checksum ${reading.checksum}, not ${checksum}.`);
  return reading;
}

function describeReading({ seconds, megabytes, transposed }: Reading): string {
  return `${seconds.toFixed(2)} s, peak ${megabytes.toFixed(0)} MB, ${transposed ? "through a scratch file" : "directly"}`;
}

/** Has xarray write each file as a Zarr store, with its default compression and chunks of a year by 20 by 20 cells. */
function writeStores(paths: readonly string[]): string[] {
  const script = `import sys, xarray
for path in sys.argv[1:]:
    xarray.open_dataset(path).to_zarr(path[:-2] + "zarr", encoding={"tas": {"chunks": (365, 20, 20)}})`;
  output([PYTHON, "-c", script, ...paths]);
  return paths.map((path) => path.replace(/nc$/, "zarr"));
}

/** `pnpm bench read [small] [tenfold] [over-2gb]`. The largest needs 6 GB in the temporary directory. */
export function run(args: string[]): void {
  if (args.some((name) => !(name in SIZES))) {
    console.error(`Choose sizes among: ${Object.keys(SIZES).join(", ")}.`);
    process.exitCode = 2;
    return;
  }
  if (!succeeds("sh", "-c", "command -v nccopy")) {
    console.log(
      "nccopy is not installed, and this benchmark needs it. On Debian: apt-get install netcdf-bin",
    );
    return;
  }
  console.log(
    `Reading every cell of compressed files, one a run, chunked by time step. One core of: ${describeMachine()}`,
  );
  for (const name of args.length > 0 ? args : Object.keys(SIZES)) {
    const { runs, years, side } = SIZES[name];
    const folder = mkdtempSync(join(tmpdir(), "tauline-read-"));
    try {
      const { paths, checksum } = writeArchive(folder, SIZES[name]);
      const peer = timeNccopy(paths, join(folder, "copy.nc"));
      const ours = timeReading(paths, checksum);
      const ratio = ours.seconds / peer;
      console.log(
        `\n${name}: ${runs} x ${(statSync(paths[0]).size / 1e6).toFixed(0)} MB, ${side * side} cells, ${years} years`,
      );
      console.log(`  nccopy -d 0  ${peer.toFixed(2)} s`);
      console.log(`  tauline      ${describeReading(ours)}`);
      console.log(
        `  ratio        ${ratio.toFixed(2)} passes (target: at most ${TARGET}; ${ratio <= TARGET ? "met" : "NOT met"})`,
      );
      if (name !== "over-2gb" && succeeds(PYTHON, "-c", "import xarray, zarr"))
        console.log(`  as Zarr      ${describeReading(timeReading(writeStores(paths), checksum))}`);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
}
