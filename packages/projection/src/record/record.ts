// What a fit remembers of the model's own values, so that its results can be checked against them without the files.
import { seasonsOf } from "../adaptive/harmonics.js";
import type { ModelRecord, StepsPerYear, YearRange } from "../types.js";

/** The statistics of each year, in the order that a record holds them. December counts with the January of its own year. */
export const STATISTICS = [
  "year",
  "DJF",
  "MAM",
  "JJA",
  "SON",
  "highest",
  "lowest",
  "variability",
  "interior",
  "present",
] as const;
export type Statistic = (typeof STATISTICS)[number];

/** A run's season or year counts if it has this share of the values that the fullest has. */
export const COMPLETE = 0.8;
/** A month needs values in this many years. */
const FEWEST_YEARS = 5;
/** Within such months, the surfaces do not bridge this many successive days that never have a value. */
const LONGEST_BRIDGE = 15;

/** Sums over the values of each twelfth of each year of each run. */
type Sums = Record<"count" | "sum" | "highest" | "lowest" | "pairs" | "moves" | "interior", Float64Array>;

function sumMonths(
  values: ArrayLike<number>,
  steps: number,
  [least, most]: readonly number[],
  seen: Uint8Array,
): Sums {
  const { starts } = seasonsOf(steps, 12);
  const [count, sum, highest, lowest, pairs, moves, interior] = Array.from(
    { length: 7 },
    () => new Float64Array((12 * values.length) / steps),
  );
  for (let cell = 0, previous = Number.NaN; cell < count.length; cell++) {
    const first = Math.floor(cell / 12) * steps;
    let n = 0;
    let total = 0;
    let high = -Infinity;
    let low = Infinity;
    let paired = 0;
    let moved = 0;
    let within = 0;
    for (let step = starts[cell % 12], end = starts[(cell % 12) + 1]; step < end; step++) {
      const value = values[first + step];
      const move = Math.abs(value - previous);
      previous = value;
      if (Number.isNaN(value)) continue;
      seen[step] = 1;
      n++;
      total += value;
      if (value > high) high = value;
      if (value < low) low = value;
      within += +(value >= least) & +(value <= most);
      if (Number.isNaN(move)) continue;
      paired++;
      moved += move;
    }
    count[cell] = n;
    sum[cell] = total;
    highest[cell] = high;
    lowest[cell] = low;
    pairs[cell] = paired;
    moves[cell] = moved;
    interior[cell] = within;
    if (cell % 12 === 11) previous = steps === 12 ? previous : Number.NaN;
  }
  return { count, sum, highest, lowest, pairs, moves, interior };
}

function absentSteps(counts: Float64Array, years: number, seen: Uint8Array): number[] {
  const steps = seen.length;
  const { starts } = seasonsOf(steps, 12);
  const absent = new Array<number>(steps).fill(0);
  for (let month = 0; month < 12; month++) {
    const observed = new Set<number>();
    for (let cell = month; cell < counts.length; cell += 12)
      if (counts[cell] > 0) observed.add(Math.floor(cell / 12) % years);
    if (observed.size < Math.min(FEWEST_YEARS, years / 2)) absent.fill(1, starts[month], starts[month + 1]);
  }
  for (let step = 0, unseen = 0; step < 2 * steps && steps > 12; step++) {
    unseen = seen[step % steps] ? 0 : unseen + 1;
    if (unseen >= LONGEST_BRIDGE)
      for (let back = 0; back < LONGEST_BRIDGE; back++) absent[(step - back) % steps] = 1;
  }
  return absent;
}

/** `interior` is the least and the greatest value that is not on a bound. */
export function recordOf(
  values: ArrayLike<number>,
  { yearRange, stepsPerYear: steps }: { yearRange: YearRange; stepsPerYear: StepsPerYear },
  interior: readonly number[] = [-Infinity, Infinity],
): ModelRecord {
  const years = yearRange[1] - yearRange[0] + 1;
  const seen = new Uint8Array(steps);
  const sums = sumMonths(values, steps, interior, seen);
  const runYears = sums.count.length / 12;
  const months = [...new Array(12).keys()];
  const seasons = [
    months,
    ...[0, 1, 2, 3].map((season) => months.filter((month) => Math.floor(((month + 1) % 12) / 3) === season)),
  ];
  const over = (cells: Float64Array, season: number, join?: typeof Math.max): Float64Array => {
    const [own, joined] = [seasons[season], new Float64Array(runYears)];
    for (let runYear = 0; runYear < runYears; runYear++) {
      let value = cells[12 * runYear + own[0]];
      for (let k = 1; k < own.length; k++)
        value = join ? join(value, cells[12 * runYear + own[k]]) : value + cells[12 * runYear + own[k]];
      joined[runYear] = value;
    }
    return joined;
  };
  const counts = seasons.map((_, season) => over(sums.count, season));
  const ratio = (above: Float64Array, below: Float64Array): Float64Array =>
    above.map((value, i) => value / below[i]);

  const statistics = new Array<number | null>(years * STATISTICS.length).fill(null);
  /** Averages over the runs in which a season is complete, or over all. */
  const store = (name: Statistic, byRunYear: Float64Array, season?: number): void => {
    const least = season === undefined ? 0 : COMPLETE * counts[season].reduce((a, b) => Math.max(a, b));
    const column = STATISTICS.indexOf(name);
    for (let t = 0; t < years; t++) {
      let sum = 0;
      let runs = 0;
      for (let i = t; i < runYears; i += years) {
        if (counts[season ?? 0][i] < least || !Number.isFinite(byRunYear[i])) continue;
        sum += byRunYear[i];
        runs++;
      }
      if (Number.isFinite(Math.fround(sum / runs)))
        statistics[t * STATISTICS.length + column] = Math.fround(sum / runs);
    }
  };
  for (const season of seasons.keys())
    store(STATISTICS[season], ratio(over(sums.sum, season), counts[season]), season);
  store("highest", over(sums.highest, 0, Math.max), 0);
  store("lowest", over(sums.lowest, 0, Math.min), 0);
  store("variability", ratio(over(sums.moves, 0), over(sums.pairs, 0)), 0);
  store("interior", ratio(over(sums.interior, 0), counts[0]), 0);
  store(
    "present",
    counts[0].map((count) => count / steps),
  );
  return { statistics, absentSteps: absentSteps(sums.count, years, seen) };
}

/** One statistic in every year of the fit. It is NaN in a year that lacks it. */
export function yearly({ statistics }: ModelRecord, name: Statistic): Float64Array {
  const column = STATISTICS.indexOf(name);
  const series = new Float64Array(statistics.length / STATISTICS.length);
  for (let t = 0; t < series.length; t++)
    series[t] = statistics[t * STATISTICS.length + column] ?? Number.NaN;
  return series;
}
