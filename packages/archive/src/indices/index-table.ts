import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { countCells, type Layout } from "@tauline/netcdf";
import { type Failure, isFailure } from "../results/failures.js";
import { roundTo } from "../results/rounding.js";
import { lengthOf, type Measurement, measure } from "./measure.js";

/** The indices of every location. */
export interface IndexTable extends Measurement {
  layout: Layout;
  failures: Map<number, Failure>;
  /** How many values each index has at the locations that did not fail, and how many of them are missing. */
  counts: { values: number; missing: number[] };
  /** The numbers of each index, as `measure` gave them. They are lent until the next call. */
  read(location: number): Float32Array[];
}

export const SEASONS = ["DJF", "MAM", "JJA", "SON"] as const;

/** Enough digits to tell apart any two numbers that a climate file does. */
export function shown(value: number): number {
  return roundTo(value, 7);
}

/**
 * Measures every location, and hands the table to `use`. The numbers wait in a scratch file, so that memory does not
 * grow with the grid: a NetCDF file cannot be started until every location's status is known.
 */
export async function withIndexTable<T>(
  plan: Measurement,
  onLocation: (done: number, total: number) => void,
  use: (table: IndexTable) => Promise<T>,
): Promise<T> {
  const { layout } = plan.indices[0].source;
  const [length, locations] = [lengthOf(plan), countCells(layout)];
  const record = new Float32Array(length * plan.indices.length);
  const parts = plan.indices.map((_, index) => record.subarray(index * length, (index + 1) * length));
  const failures = new Map<number, Failure>();
  const missing = plan.indices.map(() => 0);
  const folder = mkdtempSync(join(tmpdir(), "tauline-indices-"));
  const scratch = openSync(join(folder, "values"), "w+");
  try {
    for (let location = 0; location < locations; location++) {
      const result = await measure(plan, location);
      record.fill(Number.NaN);
      if (isFailure(result)) failures.set(location, result);
      else {
        for (const [index, values] of result.entries()) {
          parts[index].set(values);
          missing[index] += values.filter(Number.isNaN).length;
        }
      }
      writeFileSync(scratch, record);
      onLocation(location + 1, locations);
    }
    const read = (location: number): Float32Array[] => {
      readSync(scratch, record, 0, record.byteLength, location * record.byteLength);
      return parts;
    };
    return await use({
      ...plan,
      layout,
      failures,
      counts: { values: length * (locations - failures.size), missing },
      read,
    });
  } finally {
    closeSync(scratch);
    rmSync(folder, { recursive: true, force: true });
  }
}
