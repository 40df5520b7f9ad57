import type { FitFile, StoredFit } from "@tauline/archive";
import { isFailure } from "@tauline/archive/internal/results/failures";
import { type Location, locationAt } from "@tauline/netcdf";
import type { ShownProjection } from "../inputs/projection.js";
import type { LocationData } from "../view/report-data.js";
import { coordinates, count } from "../view/wording.js";
import { clip, MOST_DETAILED } from "./limits.js";
import { summariseModel } from "./model-summary.js";
import type { Plan } from "./plan.js";
import type { OnProgress } from "./progress.js";
import { summariseProjection } from "./projection-summary.js";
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

/** As many entries as the page has room for, spread over the map. Projected ones go first. */
export function chooseEntries(entries: readonly Entry[], bootstrap: boolean): Entry[] {
  const most = MOST_DETAILED[bootstrap ? "bootstrap" : "plain"];
  const projected = spreadSample(
    entries.filter(({ observed }) => observed !== null),
    most,
  );
  const others = entries.filter(({ observed }) => observed === null);
  return [...projected, ...spreadSample(others, most - projected.length)];
}

export function summariseLocations(
  fit: FitFile,
  projection: ShownProjection | null,
  entries: readonly Entry[],
  plan: Plan,
  onProgress?: OnProgress,
): LocationData[] {
  return entries.map((entry, done) => {
    const model = summariseModel(fit.read(entry.cell) as StoredFit, plan);
    const read = entry.observed === null ? null : projection?.read(entry.observed);
    const series = read && !isFailure(read) ? read : null;
    onProgress?.({ stage: "locations", done: done + 1, total: entries.length });
    return {
      ...model,
      optimal: model.optimal && (series?.optimal ?? true),
      label: placeName(entry) || (fit.locations > 1 ? `location ${entry.label}` : ""),
      lat: entry.lat,
      lon: entry.lon,
      match: describeMatch(fit, projection, entry),
      projection: projection && series && summariseProjection(projection.dates, series),
    };
  });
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
