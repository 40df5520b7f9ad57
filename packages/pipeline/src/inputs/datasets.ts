import {
  describeFiles,
  groupFiles,
  type Reading,
  type TableCache,
  withAdvice,
} from "@tauline/archive/internal";
import type { Dataset, DatasetOptions, GroupOptions, RunGroup } from "@tauline/netcdf";
import { checkCellCount } from "@tauline/netcdf/internal/places/location";
import type { Checked } from "../call.js";
import { asFlags } from "../errors.js";
import type { InputOptions } from "../options.js";

/** `flagPrefix` makes messages name the `--obs-` options. */
export type Input = Checked<InputOptions> &
  Pick<DatasetOptions, "annual" | "leapDays"> & { flagPrefix?: "obs-" };

type Choice = Pick<DatasetOptions, "role" | "years" | "group"> & { tables?: TableCache };

/** `FILE=NAME`, or a name for all files. A path may have an equals sign of its own. */
function splitModelName(entry: string): [part: string, name: string] {
  const at = entry.lastIndexOf("=");
  return [entry.slice(0, Math.max(at, 0)), entry.slice(at + 1).trim()];
}

export function readingOf(options: Input, { role = "model", years, group, tables }: Choice = {}): Reading {
  return {
    ...options,
    role,
    group,
    tables,
    modelNames: options.modelName && Object.fromEntries(options.modelName.map(splitModelName)),
    years: years && { list: years },
    variable: options.var,
    locations: options.location,
    runDimension: options.runDim,
    skip: options.skipLines,
    nameOption: asFlags(options.flagPrefix),
  };
}

/** Describes files whose cells are to be read, as plain data that can go to a worker. */
export async function loadDataset(
  patterns: readonly string[],
  options: Input,
  choice?: Choice,
): Promise<Dataset> {
  const dataset = await describeFiles(patterns, readingOf(options, choice));
  await withAdvice(() => checkCellCount(dataset.cells), asFlags());
  return dataset;
}

/** The models or scenarios of some files. Give `group.files` and `{ group }` to `loadDataset` to describe one alone. */
export function loadGroups(
  patterns: readonly string[],
  options: Input,
  by: GroupOptions["by"],
  tables?: TableCache,
): Promise<RunGroup[]> {
  return groupFiles(patterns, readingOf(options, { tables }), by);
}
