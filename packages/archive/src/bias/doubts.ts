// The reasons to doubt a projection at one location, in words, and how those of many locations are told.
import { fromDayNumber } from "@tauline/calendar";
import type { Location } from "@tauline/netcdf";
import { distanceKm } from "@tauline/netcdf/internal/places/location";
import { type ChangeCheck, checkRecord, type RecordCheck } from "@tauline/projection";
import type { Surfaces } from "../fit/fit-format.js";
import { variableOf } from "../fit/methods.js";
import { listSome, plural } from "../wording.js";
import { type Bias, MONTHS } from "./find-bias.js";

/** What was found at one location. Each is a clause that `describeDoubts` puts in a sentence. */
export type Doubts = Partial<Record<"bias" | "seasons" | "step" | "change", string>>;

const MOST_DESCRIBED = 3;
/** Places further apart than this, in km, cannot share a model's cell. */
const DISTANT = 500;

/** For each kind, the sentence of one location, and how that of the others starts. */
const WORDING: Record<
  keyof Doubts,
  [(variable: string, label: string, clause: string) => string, (variable: string) => string]
> = {
  bias: [
    (variable, label, clause) =>
      `The model's cell probably does not represent ${label || "this place"}: for ${variable} in the base years, ${clause}. Its change may not hold there either.`,
    (variable) => `The bias in ${variable} is also that large`,
  ],
  seasons: [
    (variable, label, clause) =>
      `The model's seasons of ${variable} are reversed${at(label)}: ${clause}. Each day takes the model's change for that date, which there belongs to another kind of weather. Prefer another model.`,
    (variable) => `The seasons of ${variable} are also reversed`,
  ],
  step: [
    (variable, label, clause) =>
      `The model's ${variable} has a step${at(label)}: ${clause}. If two models or versions were joined there, their difference is taken for a change of climate. Give the files of one model, or fit only the years on one side.`,
    (variable) => `The model's ${variable} also has a step`,
  ],
  change: [
    (variable, label, clause) =>
      `The projection of ${variable}${at(label)} disagrees with the model's own change, beyond the noise: ${clause}. That happens where the model's climate is unlike the observed one, or its change is too sudden for the fit. Do not rely on that figure.`,
    (variable) => `The projection of ${variable} also disagrees with the model`,
  ],
};

const at = (label: string): string => label && ` at ${label}`;

/** The statistics of a model's record, as the subject of a sentence. */
export const STATISTIC_NAMES: Record<NonNullable<RecordCheck["step"]>["statistic"], string> = {
  year: "yearly mean",
  DJF: "Dec–Feb mean",
  MAM: "Mar–May mean",
  JJA: "Jun–Aug mean",
  SON: "Sep–Nov mean",
  highest: "yearly high",
  lowest: "yearly low",
  variability: "mean difference between successive values",
  interior: "share of values that are off its bounds",
  present: "share of values present",
};

function describeStep(
  { year, statistic, before, after }: NonNullable<RecordCheck["step"]>,
  rain: boolean,
): string {
  const decimals = Math.min(Math.max(1 - Math.floor(Math.log10(Math.abs(after - before))), 0), 20);
  return `in ${year} its ${rain && statistic === "interior" ? "wet share" : STATISTIC_NAMES[statistic]} jumps from ${before.toFixed(decimals)} to ${after.toFixed(decimals)}`;
}

function describeChange(
  { statistic, relative, model, standardError, projected }: ChangeCheck,
  units: string | null,
): string {
  const size = (value: number): string =>
    relative ? `${Math.round(100 * value)}%` : `${Number(value.toPrecision(2))} ${units ?? ""}`.trim();
  const signed = (value: number): string => `${value > 0 ? "+" : ""}${size(value)}`;
  return `the ${STATISTIC_NAMES[statistic]} changes by ${signed(projected)}, and the model's by ${signed(model)} (standard error ${size(standardError)})`;
}

