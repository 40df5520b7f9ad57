// The checks of a fit, and of a projection, against the model's own values.
import type { AdaptiveModel } from "../adaptive/types.js";
import type { Projection } from "../projecting/types.js";
import type { SurfaceModel, Variable } from "../types.js";
import { absentOnSurfaces, type Gap, gapsOf } from "./coverage.js";
import { COMPLETE, STATISTICS, yearly } from "./record.js";
import { findStep, type StepChange } from "./step-change.js";

/** What a model's own values show to be wrong with them, or to be absent. */
export interface RecordCheck {
  readonly step: StepChange | null;
  readonly gaps: Gap[];
  /** The days of the year, or the months, counted from 1, on which the surfaces are missing. */
  readonly absent: number[];
}

/** The model's own change in one statistic, beside the one that a projection gave the observations. */
export interface ChangeCheck {
  /** The mean of the year or of a season, or the mean of each year's highest or lowest value. */
  readonly statistic: "year" | "DJF" | "MAM" | "JJA" | "SON" | "highest" | "lowest";
  /** Whether the changes are shares, such as 0.1 for a tenth more. Otherwise they are in the units of the observations. */
  readonly relative: boolean;
  readonly model: number;
  /** The standard error that the model's weather gives its change. */
  readonly standardError: number;
  readonly projected: number;
  /** Whether the two differ by more than the noise, and by enough to matter. */
  readonly disagrees: boolean;
}

/** Changes disagree beyond this many standard errors, plus a share of the model's change, plus a share of the mean or of a day's move. */
const TOLERATED = { errors: 3, ofChange: 0.15, ofLevel: 0.03 } as const;
/** A season with less than this share of the year's mean is too dry for its relative change to matter. */
const SLIGHT = 0.1;

/** Looks for a step, and for gaps, in the values that a fit was made from. It gives null for a fit that has no record. */
export function checkRecord(fit: SurfaceModel | AdaptiveModel): RecordCheck | null {
  if (!fit.record) return null;
  const lacking = absentOnSurfaces(fit);
  const absent = lacking.includes(true) ? lacking.flatMap((lacks, step) => (lacks ? step + 1 : [])) : [];
  return { step: findStep(fit.record, fit.yearRange), gaps: gapsOf(fit), absent };
}

function meanOf(values: ArrayLike<number>): { mean: number; count: number } {
  let sum = 0;
  let count = 0;
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) continue;
    sum += values[i];
    count++;
  }
  return { mean: sum / count, count };
}

/** The first seven statistics of a record, over all the days on which both series have a value. */
function statisticsOf(
  { year, month }: Moved["dates"],
  values: ArrayLike<number>,
  other: ArrayLike<number>,
): number[] {
  const [sums, counts] = [0, 1].map(() => new Float64Array(5));
  const years: { count: number; highest: number; lowest: number }[] = [];
  for (let i = 0; i < values.length;) {
    if (i === 0 || year[i] !== year[i - 1]) years.push({ count: 0, highest: -Infinity, lowest: Infinity });
    const own = years[years.length - 1];
    let { highest, lowest } = own;
    let sum = 0;
    let count = 0;
    const first = i;
    for (; i < values.length && month[i] === month[first] && year[i] === year[first]; i++) {
      const value = values[i];
      if (Number.isNaN(value + other[i])) continue;
      sum += value;
      count++;
      if (value > highest) highest = value;
      if (value < lowest) lowest = value;
    }
    for (const season of [0, 1 + Math.floor((month[first] % 12) / 3)]) {
      sums[season] += sum;
      counts[season] += count;
    }
    years[years.length - 1] = { count: own.count + count, highest, lowest };
  }
  const fullest = Math.max(...years.map(({ count }) => count));
  const complete = years.filter(({ count }) => count >= COMPLETE * fullest);
  return [
    ...sums.map((sum, season) => sum / counts[season]),
    ...(["highest", "lowest"] as const).map((name) => meanOf(complete.map((own) => own[name])).mean),
  ];
}

type Moved = Pick<Projection, "baseYears" | "years"> & {
  dates: Record<"year" | "month", ArrayLike<number>>;
  values: ArrayLike<number>;
  sourceValues: ArrayLike<number>;
};

/**
 * Sets the model's raw change between the two periods beside the projected one: for the mean of the year and of each
 * season, and for the yearly extremes. It leaves out those that either lacks, and so all for a fit without a record.
 *
 * @param unitScale One unit of the model in the units of the observations.
 */
export function checkChange(
  fit: SurfaceModel | AdaptiveModel,
  projection: Moved,
  unitScale: number = 1,
): ChangeCheck[] {
  const { record, yearRange } = fit;
  if (!record) return [];
  const { kind } = (fit as { variable?: Variable }).variable ?? { kind: "continuous" };
  const relative = kind === "zeros" || kind === "positive";
  const { dates, values, sourceValues, baseYears, years } = projection;
  const [seen, moved] = [
    statisticsOf(dates, sourceValues, values),
    statisticsOf(dates, values, sourceValues),
  ];
  const over = (series: Float64Array, period: readonly number[]): ReturnType<typeof meanOf> =>
    meanOf(period.map((year) => series[year - yearRange[0]]));
  const level = relative ? 1 : unitScale * (meanOf(yearly(record, "variability")).mean || 0);

  return (STATISTICS.slice(0, relative ? 6 : 7) as ChangeCheck["statistic"][]).flatMap((statistic, k) => {
    const series = yearly(record, statistic);
    const [before, after] = [over(series, baseYears), over(series, years)];
    // The differences between successive years hold the weather, and hardly any of the trend.
    const present = series.filter(Number.isFinite);
    const variance = meanOf(present.subarray(1).map((value, t) => (value - present[t]) ** 2 / 2)).mean;
    const error = Math.sqrt(variance / before.count + variance / after.count);
    const [model, standardError, projected] = relative
      ? [
          after.mean / before.mean - 1,
          (error / before.mean) * Math.max(after.mean / before.mean, 1),
          moved[k] / seen[k] - 1,
        ]
      : [unitScale * (after.mean - before.mean), unitScale * error, moved[k] - seen[k]];
    if (!Number.isFinite(model + standardError + projected)) return [];
    const slight =
      relative &&
      (seen[k] < SLIGHT * seen[0] || before.mean < SLIGHT * over(yearly(record, "year"), baseYears).mean);
    const tolerated =
      TOLERATED.errors * standardError + TOLERATED.ofChange * Math.abs(model) + TOLERATED.ofLevel * level;
    return {
      statistic,
      relative,
      model,
      standardError,
      projected,
      disagrees: !slight && Math.abs(projected - model) > tolerated,
    };
  });
}
