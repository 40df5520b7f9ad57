// Each variable is projected by its own change, so a day's minimum can come to pass its maximum. This mends that.
import { extname } from "node:path";
import { locationAt, type UnitConversion, unitConversion } from "@tauline/netcdf";
import type { PartFile } from "../parts/manifest.js";
import { groupName, groupsOf } from "../parts/part.js";
import { openProjection } from "../projection/open-projection.js";
import type { ProjectedSeries, ProjectionFile } from "../projection/projection-format.js";
import { writeProjection } from "../projection/write-projection.js";
import { type Failure, isFailure } from "../results/failures.js";
import { roundTo } from "../results/rounding.js";
import { plural } from "../wording.js";
import { orderSeries } from "./order-series.js";
import { temperatureRank } from "./temperatures.js";

interface Tally {
  days: number;
  repaired: number;
  /** The repaired days on which the observations were themselves out of order. */
  observed: number;
  largest: number;
}

/** One temperature's projection, with its locations by their labels and the conversion to the first one's units. */
interface Temperature {
  file: ProjectionFile;
  locations: Map<string, number>;
  conversion: UnitConversion;
}

function labelsOf(file: ProjectionFile): string[] {
  return Array.from({ length: file.locations }, (_, location) => locationAt(file.layout, location).label);
}

/** Orders arrays that are each in the units of their own temperature. Values that need no repair keep their bits. */
function orderInUnits(arrays: Float64Array[], conversions: UnitConversion[]): ReturnType<typeof orderSeries> {
  const before = arrays.map((values, index) =>
    values.map((value) => value * conversions[index].scale + conversions[index].offset),
  );
  const after = before.map((values) => values.slice());
  const repair = orderSeries(after);
  for (const [index, values] of arrays.entries()) {
    const { scale, offset } = conversions[index];
    for (let step = 0; step < values.length; step++) {
      if (!Object.is(after[index][step], before[index][step]))
        values[step] = roundTo((after[index][step] - offset) / scale);
    }
  }
  return repair;
}

/** Each temperature's series at one place, in order. The result is undefined for one that lacks the place. */
function orderAt(
  label: string,
  temperatures: readonly Temperature[],
  tally?: Tally,
): (ProjectedSeries | Failure | undefined)[] {
  const results = temperatures.map(({ file, locations }) =>
    locations.has(label) ? file.read(locations.get(label) as number) : undefined,
  );
  const order = (
    pick: (series: ProjectedSeries) => Float64Array | undefined,
  ): ReturnType<typeof orderSeries> => {
    const arrays = results.map((result) => (result && !isFailure(result) ? pick(result) : undefined));
    return orderInUnits(
      arrays.filter((values) => values !== undefined),
      temperatures.filter((_, index) => arrays[index]).map(({ conversion }) => conversion),
    );
  };
  const { steps, largest } = order((series) => series.values);
  if (tally) {
    const complete = results.filter((result) => result && !isFailure(result)).length > 1;
    tally.days += complete ? temperatures[0].file.dates.length : 0;
    tally.repaired += steps;
    tally.observed += order((series) => series.sourceValues.slice()).steps;
    tally.largest = Math.max(tally.largest, largest);
  }
  const sets = Math.max(...temperatures.map(({ file }) => file.replicates));
  for (let set = 0; set < sets; set++) order((series) => series.replicates[set]);
  return results;
}

function describe({ days, repaired, observed, largest }: Tally, files: readonly ProjectionFile[]): string {
  const names = files.map(({ variable }) => variable);
  const listed = `${names.slice(0, -1).join(", ")} and ${names[names.length - 1]}`;
  const step = files[0].frequency === "daily" ? "day" : "month";
  if (repaired === 0) return `${listed} were in order on every ${step}.`;
  const share = Number(((100 * repaired) / days).toPrecision(2));
  const moved = `${Number(largest.toPrecision(2))} ${files[0].units ?? ""}`.trim();
  const given =
    observed > 0
      ? ` The observations are themselves out of order on ${plural(observed, `source ${step}`)}.`
      : "";
  return `${listed} were out of order on ${plural(repaired, step)} (${share}%, over all locations). The values that had crossed were given their mean, which moved none by more than ${moved}.${given}`;
}

/** Writes one group's temperatures again, in order, and returns their new paths and what was done. */
async function orderGroup(
  paths: readonly string[],
  memory: number,
): Promise<{ paths: string[]; note: string }> {
  const files: ProjectionFile[] = [];
  try {
    for (const path of paths) files.push(await openProjection(path, { memory: memory / 2 / paths.length }));
    const labels = files.map(labelsOf);
    const temperatures = files.map((file, index): Temperature => {
      const [from, to] = [file.units, files[0].units];
      return {
        file,
        locations: new Map(labels[index].map((label, location) => [label, location])),
        conversion:
          from === null || to === null || from === to ? { scale: 1, offset: 0 } : unitConversion(from, to),
      };
    });
    const tally = { days: 0, repaired: 0, observed: 0, largest: 0 };
    for (const label of new Set(labels.flat())) orderAt(label, temperatures, tally);
    const note = describe(tally, files);

    const ordered = paths.map((path) => `${path}.ordered${extname(path)}`);
    for (const [index, file] of files.entries()) {
      const provenance = { ...file.provenance, notes: [...file.provenance.notes, note] };
      const read = (location: number): ProjectedSeries | Failure =>
        orderAt(labels[index][location], temperatures)[index] as ProjectedSeries | Failure;
      await writeProjection(ordered[index], { ...file, provenance, read }, { memory: memory / 2 });
    }
    return { paths: ordered, note };
  } finally {
    for (const file of files) file.close();
  }
}

/**
 * Puts the daily minimum, mean and maximum temperature of each group in order, in new files beside the parts' own.
 * `onNote` hears how many days were repaired, which each file also records.
 */
export async function orderProjections(
  parts: readonly PartFile[],
  memory: number,
  onNote: (group: string, note: string) => void,
): Promise<PartFile[]> {
  const paths = new Map<PartFile, string>();
  for (const group of groupsOf(parts.filter(({ failure }) => failure === null))) {
    const ranked = [0, 1, 2].flatMap(
      (rank) => group.find(({ variable }) => temperatureRank(variable) === rank) ?? [],
    );
    if (ranked.length < 2) continue;
    const ordered = await orderGroup(
      ranked.map(({ path }) => path),
      memory,
    );
    for (const [index, part] of ranked.entries()) paths.set(part, ordered.paths[index]);
    onNote(groupName(ranked[0]), ordered.note);
  }
  return parts.map((part) => ({ ...part, path: paths.get(part) ?? part.path }));
}
