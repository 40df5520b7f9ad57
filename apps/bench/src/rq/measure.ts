// Run as a process of its own, so that each measurement starts cold and has its own peak memory.

import { readFileSync } from "node:fs";
import { rq } from "@tauline/quantreg";
import { rqInference, type StandardErrorMethod } from "@tauline/quantreg/inference";
import { peakMegabytes } from "../peak.js";
import type { Case } from "./cases.js";

export interface Job extends Pick<Case, "fits" | "rows" | "columns" | "tau"> {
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

function measure({ path, fits, rows, columns, tau, repeats, se }: Job): Measurement {
  const before = peakMegabytes();
  const bytes = readFileSync(path);
  const all = new Float64Array(bytes.buffer, bytes.byteOffset, bytes.length / 8);
  const problems = Array.from({ length: fits }, (_, k) => ({
    x: { rows, columns, data: all.subarray(k * rows * columns, (k + 1) * rows * columns) },
    y: all.subarray((fits * columns + k) * rows, (fits * columns + k + 1) * rows),
  }));
  let loss = 0;
  let megabytes = 0;
  const seconds = Array.from({ length: repeats }, () => {
    const start = process.cpuUsage();
    loss = 0;
    for (const { x, y } of problems) {
      const fit = rq(x, y, { tau });
      if (fit.optimal.includes(false)) throw new Error("A fit was not optimal.");
      if (se) rqInference(x, y, fit, { se, replicates: 5 });
      for (const value of fit.loss) loss += value;
    }
    const { user, system } = process.cpuUsage(start);
    megabytes ||= peakMegabytes() - before;
    return (user + system) / 1e6;
  });
  return { seconds, loss, megabytes };
}

console.log(JSON.stringify(measure(JSON.parse(process.argv[2]))));
