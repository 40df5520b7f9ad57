import type { FitFile, StoredFit } from "@tauline/archive";
import { type Location, locationAt } from "@tauline/netcdf";
import type { ShownProjection } from "../inputs/projection.js";
import type { LocationData } from "../view/report-data.js";
import { coordinates, count } from "../view/wording.js";
import { clip, MOST_DETAILED } from "./limits.js";
import { summariseModel } from "./model-summary.js";
import { summariseObserved } from "./observed-summary.js";
import type { Plan } from "./plan.js";
import type { OnProgress } from "./progress.js";
import { spreadSample } from "./spread-sample.js";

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

export async function summariseLocations(
  fit: FitFile,
  projection: ShownProjection | null,
  entries: readonly Entry[],
  plan: Plan,
  onProgress?: OnProgress,
): Promise<Omit<LocationData, "periodShares">[]> {
  const locations: Omit<LocationData, "periodShares">[] = [];
  for (const entry of entries) {
    const stored = fit.read(entry.cell) as StoredFit;
    const model = summariseModel(stored, plan);
    const observed = await summariseObserved(stored, projection, entry.observed, plan);
    locations.push({
      ...model,
      ...observed,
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
