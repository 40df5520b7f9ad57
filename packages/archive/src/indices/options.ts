import type { IndexOptions, Years } from "@tauline/projection";
import type { MemoryOptions } from "../results/blocks.js";
import type { Provenance } from "../results/provenance.js";
import type { SeriesOptions } from "../series/options.js";

/** The options for reading files apply to observations. A projection takes those that choose places, and `select` for models and scenarios. */
export interface WriteIndicesOptions
  extends Pick<IndexOptions, "seasons" | "maxMissing">,
    Omit<SeriesOptions, "role" | "variable" | "years" | "group">,
    MemoryOptions {
  /** Names such as `su`, `rx1day`, `days_above_35` or `tasmin_days_below_14degF`. */
  indices: readonly string[];
  /** The variables to use. `tasmax=T` also says what the variable `T` is. Default: all, each known by its name. */
  variables?: readonly string[];
  /** The years to write. Default: all. */
  years?: Years;
  /** Of observations: the years that set percentiles, and that a comparison starts from. Default: 1961 to 1990. */
  baseYears?: Years;
  /** Write the means of the base years and of `years`, and the change, in place of each year. Default: false. */
  compare?: boolean;
  /** The observations that a projection was made from, if percentiles need them. Default: the files that it names. */
  observations?: readonly string[];
  /** Called as locations are finished. */
  onProgress?: (progress: { done: number; total: number }) => void;
  /** @internal */
  provenance?: (notes: string[], history: string[]) => Provenance;
}
