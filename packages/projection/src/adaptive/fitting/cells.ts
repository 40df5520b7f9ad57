import type { Seasons } from "../harmonics.js";

/** A number summed over the values of each cell. A cell is one bin of one year, in all runs; years are outermost. */
export interface Cells {
  readonly seasons: Seasons;
  readonly counts: Float64Array;
  readonly sums: Float64Array;
}

/** Sums the values, or their magnitudes, of runs that lie end to end. NaN is left out. */
export function sumCells(values: Float64Array, years: number, seasons: Seasons, magnitudes: boolean): Cells {
  const { bins, starts } = seasons;
  const steps = starts[bins];
  const counts = new Float64Array(years * bins);
  const sums = new Float64Array(years * bins);
  for (let first = 0, year = 0; first < values.length; first += steps, year = (year + 1) % years) {
    for (let bin = 0; bin < bins; bin++) {
      let count = 0;
      let sum = 0;
      for (let i = first + starts[bin], end = first + starts[bin + 1]; i < end; i++) {
        const value = values[i];
        if (Number.isNaN(value)) continue;
        count++;
        sum += magnitudes ? Math.abs(value) : value;
      }
      counts[year * bins + bin] += count;
      sums[year * bins + bin] += sum;
    }
  }
  return { seasons, counts, sums };
}

export function total(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}

/** Adds up the cells of each year. */
export function byYear(cells: Float64Array, bins: number): Float64Array {
  const sums = new Float64Array(cells.length / bins);
  for (let t = 0; t < sums.length; t++) for (let bin = 0; bin < bins; bin++) sums[t] += cells[t * bins + bin];
  return sums;
}
