import { withAdvice } from "@tauline/archive/internal/series/advice";
import { describeFiles, groupFiles } from "@tauline/archive/internal/series/describe-files";
import type { Reading } from "@tauline/archive/internal/series/options";
import type { Dataset, DatasetOptions, GroupOptions, RunGroup } from "@tauline/netcdf";
import { checkCellCount } from "@tauline/netcdf/internal/places/location";
import { explainTableError } from "../tables/table-errors.js";
import { asFlags } from "./flag-names.js";
import type { InputFlags } from "./input-options.js";

type Choice = Pick<DatasetOptions, "role" | "years" | "group">;

export function readingOf(flags: InputFlags, { role = "model", years, group }: Choice): Reading {
  return {
    ...flags,
    role,
    group,
    years: years && { list: years },
    variable: flags.var,
    locations: flags.location,
    runDimension: flags.runDim,
    skip: flags.skipLines,
    nameOption: asFlags(flags.flagPrefix),
  };
}

function explain(error: unknown): never {
  throw explainTableError(error);
}

/** Describes files by flags, however many cells they have. It prints nothing: see `notes`. */
export function describeByFlags(
  patterns: readonly string[],
  flags: InputFlags,
  choice: Choice = {},
): Promise<Dataset> {
  return describeFiles(patterns, readingOf(flags, choice)).catch(explain);
}

/** Describes files whose cells are to be read, as plain data that can go to a worker. */
export async function loadDataset(
  patterns: readonly string[],
  flags: InputFlags,
  choice: Choice = {},
): Promise<Dataset> {
  const dataset = await describeByFlags(patterns, flags, choice);
  await withInputFlags(() => checkCellCount(dataset.cells));
  return dataset;
}

/** The models or scenarios of some files. Give `group.files` and `{ group }` to `loadDataset` to describe one alone. */
export function loadGroups(
  patterns: readonly string[],
  flags: InputFlags,
  by: GroupOptions["by"],
): Promise<RunGroup[]> {
  return groupFiles(patterns, readingOf(flags, {}), by).catch(explain);
}

/** Runs `work`, and adds to an error about places the flag that settles it. */
export function withInputFlags<T>(work: () => T | Promise<T>): Promise<T> {
  return withAdvice(work, asFlags());
}
