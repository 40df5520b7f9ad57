// Each model at each place gives one answer. The page never averages them into its headline: it gives their range.
import type { Banded, LocationData, PageData, ReportData } from "./report-data.js";
import { type Measure, measureOf, signed, withUnit } from "./wording.js";

export interface Answer {
  data: ReportData;
  location: LocationData;
}

/** One answer's change in one measure and season. Season 0 is the whole year. */
export interface Change extends Answer, Banded<number> {
  season: number;
}

/** The parts that answer the same question: one variable under one scenario. */
export function ensemblesOf({ parts }: PageData): ReportData[][] {
  const key = ({ variable, source, units, kind, monthly, periods, warming }: ReportData): string =>
    JSON.stringify([
      variable,
      source.scenarios,
      units,
      kind,
      monthly,
      periods.base,
      warming ?? periods.future,
    ]);
  return [...new Set(parts.map(key))].map((own) => parts.filter((part) => key(part) === own));
}

/** The answers at every location, or at those with one label. Where there are observed ones, only those count. */
export function answersOf(parts: readonly ReportData[], label?: string): Answer[] {
  const all = parts.flatMap((data) =>
    data.locations
      .filter((location) => (label ?? location.label) === location.label)
      .map((location) => ({ data, location })),
  );
  const observed = all.filter(({ location }) => location.observed);
  return observed.length > 0 ? observed : all;
}

export function measureIn({ data, location }: Answer, measure: number): Measure {
  return measureOf(data, measure, location);
}

/** In increasing order. */
export function changesOf(
  answers: readonly Answer[],
  measure: number,
  seasons: readonly number[] = [0],
): Change[] {
  const changes = answers.flatMap((answer) =>
    seasons.map((season) => {
      const { value, lower, upper } = answer.location.measures;
      return {
        ...answer,
        season,
        value: value[season][measure],
        lower: lower?.[season][measure],
        upper: upper?.[season][measure],
      };
    }),
  );
  return changes.filter(({ value }) => !Number.isNaN(value)).sort((a, b) => a.value - b.value);
}

export function endsOf<T>(sorted: readonly T[]): [least: T, most: T] {
  return [sorted[0], sorted[sorted.length - 1]];
}

export function medianOf(sorted: readonly number[]): number {
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.ceil((sorted.length - 1) / 2)]) / 2;
}

/** Whether its interval includes no change. Without an interval, that is unknown, and this is false. */
export function isNoise({ lower, upper }: Banded<number>): boolean {
  return lower !== undefined && upper !== undefined && !(lower > 0 || upper < 0);
}

/** The size that sets the decimals of a range. Percentages of 10 or more have none. */
export function scaleOf(least: number, most: number, units: string | null): number {
  const size = Math.max(-least, most);
  return units === "%" && size >= 10 ? 100 : size;
}

/** Such as "+4.6 to +5.3", with one more figure if the ends would look alike or like zero; or null. */
export function intervalText({ lower, upper }: Banded<number>, scale: number): string | null {
  if (lower === undefined || upper === undefined) return null;
  const [from, to, zero] = [lower, upper, 0].map((end) => signed(end, scale));
  const finer = lower !== upper && (from === to || from === zero || to === zero);
  return [lower, upper].map((end) => signed(end, finer ? scale / 10 : scale)).join(" to ");
}

/** Such as "+1.2 to +3.4 °C". */
export function rangeText(
  least: number,
  most: number,
  units: string | null,
  scale: number = scaleOf(least, most, units),
): string {
  const [from, to] = [least, most].map((value) => signed(value, scale));
  return withUnit(from === to ? from : `${from} to ${to}`, units);
}

export function modelName({ source, name }: ReportData): string {
  return source.models.length === 1 ? source.models[0] : name;
}
