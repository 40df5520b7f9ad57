import { NetcdfError } from "../errors.js";
import type { Meaning } from "../quantities/identify.js";

export type Frequency = "daily" | "monthly";
export type Spacing = Frequency | "annual";

/** The days between successive times, in order of time. */
function spacings(days: Float64Array): Float64Array {
  let ordered = true;
  for (let i = 1; i < days.length && ordered; i++) ordered = days[i] >= days[i - 1];
  const sorted = ordered ? days : days.filter((day) => !Number.isNaN(day)).sort();
  const gaps = new Float64Array(Math.max(0, sorted.length - 1));
  for (let i = 0; i < gaps.length; i++) gaps[i] = sorted[i + 1] - sorted[i];
  return gaps;
}

/** Whether there is about one time a year. Annual maxima may be dated by the days on which they fell. */
export function isAnnual(days: Float64Array): boolean {
  const gaps = spacings(days).filter((gap) => gap > 0);
  return (gaps.sort()[gaps.length >> 1] ?? 0) >= 250;
}

/** How to make daily values of shorter steps. Amounts add up, where states and rates are averaged. */
function makeDaily(meaning: Meaning | null): string {
  const how = (step: string): string =>
    `cdo day${step} IN.nc OUT.nc, or xarray's resample(time='1D').${step}()`;
  if (meaning?.statistic === "maximum" || meaning?.statistic === "minimum")
    return `${how(meaning.statistic.slice(0, 3))}.`;
  if (meaning?.measure === "amount")
    return `${how("sum")}. That is right if each value is the amount of its own step. ERA5-Land's run on from 00 UTC, so take its value at the end of each day.`;
  if (meaning?.measure === "rate") return `${how("mean")}.`;
  return `${how("mean")}. For the extremes use daymax or daymin${meaning ? "" : ", and for amounts daysum"}.`;
}

/**
 * Tells daily from monthly data by the spacing of their times, which may have any number of gaps, or else by the
 * `width` of their bounds. Null if there is only one time to go by. Any other frequency is refused.
 */
export function findFrequency(
  path: string,
  days: Float64Array,
  width: number | null,
  meaning: Meaning | null = null,
): Frequency | null {
  const found = spacings(days);
  const gaps = found.length === 0 && width !== null ? Float64Array.of(width) : found;
  let [same, hours, daily, weeks, monthly] = [0, 0, 0, 0, 0];
  for (let i = 0; i < gaps.length; i++) {
    const gap = gaps[i];
    if (gap === 0) same++;
    else if (gap < 0.75) hours++;
    else if (gap <= 1.5) daily++;
    else if (gap < 20) weeks++;
    else if (gap <= 32) monthly++;
  }
  const distinct = gaps.length - same;
  if (distinct === 0) return null;
  if (hours < distinct / 4) {
    if (daily >= distinct / 10) return "daily";
    if (monthly >= distinct / 10 && daily + weeks < distinct / 10) return "monthly";
  }

  const positive = gaps.filter((gap) => gap > 0).sort();
  const usual = positive[Math.floor((hours >= distinct / 4 ? hours : positive.length) / 2)];
  const every = usual < 1 ? `${Number((24 * usual).toPrecision(2))} h` : `${Math.round(usual)} days`;
  const fix = usual < 1 ? ` Make it daily first, as with: ${makeDaily(meaning)}` : "";
  throw new NetcdfError(
    "unsupported-frequency",
    `${path} has a value every ${every}, but only daily and monthly data can be read.${fix}`,
    {
      file: path,
      days: usual,
    },
  );
}
