import {
  type Dataset,
  type DatasetOptions,
  describeDataset,
  type GroupOptions,
  listGroups,
  type RunGroup,
  type SeriesInput,
} from "@tauline/netcdf";
import { meaningOf } from "@tauline/netcdf/internal/quantities";
import { findFiles, isTable } from "../finding/find-files.js";
import { listYears } from "../years.js";
import { withAdvice } from "./advice.js";
import type { Reading } from "./options.js";

/** Finds the files, reads those that are tables, and gives the options that are left for the others. */
async function gatherInputs(
  patterns: readonly string[],
  options: Reading,
): Promise<{ inputs: (string | SeriesInput)[]; chosen: DatasetOptions; notes: string[] }> {
  const { role, variable, units, calendar, locations, lat, lon, group, modelNames, annual, leapDays } =
    options;
  const years = options.years && listYears("years", options.years);
  const report = { notes: [] as string[], used: new Set<string>() };
  const paths = await findFiles(patterns, report.notes);
  const tables = new Set(paths.filter(isTable));
  let series: SeriesInput[] = [];
  if (tables.size > 0)
    series = await (await import("../stations/csv-series.js")).readCsvSeries([...tables], options, report);

  const select = Object.fromEntries(
    Object.entries(options.select ?? {}).filter(([key]) => !report.used.has(key)),
  );
  const runDimension = tables.size === paths.length ? undefined : options.runDimension;
  return {
    inputs: [...paths.filter((path) => !tables.has(path)), ...series],
    chosen: {
      role,
      years,
      variable,
      units,
      calendar,
      locations,
      lat,
      lon,
      select,
      runDimension,
      group,
      modelNames,
      annual,
      leapDays,
    },
    notes: report.notes,
  };
}

/** Describes the files that paths, folders and globs stand for, having read only a sample of NetCDF or Zarr values. */
export async function describeFiles(patterns: readonly string[], options: Reading): Promise<Dataset> {
  const { role, nameOption: name } = options;
  const { inputs, chosen, notes } = await gatherInputs(patterns, options);
  const dataset = await withAdvice(() => describeDataset(inputs, chosen), name, role);
  const onlyTables = inputs.every((input) => typeof input !== "string");
  const declare = onlyTables ? ` To be sure of a code, declare it with ${name("missing")}.` : "";
  const advise = (note: string): string =>
    note
      .replace(/state the units if so\.$/, `if so, give ${name("units")}.`)
      .replace(/a code for a missing value, .*/s, (text) => text + declare);
  notes.push(...dataset.notes.map(advise));
  if (dataset.units === null)
    notes.push(
      `The files state no units. Give them with ${name("units")}, such as ${name("units", "degC")}.`,
    );
  const stored = dataset.sources[0].variable;
  return { ...dataset, notes, ...(options.ownName && !meaningOf(stored) && { variable: stored }) };
}

/** The models or scenarios of the files that paths, folders and globs stand for. */
export async function groupFiles(
  patterns: readonly string[],
  options: Reading,
  by: GroupOptions["by"],
): Promise<RunGroup[]> {
  const { inputs, chosen } = await gatherInputs(patterns, options);
  return withAdvice(() => listGroups(inputs, { ...chosen, by }), options.nameOption, options.role);
}
