// Where a cell's time goes once the engine is warm, and the hard cases. `run.ts` starts this on one core.
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { median } from "../child.js";
import { readCells, timeFit } from "./timing.js";

const STAGES: Record<string, string> = {
  sort: "sorting",
  norm: "3 normalising fits",
  bulk: "11 bulk fits",
  tail: "10 tail fits",
  rest: "calibration",
};

const { cells, yearRange, milliseconds } = await readCells(process.argv[2], "tas");
const steps: number = (yearRange[1] - yearRange[0] + 1) * 365;
const ms = (value: number): string => `${value.toFixed(0).padStart(5)} ms`;

for (const cell of cells) timeFit(cell, { yearRange });
const fits: ReturnType<typeof timeFit>[] = cells.map((cell) => timeFit(cell, { yearRange }));
const stage = (name: string): number => median(fits.map(({ stages }) => stages[name]));
const reading: number = milliseconds / cells.length;
const clean: number = median(fits.map((fit) => fit.milliseconds));

console.log("\nWhere a cell's time goes, in a warm process (median over the cells)");
console.log(`  ${ms(reading)}  reading`);
for (const [name, label] of Object.entries(STAGES)) console.log(`  ${ms(stage(name))}  ${label}`);
const floor: number = reading + stage("sort");
console.log(
  `  ${ms(reading + clean)}  in all: ${((reading + clean) / floor).toFixed(1)} times the floor of reading and sorting`,
);

const random: ReturnType<typeof xoroshiro128plus> = xoroshiro128plus(1);
const CASES: Record<string, (cell: Float32Array | Float64Array) => ArrayLike<number>> = {
  "one run": (cell) => cell.subarray(0, steps),
  "values rounded to 0.1": (cell) => cell.map((value) => Math.round(10 * value) / 10),
  "10% missing": (cell) => cell.map((value) => (uniformFloat64(random) < 0.1 ? Number.NaN : value)),
};
console.log(`\nHard cases, without reading, beside the clean cell's ${ms(clean).trim()}`);
for (const [label, spoil] of Object.entries(CASES)) {
  const time = median(cells.map((cell) => timeFit(spoil(cell), { yearRange }).milliseconds));
  console.log(`  ${ms(time)}  ${label}: ${(time / clean).toFixed(2)} times`);
}

// A cold fit of a replicate gets the drawn runs as a series of its own, and shares nothing with another.
const bootstrap: ReturnType<typeof timeFit> = timeFit(cells[0], { yearRange, bootstrap: { replicates: 50 } });
const drawn: Float32Array = new Float32Array(cells[0].length);
let cold = 0;
for (const counts of bootstrap.fit.bootstrap?.runCounts ?? []) {
  counts
    .flatMap((count, run) => Array<number>(count).fill(run))
    .forEach((run, k) => {
      drawn.set(cells[0].subarray(run * steps, (run + 1) * steps), k * steps);
    });
  cold += timeFit(drawn, { yearRange }).milliseconds;
}
const replicates: number = bootstrap.stages.bootstrap;
console.log(
  `  ${ms(replicates)}  50 bootstrap replicates: ${(replicates / cold).toFixed(2)} times the ${ms(cold).trim()} ` +
    "of 50 cold fits of the same draws (target: under 0.5)",
);
