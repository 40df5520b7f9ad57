// Run as a process of its own, so that each measurement starts cold and has its own peak memory.

import { readFileSync } from "node:fs";
import { type FlatMatrix, rq, type SparseMatrix } from "@tauline/quantreg";
import { rqInference, type StandardErrorMethod } from "@tauline/quantreg/inference";
import { peakMegabytes } from "../peak.js";
import type { Case } from "./cases.js";

export interface Job extends Pick<Case, "fits" | "rows" | "columns" | "factors" | "tau"> {
  readonly path: string;
  readonly repeats: number;
  readonly se?: StandardErrorMethod;
}

export interface Measurement {
  /** CPU time of each repeat. */
  readonly seconds: number[];
  /** Summed over fits and levels. */
  readonly loss: number;
  /** The peak, less that of the process before it read the data. */
  readonly megabytes: number;
}

/** x, followed by a column for each group of each factor but its first. */
function withEffects(
  { rows, columns, data }: FlatMatrix,
  factors: readonly number[],
  groups: Float64Array,
): SparseMatrix {
  const offsets = new Int32Array(rows + 1);
  const indices = new Int32Array(rows * (columns + factors.length));
  const values = new Float64Array(indices.length).fill(1);
  for (let i = 0, size = 0; i < rows; offsets[++i] = size) {
    for (let j = 0; j < columns; j++) {
      indices[size] = j;
      values[size++] = data[i * columns + j];
    }
    for (let f = 0, first = columns; f < factors.length; first += factors[f++] - 1) {
      if (groups[f * rows + i] > 0) indices[size++] = first + groups[f * rows + i] - 1;
    }
  }
  return {
    rows,
    columns: factors.reduce((sum, count) => sum + count - 1, columns),
    offsets,
    indices,
    values,
  };
}

function measure({ path, fits, rows, columns, factors, tau, repeats, se }: Job): Measurement {
  const before = peakMegabytes();
  const bytes = readFileSync(path);
  const all = new Float64Array(bytes.buffer, bytes.byteOffset, bytes.length / 8);
  const problems = Array.from({ length: fits }, (_, k) => {
    const x = { rows, columns, data: all.subarray(k * rows * columns, (k + 1) * rows * columns) };
    return {
      x: factors ? withEffects(x, factors, all.subarray(rows * (columns + 1))) : x,
      y: all.subarray((fits * columns + k) * rows, (fits * columns + k + 1) * rows),
    };
  });
  let loss = 0;
  let megabytes = 0;
  const seconds = Array.from({ length: repeats }, () => {
    const start = process.cpuUsage();
    loss = 0;
    for (const { x, y } of problems) {
      const fit = rq(x, y, { tau });
      if (fit.optimal.includes(false)) throw new Error("A fit was not optimal.");
      if (se) rqInference(x, y, fit, { se, replicates: 5, columns: factors && [1, 2, 3] });
      for (const value of fit.loss) loss += value;
    }
    const { user, system } = process.cpuUsage(start);
    megabytes ||= peakMegabytes() - before;
    return (user + system) / 1e6;
  });
  return { seconds, loss, megabytes };
}

console.log(JSON.stringify(measure(JSON.parse(process.argv[2]))));
