import { describeKind, guessKind } from "@tauline/archive/internal/series/variable-kind";
import { type Dataset, readForcing } from "@tauline/netcdf";
import type { AdaptiveOptions, Forcing, ModelOptions } from "@tauline/projection";
import { UsageError } from "../shell/errors.js";
import { asFlags, flagName } from "./flag-names.js";
import type { BootstrapFlags, ModelFlags } from "./options.js";

/** The flags that only quantproj's method takes. */
export const QUANTPROJ_FLAGS = [
  "qNorm",
  "qBulk",
  "qTail",
  "normDf",
  "bulkDf",
  "tailDf",
  "volcanic",
  "bootstrap",
  "blockSize",
] as const;

/** Add a location's `lat` and `lon` to get the options of `fitAdaptive` or `getQuantiles`. */
export interface DatasetModel extends ModelOptions, AdaptiveOptions {
  method: "quantproj" | "adaptive";
  volcanic: Forcing | null;
  /** What was assumed about the variable. */
  notes: string[];
}

/** Precipitation needs the adaptive method, and so does any kind that is asked for but continuous. */
export function methodOf(dataset: Dataset, flags: ModelFlags): DatasetModel["method"] {
  const asked = flags.kind ?? (flags.bounds && "bounded");
  const zeros = (asked ?? guessKind(dataset).kind) === "zeros";
  if (!zeros && (asked ?? "continuous") === "continuous") return flags.method ?? "quantproj";
  if (flags.method !== "quantproj") return "adaptive";
  throw new UsageError(
    "needs-adaptive",
    zeros
      ? `${dataset.variable} has dry days, and quantproj's method would make them wet or negative. Leave out --method. If it never has a zero, give --kind continuous.`
      : `quantproj's method cannot keep a variable ${asked}. Leave out --method, or --kind and --bounds.`,
  );
}

/** What the flags ask to be fitted to `dataset`. */
export async function modelOptions(dataset: Dataset, flags: ModelFlags): Promise<DatasetModel> {
  const { qNorm, qBulk, qTail, normDf, bulkDf, tailDf } = flags;
  if (flags.volcanicVar !== undefined && flags.volcanic === undefined) {
    throw new UsageError("missing-option", "--volcanic-var needs a forcing file. Add --volcanic FILE.");
  }
  const volcanic =
    flags.volcanic === undefined ? null : await readForcing(flags.volcanic, { variable: flags.volcanicVar });
  const method = methodOf(dataset, flags);
  const kind = method === "adaptive" ? describeKind(dataset, flags, asFlags()) : null;
  const { yearRange, stepsPerYear } = dataset;
  const levelsAndDf = { qNorm, qBulk, qTail, normDf, bulkDf, tailDf };
  return {
    method,
    yearRange,
    stepsPerYear,
    ...levelsAndDf,
    volcanic,
    ...kind?.variable,
    notes: kind?.notes ?? [],
  };
}

/** An adaptive fit would silently ignore these. */
export function refuseQuantprojFlags(variable: string, flags: ModelFlags & BootstrapFlags): void {
  const given = QUANTPROJ_FLAGS.filter((name) => flags[name]).map(flagName);
  if (given.length === 0) return;
  throw new UsageError(
    "quantproj-only",
    `${variable} is fitted by the adaptive method, which chooses its own smoothness and gives its own intervals. Leave out ${given.join(", ")}, which only quantproj's method takes.`,
  );
}

/** The flags for an adaptive fit that is made beside one by quantproj's method. */
export function withoutQuantprojFlags<Flags extends ModelFlags>(flags: Flags): Flags {
  const dropped = [...QUANTPROJ_FLAGS, ...(flags.volcanic ? ["volcanicVar"] : [])];
  return { ...flags, ...Object.fromEntries(dropped.map((name) => [name, undefined])) };
}
