import { type Dataset, describeDataset, NetcdfError, type SeriesInput } from "@tauline/netcdf";
import { ArchiveError } from "../errors.js";
import { findFiles, isTable } from "../finding/find-files.js";
import type { InputFlags } from "./options.js";

export interface LoadOptions {
  role?: "model" | "observations";
  years?: readonly number[];
}

/** How to put an error right from the command line, if the error names an option. */
function remedy({ code, details }: NetcdfError, prefix: string): string | undefined {
  const first = (key: string): string => (details[key] as string[])[0];
  switch (details.option) {
    case "variable":
      return `Choose one with --${prefix}var.`;
    case "units":
      return `State the units with --${prefix}units.`;
    case "calendar":
      return `Name it with --${prefix}calendar.`;
    case "maxDistance":
      return "To allow more, raise --max-distance.";
    case "locations":
      return "Add a location column, or lat and lon columns; or say where a lone series is with --location, or --lat and --lon.";
    case "select":
      if (code === "mixed-scenarios")
        return `Choose one, as with --${prefix}select scenario=${(details.scenarios as string[]).at(-1)}.`;
      if (code === "several-runs")
        return `Choose one, as with --${prefix}select run=${first("runs")}, or give each station a name.`;
      return `Choose one, as with --${prefix}select ${details.dimension}=${first("labels")}.${prefix ? "" : ` If they are runs, give --run-dim ${details.dimension}.`}`;
    default:
      return undefined;
  }
}

/** Runs `work`, and adds to an error about the inputs the flag that settles it. */
export async function withInputFlags<T>(work: () => T | Promise<T>, flagPrefix = ""): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const advice = error instanceof NetcdfError && remedy(error, flagPrefix);
    if (!advice) throw error;
    throw new ArchiveError(error.code, `${error.message} ${advice}`, error.details);
  }
}

/** Describes the NetCDF and CSV files that paths, folders and globs stand for. It prints nothing: see `notes`. */
export async function loadDataset(
  patterns: readonly string[],
  flags: InputFlags,
  { role = "model", years }: LoadOptions = {},
): Promise<Dataset> {
  const report = { notes: [] as string[], used: new Set<string>() };
  const paths = await findFiles(patterns, report.notes);
  const tables = new Set(paths.filter(isTable));
  let series: SeriesInput[] = [];
  if (tables.size > 0)
    series = (await import("../stations/csv-series.js")).readCsvSeries([...tables], flags, role, report);

  const onlyTables = tables.size === paths.length;
  const dataset = await withInputFlags(
    () =>
      describeDataset([...paths.filter((path) => !tables.has(path)), ...series], {
        role,
        years,
        variable: flags.var,
        units: flags.units,
        calendar: flags.calendar,
        locations: flags.location,
        lat: flags.lat,
        lon: flags.lon,
        select: Object.fromEntries(
          Object.entries(flags.select ?? {}).filter(([key]) => !report.used.has(key)),
        ),
        runDimension: onlyTables ? undefined : flags.runDim,
      }),
    flags.flagPrefix,
  );
  const prefix = flags.flagPrefix ?? "";
  const advise = (note: string): string =>
    note
      .replace(/state the units if so\.$/, `if so, give --${prefix}units.`)
      .replace(/Declare it as missing\.$/, onlyTables ? "Declare it with --missing." : "$&");
  const notes = [...report.notes, ...dataset.notes.map(advise)];
  if (dataset.units === null)
    notes.push(`The files state no units. Give them with --${prefix}units, such as --${prefix}units degC.`);
  return { ...dataset, notes };
}
