// What a fit and a projection note at each location, so as to warn of all locations together.
import type { FitFile, StoredFit } from "@tauline/archive";
import {
  type Bias,
  compareClimates,
  conversionTo,
  type Doubts,
  describeAbsences,
  describeDoubts,
  describeTwins,
  findDoubts,
  judgeBias,
  listSome,
  type ProjectionHeader,
  type Surfaces,
  seriesDigest,
  variableOf,
} from "@tauline/archive/internal";
import { countCells, type Layout, type Location, locationAt, type UnitConversion } from "@tauline/netcdf";
import { type ChangeCheck, checkChange, checkRecord } from "@tauline/projection";
import type { Finished } from "../runner/analysis.js";
import type { Voice } from "../runner/survey.js";

/** A location that was not checked has none of these. */
export interface RecordRemarks {
  doubts?: Doubts;
  absences?: string[];
  /** The digest of the model's series, and the model's place if that is not the location's own. */
  digest?: number;
  place?: Location;
  modelLabel?: string;
}

/** A lone series is named only if it has a name, and not just a number. */
export function labelOf({ label, name }: Location, layout: Layout): string {
  return countCells(layout) > 1 ? label : name === null || name === "1" ? "" : name;
}

export function recordRemarks(
  fit: Surfaces,
  bias?: Bias | null,
  changes?: ChangeCheck[],
  units?: string | null,
): RecordRemarks {
  const found = checkRecord(fit);
  return {
    doubts: findDoubts(fit, bias, changes, units, found),
    absences: found ? describeAbsences(found, fit.stepsPerYear === 12) : [],
    digest: seriesDigest(fit.record?.statistics),
  };
}

/** Observed days, and the same days once they were moved. */
interface Moved {
  units: string | null;
  baseYears: number[];
  years: number[];
  dates: ProjectionHeader["dates"];
  sourceDates: ProjectionHeader["dates"];
  values: ArrayLike<number>;
  sourceValues: ArrayLike<number>;
}

/** Of more locations than this, an even sample is checked against the observations. */
const MOST_CHECKED = 2000;

export function isChecked(location: number, layout: Layout): boolean {
  return location % Math.ceil(countCells(layout) / MOST_CHECKED) === 0;
}

/** How far a model is from the observations of the base years. `conversion` takes it to their units. */
export function biasOf(
  model: Surfaces,
  observed: Pick<Moved, "units" | "baseYears" | "values" | "dates">,
  conversion: UnitConversion,
): Bias | null {
  const climates = compareClimates(model, observed.baseYears, observed, conversion);
  return judgeBias(climates, variableOf(model).kind, observed.units);
}

/** All the locations of a result have the same dates. */
const columns = new WeakMap<Moved["dates"], { year: Int32Array; month: Uint8Array }>();

/** Checks the model at one location of a fit against the observations, and their change against the model's own. */
export function movedRemarks(
  fit: FitFile,
  location: number,
  moved: Moved,
  unitScale?: number,
): RecordRemarks {
  const { units, baseYears, sourceValues } = moved;
  const model = fit.read(location, { replicates: false }) as StoredFit;
  const conversion = conversionTo(units, fit);
  const bias =
    conversion &&
    biasOf(model, { units, baseYears, values: sourceValues, dates: moved.sourceDates }, conversion);
  const dates = columns.getOrInsertComputed(moved.dates, (all) => ({
    year: Int32Array.from(all, ({ year }) => year),
    month: Uint8Array.from(all, ({ month }) => month),
  }));
  const changes = checkChange(model, { ...moved, dates }, unitScale);
  const place = locationAt(fit.layout, location);
  return {
    ...recordRemarks(model, bias, changes, units),
    place,
    modelLabel: labelOf(place, fit.layout),
  };
}

export function tellDoubts(
  variable: string,
  layout: Layout,
  finished: Pick<Finished<RecordRemarks>, "remarks">,
  voice: Voice,
): void {
  const checked: { label: string; modelLabel: string; doubts: Doubts }[] = [];
  const digests: [number, Location][] = [];
  const absent = new Map<string, string[]>();
  for (const [location, { doubts, absences = [], digest = 0, place, modelLabel }] of finished.remarks()) {
    if (!doubts) continue;
    const own = locationAt(layout, location);
    const label = labelOf(own, layout);
    checked.push({ label, modelLabel: modelLabel ?? label, doubts });
    digests.push([digest, place ?? own]);
    for (const text of absences) absent.get(text)?.push(label) ?? absent.set(text, [label]);
  }
  for (const text of [
    ...describeDoubts(variable, checked),
    ...describeTwins(`The model's ${variable}`, digests),
  ])
    voice.warn(text);
  for (const [text, labels] of [...absent].slice(0, 3))
    voice.note(labels.length === checked.length ? text : `${listSome(labels, 3)}: ${text}`);
}
