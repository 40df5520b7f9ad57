import { MONTH_OF_DAY, modelYears, quantileOf, type Task } from "./task.js";

const HALF_WINDOW = 15;

/** Adds the model's change in each month's mean. */
export function meanShift(task: Task): Float64Array {
  const [before, after] = task.modelPeriods.map((years) => {
    const sums = new Float64Array(12);
    const counts = new Float64Array(12);
    modelYears(task, years).forEach((value, i) => {
      sums[MONTH_OF_DAY[i % 365]] += value;
      counts[MONTH_OF_DAY[i % 365]]++;
    });
    return sums.map((sum, month) => sum / counts[month]);
  });
  return task.observed.map(
    (value, i) => value + after[MONTH_OF_DAY[i % 365]] - before[MONTH_OF_DAY[i % 365]],
  );
}

/**
 * Empirical quantile delta mapping, additive. An observation's level is its mid-rank among the observations
 * within 15 days of its day of the year. It gains the change in the model's empirical quantile at that level,
 * in the same window, with the runs pooled.
 */
export function quantileDeltaMapping(task: Task): Float64Array {
  const { observed } = task;
  const windows = [observed, ...task.modelPeriods.map((years) => modelYears(task, years))].map(sortedWindows);
  const projected = new Float64Array(observed.length);
  for (let day = 0; day < 365; day++) {
    const [seen, before, after] = windows.map((window) => window.next().value as Float64Array);
    for (let i = day; i < observed.length; i += 365) {
      const level = (seen.indexOf(observed[i]) + seen.lastIndexOf(observed[i]) + 1) / (2 * seen.length);
      projected[i] = observed[i] + quantileOf(after, level) - quantileOf(before, level);
    }
  }
  return projected;
}

/** The sorted values of the window about each day of the year in turn. Each is lent until the next. */
function* sortedWindows(values: Float64Array): Generator<Float64Array> {
  const years = values.length / 365;
  const days = Array.from({ length: 365 }, (_, day) =>
    new Float64Array(years).map((_, year) => values[year * 365 + day]).sort(),
  );
  const dayAt = (day: number): Float64Array => days[(day + 365) % 365];
  let window = new Float64Array((2 * HALF_WINDOW + 1) * years);
  let next = window.slice();
  for (let k = 0; k <= 2 * HALF_WINDOW; k++) window.set(dayAt(k - HALF_WINDOW), k * years);
  window.sort();
  for (let day = 0; day < 365; day++) {
    yield window;
    slide(window, dayAt(day - HALF_WINDOW), dayAt(day + HALF_WINDOW + 1), next);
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
