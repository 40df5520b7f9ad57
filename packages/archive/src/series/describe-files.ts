import { type Dataset, describeDataset, type SeriesInput } from "@tauline/netcdf";
import { findFiles, isTable } from "../finding/find-files.js";
import { listYears } from "../years.js";
import { withAdvice } from "./advice.js";
import type { Reading } from "./options.js";

/** Describes the NetCDF and CSV files that paths, folders and globs stand for, without reading NetCDF values. */
export async function describeFiles(patterns: readonly string[], options: Reading): Promise<Dataset> {
  const { role, variable, units, calendar, locations, lat, lon, nameOption: name } = options;
  const years = options.years && listYears("years", options.years);
  const report = { notes: [] as string[], used: new Set<string>() };
  const paths = await findFiles(patterns, report.notes);
  const tables = new Set(paths.filter(isTable));
  let series: SeriesInput[] = [];
  if (tables.size > 0)
    series = (await import("../stations/csv-series.js")).readCsvSeries([...tables], options, report);

  const onlyTables = tables.size === paths.length;
  const inputs = [...paths.filter((path) => !tables.has(path)), ...series];
  const select = Object.fromEntries(
    Object.entries(options.select ?? {}).filter(([key]) => !report.used.has(key)),
  );
  const runDimension = onlyTables ? undefined : options.runDimension;
  const chosen = { role, years, variable, units, calendar, locations, lat, lon, select, runDimension };
  const dataset = await withAdvice(() => describeDataset(inputs, chosen), name, role);

  const advise = (note: string): string =>
    note
      .replace(/state the units if so\.$/, `if so, give ${name("units")}.`)
      .replace(/Declare it as missing\.$/, onlyTables ? `Declare it with ${name("missing")}.` : "$&");
  const notes = [...report.notes, ...dataset.notes.map(advise)];
  if (dataset.units === null)
    notes.push(
      `The files state no units. Give them with ${name("units")}, such as ${name("units", "degC")}.`,
    );
  return { ...dataset, notes };
}
