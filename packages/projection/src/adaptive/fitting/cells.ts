import { doubles, kernels } from "@tauline/quantreg/internal/matrix-products";
import { type Seasons, seasonsOf } from "../harmonics.js";

/** A number summed over the values of each cell. A cell is one bin of one year, in all runs; years are outermost. */
export interface Cells {
  readonly seasons: Seasons;
  readonly counts: Float64Array;
  readonly sums: Float64Array;
}

/** Sums the values, or their magnitudes, of runs that lie end to end. NaN is left out. */
export function sumCells(values: Float64Array, years: number, seasons: Seasons, magnitudes: boolean): Cells {
  const { bins, starts } = seasons;
  const [counts, sums] = [0, 1].map(() => doubles(years * bins));
  kernels.sumInCells(values, values.length, starts, bins, counts.length, +magnitudes, counts, sums);
  return { seasons, counts, sums };
}

/** Adds up cells of single steps into wider bins. */
export function mergeCells({ seasons: { bins: steps }, counts, sums }: Cells, bins: number): Cells {
  const seasons = seasonsOf(steps, bins);
  const [merged, mergedSums] = [counts, sums].map(
    (each) => sumCells(each, counts.length / steps, seasons, false).sums,
  );
  return { seasons, counts: merged, sums: mergedSums };
}

export function total(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}

/** Adds up the cells of each year. */
export function byYear(cells: Float64Array, bins: number): Float64Array {
  const sums = doubles(cells.length / bins);
  for (let t = 0; t < sums.length; t++) for (let bin = 0; bin < bins; bin++) sums[t] += cells[t * bins + bin];
  return sums;
}

/** A bin without values is given this share of a usual bin's, all at the overall mean. */
const PSEUDO_COUNT = 0.003;

/** Keeps a surface from swinging freely through a season that has no values, such as a dry one. Other cells are left as they are. */
export function withPseudoCounts(cells: Cells): Cells {
  const { bins } = cells.seasons;
  const byBin = doubles(bins);
  for (let i = 0; i < cells.counts.length;)
    for (let bin = 0; bin < bins; bin++) byBin[bin] += cells.counts[i++];
  const count = total(byBin);
  const lacking = byBin.map((own) => Math.max(PSEUDO_COUNT / bins - own / count, 0));
  if (total(lacking) === 0) return cells;
  const years = byYear(cells.counts, bins);
  const added = cells.counts.map((_, i) => lacking[i % bins] * years[Math.floor(i / bins)]);
  const mean = total(cells.sums) / count;
  return {
    ...cells,
    counts: cells.counts.map((own, i) => own + added[i]),
    sums: cells.sums.map((own, i) => own + mean * added[i]),
  };
}
