/** A difference in level counts if it is this many standard errors, over at least this many years. */
const STANDARD_ERRORS = 6;
const FEWEST_YEARS = 5;
/** The shift of the pooled mean that matters, as a share of the spread of single values. */
const MATERIAL = 0.1;

function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function deviation(values: readonly number[]): number {
  const centre = mean(values);
  return Math.sqrt(values.reduce((sum, value) => sum + (value - centre) ** 2, 0) / (values.length - 1));
}

/** How far one run lies above another, in spreads of single values; 0 unless that is beyond doubt. */
function levelAbove(run: readonly Float64Array[], reference: readonly Float64Array[]): number {
  const years = run
    .map((values, y) => Array.from(values, (value, i) => value - reference[y][i]).filter(Number.isFinite))
    .filter((differences) => differences.length > 0);
  // Days are not independent, so the error is judged from the means of years.
  const means = years.map(mean);
  const certain = Math.abs(mean(means)) > (STANDARD_ERRORS * deviation(means)) / Math.sqrt(means.length);
  const spread = Math.max(deviation(years.flat()) / Math.SQRT2, 1e-9 * Math.abs(mean(means)));
  return years.length >= FEWEST_YEARS && certain ? mean(means) / spread : 0;
}

/**
 * Whether runs that are named alike differ so much in level that the mean of those present changes with the years.
 * `samples` and `coverage` are indexed `[run][year]`, and a year's samples are of the same dates and cells in each run.
 */
export function levelsShift(samples: readonly Float64Array[][], coverage: readonly boolean[][]): boolean {
  const lengths = coverage.map((own) => own.filter(Boolean).length);
  const reference = samples[lengths.indexOf(Math.max(...lengths))];
  const levels = samples.map((run) => levelAbove(run, reference));
  const pooled = coverage[0]
    .map((_, y) => mean(levels.filter((_, r) => coverage[r][y])))
    .filter(Number.isFinite);
  return Math.max(...pooled) - Math.min(...pooled) > MATERIAL;
}
