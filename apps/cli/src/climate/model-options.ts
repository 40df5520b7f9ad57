import { type Dataset, readForcing } from "@tauline/netcdf";
import type { Forcing, ModelOptions } from "@tauline/projection";
import { UsageError } from "../shell/errors.js";
import type { ModelFlags } from "./options.js";

export interface DatasetModel extends ModelOptions {
  volcanic: Forcing | null;
}

/** What the flags ask to be fitted to `dataset`. Add a location's `lat` and `lon` to get the options of `getQuantiles`. */
export async function modelOptions(dataset: Dataset, flags: ModelFlags): Promise<DatasetModel> {
  const { qNorm, qBulk, qTail, normDf, bulkDf, tailDf } = flags;
  if (flags.volcanicVar !== undefined && flags.volcanic === undefined) {
    throw new UsageError("missing-option", "--volcanic-var needs a forcing file. Add --volcanic FILE.");
  }
  const volcanic =
    flags.volcanic === undefined ? null : await readForcing(flags.volcanic, { variable: flags.volcanicVar });
  const { yearRange, stepsPerYear } = dataset;
  return { yearRange, stepsPerYear, qNorm, qBulk, qTail, normDf, bulkDf, tailDf, volcanic };
}
