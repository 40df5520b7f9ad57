// The years and the seasons that a model's values say nothing about. A fit gives no number there.

import type { FlatMatrix } from "@tauline/quantreg";
import { ProjectionError } from "../errors.js";
import { nearestStep, surfaceSteps } from "../seasonal-axis.js";
import type { Interval } from "../surface-types.js";
import type { ModelRecord, StepsPerYear, YearRange } from "../types.js";
import { yearly } from "./record.js";

/** The trend is continued beyond the years that have values for at most this many years. */
export const LONGEST_EXTRAPOLATION = 10;

/** Any fit. One that was stored without its record is taken to cover everything. */
export interface Recorded {
  readonly yearRange: YearRange;
  readonly stepsPerYear: StepsPerYear;
  readonly record?: ModelRecord;
}

/** Years that have no values, and those of them that are too far from any that have. */
export interface Gap {
  readonly years: YearRange;
  readonly unknown: YearRange;
}

export function gapsOf({ record, yearRange: [first, last] }: Recorded): Gap[] {
  const shares = record && yearly(record, "present");
  if (!shares || shares.every((share) => share > 0)) return [];
  const present = [...shares].flatMap((share, t) => (share > 0 ? first + t : []));
  return (present.length > 0 ? [-Infinity, ...present] : []).flatMap((before, k) => {
    const after = present[k] ?? Infinity;
    const within = (margin: number): YearRange => [
      Math.max(before + margin, first),
      Math.min(after - margin, last),
    ];
    const unknown = within(LONGEST_EXTRAPOLATION + 1);
    return unknown[0] <= unknown[1] ? { years: within(1), unknown } : [];
  });
}

const lies = (year: number, [first, last]: YearRange): boolean => year >= first && year <= last;

/** Refuses years that lie in a gap of the model's record. */
export function checkRecorded(fit: Recorded, years: readonly number[]): void {
  for (const gap of gapsOf(fit)) {
    if (!years.some((year) => lies(year, gap.unknown))) continue;
    throw new ProjectionError(
      "too-few-years",
      `The model has no values in ${gap.years.join("-")}, so its climate in ${gap.unknown.join("-")} would be a guess. Choose years outside those, or fit files that fill the gap.`,
      { gap: gap.years },
    );
  }
}

/** For each step of the surfaces, whether the model lacks that time of year. */
export function absentOnSurfaces({ record, stepsPerYear }: Recorded): boolean[] {
  const steps = surfaceSteps(stepsPerYear);
  const absent = new Array<boolean>(steps).fill(false);
  if (!record?.absentSteps.includes(1)) return absent;
  return absent.map((_, step) => record.absentSteps[nearestStep(step, steps, stepsPerYear)] === 1);
}

/** Makes missing every row that the record does not cover. Rows go through the steps of each of `years`, or of one mean year. */
export function blankUnrecorded(
  fit: Recorded,
  years: readonly number[] | null,
  parts: readonly (FlatMatrix | Interval | null | undefined)[],
): void {
  const absent = absentOnSurfaces(fit);
  const gaps = gapsOf(fit);
  const unknown = (years ?? []).map((year) => gaps.some((gap) => lies(year, gap.unknown)));
  if (!absent.includes(true) && !unknown.includes(true)) return;
  for (const { rows, columns, data } of parts.flatMap((part) =>
    !part ? [] : "data" in part ? part : [part.lower, part.upper],
  )) {
    for (let row = 0; row < rows; row++)
      if (absent[row % absent.length] || unknown[Math.floor(row / absent.length)])
        data.fill(Number.NaN, row * columns, (row + 1) * columns);
  }
}
