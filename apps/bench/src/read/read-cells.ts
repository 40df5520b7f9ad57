// Run as a process of its own: reads every cell of the files, and prints what that cost.

import { dirname } from "node:path";
import { describeDataset, discardPlan, openCellReader, planReading } from "@tauline/netcdf";
import { peakMegabytes } from "../peak.js";
import { weight } from "./archive.js";

export interface Reading {
  seconds: number;
  megabytes: number;
  transposed: boolean;
  checksum: number;
}

function weightedSum(values: Float32Array | Float64Array, cell: number): number {
  let sum = 0;
  for (let step = 0; step < values.length; step++) sum += values[step] * weight(cell, step);
  return sum;
}

const paths = process.argv.slice(2);
const dataset = await describeDataset(paths);
const plan = await planReading(dataset, { scratchDirectory: dirname(paths[0]) });
const reader = openCellReader(plan);
let checksum = 0;
let checking = 0;
for (let cell = 0; cell < dataset.cells; cell++) {
  const values = await reader.read(cell);
  const started = performance.now();
  checksum += weightedSum(values, cell);
  checking += performance.now() - started;
}
reader.close();
discardPlan(plan);

const reading: Reading = {
  seconds: (performance.now() - checking) / 1000,
  megabytes: peakMegabytes(),
  transposed: plan.scratch !== null,
  checksum,
};
console.log(JSON.stringify(reading));
