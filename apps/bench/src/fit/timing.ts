import { countCells, describeDataset, discardPlan, openCellReader, planReading } from "@tauline/netcdf";
import { getQuantiles, type QuantileFit, type QuantileOptions, type YearRange } from "@tauline/projection";

export interface Cells {
  readonly cells: (Float32Array | Float64Array)[];
  readonly yearRange: YearRange;
  /** The time to open the file and read every cell, without that of keeping copies. */
  readonly milliseconds: number;
}

export async function readCells(path: string, variable: string): Promise<Cells> {
  let started = performance.now();
  let milliseconds = 0;
  const dataset = await describeDataset([path], { variable });
  const plan = await planReading(dataset);
  const reader = openCellReader(plan);
  const cells: Cells["cells"] = [];
  for (let cell = 0; cell < countCells(dataset.layout); cell++) {
    const values = await reader.read(cell);
    milliseconds += performance.now() - started;
    cells.push(values.slice());
    started = performance.now();
  }
  reader.close();
  discardPlan(plan);
  return { cells, yearRange: dataset.yearRange, milliseconds };
}

export interface TimedFit {
  readonly fit: QuantileFit;
  readonly milliseconds: number;
  /** Milliseconds by the stage that `onProgress` reported next. What follows the last report is `rest`. */
  readonly stages: Record<string, number>;
}

export function timeFit(values: ArrayLike<number>, options: QuantileOptions): TimedFit {
  const stages: Record<string, number> = {};
  const started = performance.now();
  let last = started;
  const lap = ({ stage }: { stage: string }): void => {
    const now = performance.now();
    stages[stage] = (stages[stage] ?? 0) + now - last;
    last = now;
  };
  const fit = getQuantiles(values, { ...options, onProgress: lap });
  lap({ stage: "rest" });
  if (!Object.values(fit.optimal).every(Boolean)) throw new Error("A fit did not reach its optimum.");
  return { fit, milliseconds: last - started, stages };
}
