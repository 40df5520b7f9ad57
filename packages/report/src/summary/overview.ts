import type { FitFile, StoredFit } from "@tauline/archive";
import { layoutShape } from "@tauline/archive/internal";
import { type Layout, locationAt } from "@tauline/netcdf";
import type { MapData, Overview } from "../view/report-data.js";
import { coastsAround } from "./coasts.js";
import { MOST_MAPPED } from "./limits.js";
import { coversPeriods, measuresAt } from "./model-summary.js";
import type { Plan } from "./plan.js";
import type { OnProgress } from "./progress.js";
import { evenIndices, largest, rounded } from "./statistics.js";

/** Cells of the fit that are shown: `layout` describes them, in the order of `cells`. */
export interface Selection {
  cells: number[];
  layout: Layout;
}

/** The places that go on the map, as indices into a selection. */
interface MapSample {
  indices: number[];
  grid: { lat: number[]; lon: number[] } | null;
}

function mostMapped(parts: number): { grid: number; points: number } {
  return { grid: Math.ceil(MOST_MAPPED.grid / parts), points: Math.ceil(MOST_MAPPED.points / parts) };
}

/** Every k-th row and column of a grid, with k as small as the limit allows; or stations evenly along their list. */
export function sampleMap(layout: Layout, isFitted: (index: number) => boolean, parts = 1): MapSample {
  const most = mostMapped(parts);
  const shape = layoutShape(layout);
  if (layout.kind === "grid") {
    let stride = 1;
    while (Math.ceil(shape[0] / stride) * Math.ceil(shape[1] / stride) > most.grid) stride++;
    const [rows, columns] = shape.map((length) =>
      Array.from({ length: Math.ceil(length / stride) }, (_, k) => k * stride),
    );
    const indices = rows.flatMap((row) => columns.map((column) => row * shape[1] + column));
    // The few fitted cells of a masked grid may all fall between the rows taken.
    if (indices.some(isFitted)) {
      return {
        indices,
        grid: { lat: rows.map((i) => layout.lat[i]), lon: columns.map((j) => layout.lon[j]) },
      };
    }
  }
  const all = Array.from({ length: shape.reduce((a, b) => a * b) }, (_, index) => index);
  const fitted = all.length > most.points ? all.filter(isFitted) : all;
  return { indices: evenIndices(fitted.length, most.points).map((k) => fitted[k]), grid: null };
}

/** The change at every place on the map and over them all, and the cells where each measure is least and greatest. */
export function summariseOverview(
  fit: FitFile,
  { cells, layout }: Selection,
  plan: Plan,
  parts: number,
  onProgress?: OnProgress,
): { overview: Overview; extremes: number[] } {
  const { indices, grid } = sampleMap(layout, (index) => !fit.failure(cells[index]), parts);
  const places = indices.map((index, done) => {
    const cell = cells[index];
    const stored = fit.failure(cell) ? null : (fit.read(cell, { replicates: false }) as StoredFit);
    const changes = stored && coversPeriods(stored, plan) ? measuresAt(stored, plan) : null;
    onProgress?.({ stage: "map", done: done + 1, total: indices.length });
    return { ...locationAt(layout, index), cell, changes };
  });

  const areas = rowAreas(grid?.lat ?? []);
  const fitted = places.flatMap(({ lat, cell, changes }) =>
    changes ? [{ cell, year: changes[0], weight: areas.get(lat as number) ?? 1 }] : [],
  );
  const mean = plan.axes.featured.map((_, f) => {
    const known = fitted.filter(({ year }) => !Number.isNaN(year[f]));
    return (
      known.reduce((sum, { weight, year }) => sum + weight * year[f], 0) /
      known.reduce((sum, { weight }) => sum + weight, 0)
    );
  });
  const extremes = plan.axes.featured.flatMap((_, f) => {
    const ranked = fitted.filter(({ year }) => !Number.isNaN(year[f])).sort((a, b) => a.year[f] - b.year[f]);
    return [...ranked.slice(0, 1), ...ranked.slice(-1)].map(({ cell }) => cell);
  });

  const located = places.filter(({ lat, lon }) => lat !== null && lon !== null && Math.abs(lat) <= 90);
  let map: MapData | null = null;
  if (located.length > 0) {
    const whole = located.length === places.length ? grid : null;
    const shown = whole
      ? located
      : evenIndices(located.length, mostMapped(parts).points).map((k) => located[k]);
    const lat =
      whole?.lat ??
      rounded(
        shown.map((place) => place.lat as number),
        1,
      );
    const lon =
      whole?.lon ??
      rounded(
        shown.map((place) => place.lon as number),
        1,
      );
    const changes = plan.seasons.map((_, s) =>
      plan.axes.featured.map((_, f) => shown.map((place) => place.changes?.[s][f] ?? Number.NaN)),
    );
    const layout = whole ? "grid" : "points";
    map = {
      layout,
      lat,
      lon,
      changes: rounded(changes, largest(changes.flat(2))),
      coasts: coastsAround(lat, lon),
    };
  }
  const kind = layout.kind === "stations" ? "location" : "cell";
  const counts = { all: cells.length, sampled: places.length, fitted: fitted.length };
  return { overview: { kind, counts, mean, map }, extremes };
}

/** The relative area of a cell at each latitude. Its edges lie halfway to its neighbours, as on the map. */
function rowAreas(lat: readonly number[]): Map<number, number> {
  const sorted = [...new Set(lat)].sort((a, b) => a - b);
  const sine = (degrees: number): number => Math.sin((Math.max(-90, Math.min(90, degrees)) * Math.PI) / 180);
  return new Map(
    sorted.map((centre, i) => {
      const [below, above] = [centre - sorted[i - 1], sorted[i + 1] - centre];
      return [centre, sine(centre + (above || below || 1) / 2) - sine(centre - (below || above || 1) / 2)];
    }),
  );
}
