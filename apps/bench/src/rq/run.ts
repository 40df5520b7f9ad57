import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { describeMachine, median, numbersFromR, oneCore, output, succeeds } from "../child.js";
import { CASES, type Case, writeData } from "./cases.js";
import type { Job, Measurement } from "./measure.js";

const MEASURE: string = fileURLToPath(new URL("measure.js", import.meta.url));
const R_SCRIPT: string = fileURLToPath(new URL("../../src/rq/quantreg.R", import.meta.url));
/** The first repeat pays for compiling and for allocating memory, and is reported apart. */
const REPEATS = 4;
/** R starts with a large heap, and keeps what it frees, so that later repeats find their memory warm. */
const WARM_MEMORY = { R_VSIZE: "1500M", MALLOC_MMAP_MAX_: "0", MALLOC_TRIM_THRESHOLD_: "8000000000" };

function measure(job: Job): Measurement {
  return JSON.parse(output([...oneCore(), process.execPath, MEASURE, JSON.stringify(job)]));
}

/** A method that fails gives NaN. */
function measureR(
  path: string,
  method: string,
  { fits, rows, columns, factors = [], tau }: Case,
): { loss: number; seconds: number } {
  const args = [path, method, REPEATS, fits, rows, columns, factors.length, ...tau].map(String);
  try {
    const [loss, ...seconds] = numbersFromR([R_SCRIPT, ...args]);
    return { loss, seconds: median(seconds.slice(1)) };
  } catch {
    return { loss: Number.NaN, seconds: Number.NaN };
  }
}

function compare(path: string, problem: Case, methods: readonly string[]): void {
  writeData(path, problem.fits * problem.rows, problem.columns, problem.factors);
  const ours = measure({ ...problem, path, repeats: REPEATS });
  const seconds = median(ours.seconds.slice(1));
  console.log(`\n${problem.label}`);
  console.log(`  tauline        ${seconds.toFixed(3)} s (first call ${ours.seconds[0].toFixed(3)} s)`);
  let best = Infinity;
  for (const method of methods) {
    const peer = measureR(path, method, problem);
    const excess = peer.loss / ours.loss - 1;
    if (excess < -1e-9)
      throw new Error(`rq.fit.${method} found a lower loss: ${peer.loss} against ${ours.loss}.`);
    const result = Number.isNaN(excess)
      ? "failed"
      : `${peer.seconds.toFixed(3)} s, loss ${excess.toExponential(0)} above ours`;
    console.log(`  ${`rq.fit.${method}`.padEnd(14)} ${result}`);
    if (excess < 1e-6 || method === "sfn") best = Math.min(best, peer.seconds);
  }
  if (best === Infinity) return;
  const ratio = best / seconds;
  console.log(
    `  ${ratio.toFixed(1)} times as fast as quantreg's fastest; target ${problem.target}: ${ratio >= problem.target ? "met" : "MISSED"}`,
  );
}

/** Prints how time and memory grow from 100,000 rows to 1,000,000, for the fit alone and with each kind of error. */
function scaling(
  path: string,
  label: string,
  shapeOf: (rows: number) => Pick<Job, "columns" | "factors">,
  errors: readonly Job["se"][],
): void {
  const kinds = [undefined, ...errors];
  const [small, large] = [1e5, 1e6].map((rows) => {
    const shape = shapeOf(rows);
    writeData(path, rows, shape.columns, shape.factors);
    return kinds.map((se) =>
      measure({ ...shape, path, fits: 1, rows, tau: [0.5], repeats: rows < 1e6 ? 5 : 2, se }),
    );
  });
  console.log(`\nFrom 100,000 to 1,000,000 rows ${label} (target: about 10 times the time and the memory)`);
  for (const [k, se] of kinds.entries()) {
    const [a, b] = [small[k], large[k]].map(({ seconds }) => Math.min(...seconds));
    const [c, d] = [small[k].megabytes, large[k].megabytes];
    const task = se === undefined ? "fit" : se === "boot" ? "fit, 5 resamples" : `fit and ${se}`;
    const time = `${a.toFixed(3)} to ${b.toFixed(3)} s (${(b / a).toFixed(1)} times)`;
    console.log(
      `  ${task.padEnd(17)} ${time}, ${c.toFixed(0)} to ${d.toFixed(0)} MB (${(d / c).toFixed(1)} times)`,
    );
  }
  console.log("  Times are the best of the repeats. Memory includes the data.");
}

function denseScaling(path: string): void {
  scaling(path, "of 20 columns", () => ({ columns: 20 }), ["iid", "nid", "ker", "boot"]);
}

function sparseScaling(path: string): void {
  scaling(path, "in groups of 10, and 10 periods", (rows) => ({ columns: 4, factors: [rows / 10, 10] }), [
    "ker",
  ]);
}

/** `pnpm bench rq [tall] [levels] [small] [one-way] [two-way] [crossed] [scaling] [sparse-scaling] [--no-peer] [--all-methods]` */
export function run(args: string[]): void {
  const options = { "no-peer": { type: "boolean" }, "all-methods": { type: "boolean" } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const known = [...Object.keys(CASES), "scaling", "sparse-scaling"];
  const unknown = positionals.find((name) => !known.includes(name));
  if (unknown) throw new Error(`There is no case "${unknown}". Choose among: ${known.join(", ")}.`);

  console.log(
    `${describeMachine()}. Synthetic data; CPU time on one core, median of ${REPEATS - 1} after a first call.`,
  );
  Object.assign(process.env, WARM_MEMORY);
  const hasPeer = !values["no-peer"] && succeeds("Rscript", "-e", "library(quantreg)");
  if (hasPeer)
    console.log(
      output([
        "Rscript",
        "-e",
        'cat("quantreg", format(packageVersion("quantreg")), "with", extSoftVersion()["BLAS"])',
      ]),
    );
  else if (!values["no-peer"]) console.log("R with quantreg is not installed, so there are no ratios.");
  const folder = mkdtempSync(join(tmpdir(), "tauline-bench-"));
  try {
    const path = join(folder, "data.bin");
    for (const name of positionals.length > 0 ? positionals : known) {
      if (name === "scaling") denseScaling(path);
      else if (name === "sparse-scaling") sparseScaling(path);
      else {
        const { methods, slowMethods } = CASES[name];
        compare(
          path,
          CASES[name],
          hasPeer ? [...methods, ...(values["all-methods"] ? slowMethods : [])] : [],
        );
      }
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
