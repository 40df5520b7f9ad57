// A fit keeps neither its calibration in one period nor each run's extremes. For those, the model's files are read again.
import { statSync } from "node:fs";
import type { FitFile, Part, StoredFit } from "@tauline/archive";
import {
  describeFiles,
  isInputError,
  lazyCells,
  locateInput,
  readingAgain,
  stationsAt,
} from "@tauline/archive/internal";
import { type Dataset, matchLocations } from "@tauline/netcdf";
import { READING_MEMORY } from "./projection.js";

/** Reading a few cells of files that are stored day by day means reading all of them. */
const MOST_GIGABYTES = 2;

type Use<T> = (fit: StoredFit, values: Float32Array | Float64Array, dataset: Dataset) => T;

/** Describes the files as the fit's command did, or gives null if they no longer have its runs, years and units. */
async function describeAgain(
  fit: FitFile,
  { model = null, scenario = null }: Partial<Part>,
): Promise<Dataset | null> {
  const dataset = await describeFiles(
    fit.files.map((file) => locateInput(fit, file)),
    {
      ...{ ...readingAgain(fit, "model"), variable: fit.variable, years: { list: fit.years } },
      group: model === null && scenario === null ? undefined : { model, scenario },
    },
  );
  const same =
    String([dataset.units, dataset.yearRange, dataset.runs.map(({ name }) => name)]) ===
    String([fit.units, fit.settings.yearRange, fit.runs]);
  return same ? dataset : null;
}

async function readCells<T>(
  fit: FitFile,
  part: Partial<Part>,
  cells: readonly number[],
  use: Use<T>,
): Promise<Map<number, T> | null> {
  const dataset = await describeAgain(fit, part);
  if (!dataset) return null;
  const { matches } = matchLocations(stationsAt(fit.layout, cells), dataset.layout, { maxDistance: 1 });
  if (matches.length < cells.length) return null;
  matches.sort((a, b) => a.fitted - b.fitted);
  const reader = lazyCells(
    dataset,
    matches.map(({ fitted }) => fitted),
    READING_MEMORY,
  );
  try {
    const found = new Map<number, T>();
    for (const { observed, fitted } of matches) {
      const stored = fit.read(cells[observed], { replicates: false }) as StoredFit;
      const values = await reader.read(fitted);
      let missing = 0;
      for (let step = 0; step < values.length; step++) missing += +Number.isNaN(values[step]);
      if (missing !== stored.counts.missing) return null;
      found.set(cells[observed], use(stored, values, dataset));
    }
    return found;
  } finally {
    reader.close();
  }
}

/** What `use` makes of the values at each of some distinct cells; or else what is wrong with the files, as the end of a sentence. */
export async function withModelValues<T>(
  fit: FitFile,
  part: Partial<Part>,
  cells: readonly number[],
  use: Use<T>,
): Promise<Map<number, T> | string> {
  const sizes = fit.files.map(
    (path) => statSync(locateInput(fit, path), { throwIfNoEntry: false })?.size ?? Number.NaN,
  );
  const gigabytes = sizes.reduce((sum, size) => sum + size, 0) / 1e9;
  if (sizes.length === 0 || Number.isNaN(gigabytes)) return "were not found where the fit names them";
  if (gigabytes > MOST_GIGABYTES) return `are not read again when they pass ${MOST_GIGABYTES} GB`;
  try {
    return (await readCells(fit, part, cells, use)) ?? "have changed since the fit";
  } catch (error) {
    if (!isInputError(error)) throw error;
    return "could not be read again";
  }
}
