import type { FitFile, Part, StoredFit } from "@tauline/archive";
import { type Location, locationAt } from "@tauline/netcdf";
import type { AnnualSeries } from "@tauline/projection";
import type { ShownProjection } from "../inputs/projection.js";
import type { LocationData, ReportData } from "../view/report-data.js";
import { coordinates, count } from "../view/wording.js";
import { clip, DRAWS, MOST_DETAILED } from "./limits.js";
import { summariseModel } from "./model-summary.js";
import { summariseObserved } from "./observed-summary.js";
import type { Selection } from "./overview.js";
import type { Plan } from "./plan.js";
import type { OnProgress } from "./progress.js";
import { summariseLevels } from "./return-levels.js";
import { spreadSample } from "./spread-sample.js";

export interface ReportInputs {
  fit: FitFile;
  /** Which part of its file the fit is, and how many parts share the page. */
  part: Partial<Part>;
  parts: number;
  selection: Selection;
  plan: Plan;
  projection: ShownProjection | null;
  validation: ReportData["validation"];
  onProgress?: OnProgress;
}

/** What a location needs of the model's own values: its calibration as `[period][level]`, and its annual extremes. */
export interface OwnValues {
  shares: number[][];
  extremes: AnnualSeries | null;
}

/** A choice in the location picker: a cell of the fit, and the observed location that it projects, if any. */
export interface Entry extends Location {
  cell: number;
  observed: number | null;
}

/** Every projected location, and then every fitted one that no projected location uses. */
export function listEntries(
  fit: FitFile,
  cells: readonly number[],
  projection: ShownProjection | null,
): Entry[] {
  const fitted = new Set(cells.filter((cell) => !fit.failure(cell)));
  const entries: Entry[] = [];
  for (let observed = 0; projection && observed < projection.locations; observed++) {
    const cell = projection.fitted(observed)?.index ?? -1;
    if (!fitted.has(cell) || projection.failure(observed)) continue;
    const own = locationAt(projection.layout, observed);
    const model = locationAt(fit.layout, cell);
    const place = own.lat === null || own.lon === null ? { ...own, lat: model.lat, lon: model.lon } : own;
    entries.push({ ...(placeName(own) ? place : model), cell, observed });
  }
  for (const { cell } of entries) fitted.delete(cell);
  for (const cell of fitted) entries.push({ ...locationAt(fit.layout, cell), cell, observed: null });
  return entries;
}

/**
 * As many entries as the page has room for, spread over the map, with projected ones first. The cells of `extremes`
 * are always among them, since the headline quotes their intervals.
 */
export function chooseEntries(
  entries: readonly Entry[],
  extremes: readonly number[],
  banded: boolean,
  parts: number,
): Entry[] {
  const most = Math.ceil(MOST_DETAILED[banded ? "banded" : "plain"] / parts);
  const needed = [...new Set(extremes)].flatMap((cell) => entries.find((entry) => entry.cell === cell) ?? []);
  const chosen = new Set(needed);
  const byProjection = [true, false].map((projected) =>
    entries.filter(({ observed }) => (observed !== null) === projected),
  );
  for (const group of byProjection) {
    const rest = group.filter((entry) => !chosen.has(entry));
    for (const entry of spreadSample(rest, Math.max(0, most - chosen.size))) chosen.add(entry);
  }
  return entries.filter((entry) => chosen.has(entry));
}

/** `ownValues` has what was made of the model's values at each cell. */
export async function summariseLocations(
  { fit, projection, plan, parts, onProgress }: ReportInputs,
  entries: readonly Entry[],
  ownValues: Map<number, OwnValues> | null,
): Promise<LocationData[]> {
  const locations: LocationData[] = [];
  const draws = Math.max(
    DRAWS.fewest,
    Math.min(DRAWS.most, Math.floor(DRAWS.inAll / (parts * entries.length))),
  );
  for (const entry of entries) {
    const stored = fit.read(entry.cell) as StoredFit;
    const model = summariseModel(stored, plan);
    const { record, ...observed } = await summariseObserved(stored, projection, entry.observed, plan, draws);
    const own = ownValues?.get(entry.cell);
    locations.push({
      ...model,
      ...observed,
      periodShares: own?.shares ?? null,
      // A level from the model alone has the model's bias, so it never stands beside observed ones.
      returnLevels:
        entry.observed !== null && !record ? [] : summariseLevels(fit, own?.extremes, record, plan),
      optimal: model.optimal && observed.optimal,
      label: placeName(entry) || (fit.locations > 1 ? `location ${entry.label}` : ""),
      lat: entry.lat,
      lon: entry.lon,
      match: describeMatch(fit, projection, entry),
    });
    onProgress?.({ stage: "locations", done: locations.length, total: entries.length });
  }
  return locations;
}

function placeName({ name, lat, lon }: Location): string {
  return clip(name ?? (lat === null || lon === null ? "" : coordinates(lat, lon)));
}

function describeMatch(fit: FitFile, projection: ShownProjection | null, entry: Entry): string | null {
  if (entry.observed === null) return null;
  const model = placeName(locationAt(fit.layout, entry.cell));
  if (!model || model === placeName(entry)) return null;
  const distance = projection?.fitted(entry.observed)?.distance;
  return `The model's figures are those of ${model}${distance ? `, ${count(distance)} km away` : ""}.`;
}