/** The doubts about a fit, and about its projection if there is one. `units` are those of `changes`. */
export function findDoubts(
  fit: Surfaces,
  bias?: Bias | null,
  changes: readonly ChangeCheck[] = [],
  units: string | null = null,
  record: RecordCheck | null = checkRecord(fit),
): Doubts {
  const step = record?.step;
  const disagreeing = changes.filter(({ disagrees }) => disagrees);
  return {
    ...(bias?.large && { bias: bias.text }),
    ...(bias?.reversed && { seasons: bias.reversed }),
    ...(step && { step: describeStep(step, variableOf(fit).kind === "zeros") }),
    ...(disagreeing.length > 0 && {
      change: disagreeing.map((change) => describeChange(change, units)).join("; "),
    }),
  };
}

/** Words the doubts of all the locations that were checked. A label is empty for a lone series. A step is told by the model's own label. */
export function describeDoubts(
  variable: string,
  checked: readonly { label: string; modelLabel?: string; doubts: Doubts }[],
): string[] {
  return Object.entries(WORDING).flatMap(([kind, [one, others]]) => {
    const found: { label: string; clause: string }[] = [];
    const told = new Set<string>();
    for (const { doubts, modelLabel, label: own } of checked) {
      const [label, clause] = [
        (kind === "step" ? modelLabel : undefined) ?? own,
        doubts[kind as keyof Doubts],
      ];
      if (clause && !told.has(label + clause)) found.push({ label, clause });
      told.add(label + clause);
    }
    const rest = found.slice(MOST_DESCRIBED).map(({ label }) => label);
    return [
      ...found.slice(0, MOST_DESCRIBED).map(({ label, clause }) => one(variable, label, clause)),
      ...(rest.length > 0
        ? [
            `${others(variable)} at ${rest.length} more of the ${plural(checked.length, "location")} checked: ${listSome(rest)}.`,
          ]
        : []),
    ];
  });
}

/** A number by which equal series are known. It is 0 for one with so few distinct values that a true twin is likely, as in a desert. */
export function seriesDigest(values: ArrayLike<number | null> = []): number {
  const distinct = new Set<number>();
  let digest = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i] ?? Number.NaN;
    if (Number.isNaN(value)) continue;
    digest += value * Math.sqrt(i + 2);
    if (distinct.size < 30) distinct.add(value);
  }
  return distinct.size < 30 ? 0 : digest;
}

/** Warns if distant places have one and the same series, as when a file was put together wrongly. `subject` names the series. */
export function describeTwins(
  subject: string,
  places: Iterable<readonly [digest: number, place: Location]>,
): string[] {
  const firsts = new Map<number, Location>();
  const pairs = new Set<string>();
  for (const [digest, place] of places) {
    const first = firsts.get(digest) ?? place;
    if (digest === 0 || place.lat === null || place.lon === null) continue;
    firsts.set(digest, first);
    const km = distanceKm(first.lat as number, first.lon as number, place.lat, place.lon);
    if (km > DISTANT)
      pairs.add(`${first.label} and ${place.label} (${plural(Math.round(km), "km", "km")} apart)`);
  }
  if (pairs.size === 0) return [];
  return [
    `${subject} is the same series at ${listSome([...pairs], MOST_DESCRIBED)}, so it is not that of both places. Check how the file was made.`,
  ];
}

/** Says which years and seasons a model lacks, and so has no results for. */
export function describeAbsences({ gaps, absent }: RecordCheck, monthly: boolean): string[] {
  const date = (step: number): string => {
    const { month, day } = fromDayNumber(step - 1, "noleap");
    return monthly ? MONTHS[step - 1] : `${day} ${MONTHS[month - 1]}`;
  };
  const [steps, lacks] = [monthly ? 12 : 365, new Set(absent)];
  const next = (step: number): number => (step % steps) + 1;
  const seasons = absent
    .filter((step) => !lacks.has(next(step)))
    .map((last) => {
      let end = next(last);
      while (!lacks.has(next(end))) end = next(end);
      return `${date(next(last))} to ${date(end)}`;
    });
  return [
    ...(seasons.length > 0
      ? [`The model covers only ${seasons.join(" and ")}, so results are missing in the rest of the year.`]
      : []),
    ...gaps.map(
      ({ years, unknown }) =>
        `The model has no values in ${years.join("-")}, so there are no results for ${unknown.join("-")}.`,
    ),
  ];
}
