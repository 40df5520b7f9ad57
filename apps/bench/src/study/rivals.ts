import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";
import { MONTH_OF_DAY, modelYears, quantileOf, type Task } from "./task.js";

/** Amounts under this are replaced by random ones before ranking, and results under twice this are dry. In mm. */
const TRACE = 0.025;
/** Where the base quantile is under this many mm, the ratio is at most 2. */
const LIGHT = 0.5;

/** The model's mean for each month, in the base and in the future period. */
function monthlyMeans(task: Task): Float64Array[] {
  return task.modelPeriods.map((years) => {
    const sums = new Float64Array(12);
    const counts = new Float64Array(12);
    modelYears(task, years).forEach((value, i) => {
      sums[MONTH_OF_DAY[i % 365]] += value;
      counts[MONTH_OF_DAY[i % 365]]++;
    });
    return sums.map((sum, month) => sum / counts[month]);
  });
}

/** Adds the model's change in each month's mean. */
export function meanShift(task: Task): Float64Array {
  const [before, after] = monthlyMeans(task);
  return task.observed.map(
    (value, i) => value + after[MONTH_OF_DAY[i % 365]] - before[MONTH_OF_DAY[i % 365]],
  );
}

/** Multiplies by the ratio of the model's means for each month. */
export function meanRatio(task: Task): Float64Array {
  const [before, after] = monthlyMeans(task);
  return task.observed.map(
    (value, i) => (value * after[MONTH_OF_DAY[i % 365]]) / before[MONTH_OF_DAY[i % 365]],
  );
}

/**
 * Empirical quantile delta mapping, additive. An observation's level is its mid-rank among the observations in a
 * window of `days` about its day of the year. It gains the change in the model's empirical quantile at that level,
 * in the same window, with the runs pooled.
 */
export function quantileDeltaMapping(task: Task, days: number = 31): Float64Array {
  const samples = [task.observed, ...task.modelPeriods.map((years) => modelYears(task, years))];
  return mapQuantiles(samples, days, (value, before, after) => value + after - before);
}

/** The same for precipitation in mm: dry days get random traces, and the change is a ratio. */
export function rainDeltaMapping(task: Task, days: number = 31): Float64Array {
  const random = mersenne(1);
  const samples = [task.observed, ...task.modelPeriods.map((years) => modelYears(task, years))].map(
    (sample) => sample.map((value) => (value < TRACE ? TRACE * (1 - uniformFloat64(random)) : value)),
  );
  return mapQuantiles(samples, days, (value, before, after) => {
    const moved = value * Math.min(after / before, before < LIGHT ? 2 : Infinity);
    return moved < 2 * TRACE ? 0 : moved;
  });
}

/** `samples` are the observations, and the model in the base and the future period. */
function mapQuantiles(
  samples: Float64Array[],
  days: number,
  move: (value: number, before: number, after: number) => number,
): Float64Array {
  const [observed] = samples;
  const windows = samples.map((sample) => sortedWindows(sample, days >> 1));
  const projected = new Float64Array(observed.length);
  for (let day = 0; day < 365; day++) {
    const [seen, before, after] = windows.map((window) => window.next().value as Float64Array);
    for (let i = day; i < observed.length; i += 365) {
      const level = midRank(seen, observed[i]) / seen.length;
      projected[i] = move(observed[i], quantileOf(before, level), quantileOf(after, level));
    }
  }
  return projected;
}

function midRank(sorted: Float64Array, value: number): number {
  let below = 0;
  for (let above = sorted.length; below < above;) {
    const middle = (below + above) >> 1;
    if (sorted[middle] < value) below = middle + 1;
    else above = middle;
  }
  let end = below;
  while (sorted[end] === value) end++;
  return (below + end) / 2;
}

/** The sorted values of the window about each day of the year in turn. Each is lent until the next. */
function* sortedWindows(values: Float64Array, half: number): Generator<Float64Array> {
  const years = values.length / 365;
  const days = Array.from({ length: 365 }, (_, day) =>
    new Float64Array(years).map((_, year) => values[year * 365 + day]).sort(),
  );
  const dayAt = (day: number): Float64Array => days[(day + 365) % 365];
  let window = new Float64Array((2 * half + 1) * years);
  let next = window.slice();
  for (let k = 0; k <= 2 * half; k++) window.set(dayAt(k - half), k * years);
  window.sort();
  for (let day = 0; day < 365; day++) {
    yield window;
    slide(window, dayAt(day - half), dayAt(day + half + 1), next);
    [window, next] = [next, window];
  }
}

/** Merges `entering` into `window` and takes `leaving` out. All are sorted. */
function slide(window: Float64Array, leaving: Float64Array, entering: Float64Array, out: Float64Array): void {
  let left = 0;
  let entered = 0;
  let size = 0;
  for (let i = 0; i < window.length; i++) {
    if (left < leaving.length && window[i] === leaving[left]) left++;
    else {
      while (entered < entering.length && entering[entered] < window[i]) out[size++] = entering[entered++];
      out[size++] = window[i];
    }
  }
  out.set(entering.subarray(entered), size);
}
