import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describeMachine, oneCore, output, succeeds } from "../child.js";
import { type ArchiveSize, writeArchive } from "./archive.js";
import type { Reading } from "./read-cells.js";

const READER = fileURLToPath(new URL("read-cells.js", import.meta.url));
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
      const ours: Reading = JSON.parse(output([...oneCore(), process.execPath, READER, ...paths]));
      if (!(Math.abs(ours.checksum - checksum) < 0.1))
        throw new Error(`Read the checksum ${ours.checksum}, not ${checksum}.`);
      const ratio = ours.seconds / peer;
      console.log(
        `\n${name}: ${runs} x ${(statSync(paths[0]).size / 1e6).toFixed(0)} MB, ${side * side} cells, ${years} years`,
      );
      console.log(`  nccopy -d 0  ${peer.toFixed(2)} s`);
      console.log(
        `  tauline      ${ours.seconds.toFixed(2)} s, peak ${ours.megabytes.toFixed(0)} MB, ${ours.transposed ? "through a scratch file" : "directly"}`,
      );
      console.log(
        `  ratio        ${ratio.toFixed(2)} passes (target: at most ${TARGET}; ${ratio <= TARGET ? "met" : "NOT met"})`,
      );
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
}
