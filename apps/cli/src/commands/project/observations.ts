import { isInputError } from "@tauline/archive/internal/errors";
import type { Dataset } from "@tauline/netcdf";
import { loadDataset } from "../../climate/load-dataset.js";
import type { ProjectFlags } from "../../climate/options.js";
import { observedNames, valueFor } from "../../climate/variable-flags.js";
import { UsageError } from "../../shell/errors.js";

/** One variable's observations, and the flags by which they were read. */
export interface Observed {
  dataset: Dataset;
  flags: ProjectFlags;
  /** The files that must not be overwritten. */
  inputs: string[];
}

/** For each of a fit's `variables` that is to be projected, the flags by which to read its observations. */
function observedFlags(variables: readonly string[], flags: ProjectFlags): Map<string, ProjectFlags> {
  // Observations of a lone variable need no name.
  const names: Map<string, string | undefined> =
    flags.var === undefined
      ? new Map(variables.map((variable) => [variable, variables.length > 1 ? variable : undefined]))
      : observedNames(variables, flags.var, "--var");
  const chosen = [...names.keys()];
  if (flags.obsVar !== undefined) {
    for (const [variable, name] of observedNames(chosen, flags.obsVar, "--obs-var"))
      names.set(variable, name);
  }
  const unitsFlag = `--${flags.flagPrefix ?? ""}units`;
  return new Map(
    chosen.map((variable) => [
      variable,
      { ...flags, var: names.get(variable), units: valueFor(variable, chosen, flags.units, unitsFlag) },
    ]),
  );
}

/** Where the observations hold several variables and none is named, the one named like the model's is meant. */
async function loadVariable(variable: string, flags: ProjectFlags): Promise<Dataset> {
  const load = (name: string | undefined): Promise<Dataset> =>
    loadDataset(flags.obs, { ...flags, var: name }, { role: "observations", years: flags.baseYears });
  try {
    return await load(flags.var);
  } catch (error) {
    if (!isInputError(error) || error.code !== "ambiguous-variable") throw error;
    return load(variable).catch((second) =>
      Promise.reject(second.code === "missing-variable" ? error : second),
    );
  }
}

/** Variables can share their source days only if they are observed on the same days. */
function checkSameDays([first, ...others]: readonly Dataset[]): void {
  const days = ({ frequency, calendar }: Dataset): string => `${frequency} on the ${calendar} calendar`;
  for (const [index, other] of others.entries()) {
    if ([first, ...others.slice(0, index)].some(({ variable }) => variable === other.variable))
      throw new UsageError(
        "unpaired-variable",
        `The observed ${other.variable} is paired with two variables of the model. Give each its own.`,
      );
    if (days(other) === days(first)) continue;
    throw new UsageError(
      "mismatched-days",
      `The observed ${first.variable} is ${days(first)}, but ${other.variable} is ${days(other)}, so they cannot share their source days. Project them separately.`,
    );
  }
}

/** The observations of those of a model's `variables` that the flags choose, by the model's names for them. */
export async function loadObservations(
  variables: readonly string[],
  given: ProjectFlags,
): Promise<Map<string, Observed>> {
  const observed = new Map<string, Observed>();
  for (const [variable, flags] of observedFlags(variables, given)) {
    const dataset = await loadVariable(variable, flags).catch((error) => {
      if (variables.length === 1 || !isInputError(error) || error.code !== "missing-variable") throw error;
      const advice = `If the observations have another name for it, give --obs-var ${variable}=NAME.`;
      throw new UsageError(error.code, `${error.message} ${advice}`, error.details);
    });
    observed.set(variable, { dataset, flags, inputs: [dataset.files, flags.stations ?? []].flat() });
  }
  checkSameDays([...observed.values()].map(({ dataset }) => dataset));
  return observed;
}
