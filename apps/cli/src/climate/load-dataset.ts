import { withAdvice } from "@tauline/archive/internal/series/advice";
import { readSeries } from "@tauline/archive/internal/series/read-series";
import type { Dataset, DatasetOptions } from "@tauline/netcdf";
import { explainTableError } from "../tables/table-errors.js";
import { asFlags } from "./flag-names.js";
import type { InputFlags } from "./input-options.js";

/** `readSeries` by flags, as plain data that can go to a worker. It prints nothing: see `notes`. */
export async function loadDataset(
  patterns: readonly string[],
  flags: InputFlags,
  { role, years }: Pick<DatasetOptions, "role" | "years"> = {},
): Promise<Dataset> {
  const options = {
    ...flags,
    role,
    years: years && { list: years },
    variable: flags.var,
    locations: flags.location,
    runDimension: flags.runDim,
    skip: flags.skipLines,
    nameOption: asFlags(flags.flagPrefix),
  };
  try {
    const { at: _at, [Symbol.asyncIterator]: _each, ...dataset } = await readSeries(patterns, options);
    return dataset;
  } catch (error) {
    throw explainTableError(error);
  }
}

/** Runs `work`, and adds to an error about places the flag that settles it. */
export function withInputFlags<T>(work: () => T | Promise<T>): Promise<T> {
  return withAdvice(work, asFlags());
}
