// The observations of a model's variables.

import {
  groupFields,
  isInputError,
  observedNames,
  type PartKey,
  type ProjectionPlan,
  pick,
  splitVariables,
  TableCache,
  valueFor,
  variablesOf,
} from "@tauline/archive/internal";
import type { Dataset } from "@tauline/netcdf";
import { identify, splitRequest } from "@tauline/netcdf/internal/quantities";
import { PipelineError } from "../errors.js";
import type { ObservedOptions } from "../options.js";
import { type Input, loadDataset } from "./datasets.js";

/** Only the base years are read, if there are any. */
type Request = Input & { obs: string[]; obsVar?: string; baseYears?: number[] };

/** One variable's observations, and the options by which they were read. */
export interface Observed<Options> {
  dataset: Dataset;
  options: Options;
  /** Every file that is read. */
  inputs: string[];
}

/** These say how text files are written, and apply to the model's and the observations' alike. */
const READING = [
  "encoding",
  "separator",
  "decimal",
  "dateOrder",
  "firstYear",
  "blank",
  "missing",
  "skipLines",
  "stations",
  "keepFlagged",
] as const;

/** How a step that also reads a model is to read the observations. */
export function observedReading(request: Input & ObservedOptions & { obsVar?: string }): Input {
  return {
    ...pick(request, READING),
    var: request.obsVar ?? splitRequest(request.var).declared?.id ?? request.var,
    units: request.obsUnits,
    calendar: request.obsCalendar,
    select: request.obsSelect,
    columns: request.obsColumns,
    header: request.obsHeader,
    flagPrefix: "obs-",
  };
}

/** For each of a fit's `variables` that is to be projected, the options by which to read its observations. */
function optionsByVariable<Options extends Request>(
  variables: readonly string[],
  options: Options,
): Map<string, Options> {
  // Observations of a lone variable need no name.
  const names: Map<string, string | undefined> =
    options.var === undefined
      ? new Map(variables.map((variable) => [variable, variables.length > 1 ? variable : undefined]))
      : observedNames(variables, options.var, "--var");
  const chosen = [...names.keys()];
  if (options.obsVar !== undefined) {
    for (const [variable, name] of observedNames(chosen, options.obsVar, "--obs-var"))
      names.set(variable, name);
  }
  const unitsFlag = `--${options.flagPrefix ?? ""}units`;
  return new Map(
    chosen.map((variable) => [
      variable,
      { ...options, var: names.get(variable), units: valueFor(variable, chosen, options.units, unitsFlag) },
    ]),
  );
}

/** Where the observations hold several variables and none is named, the one named like the model's is meant. */
async function loadVariable(variable: string, options: Request, tables: TableCache): Promise<Dataset> {
  const load = (name: string | undefined): Promise<Dataset> =>
    loadDataset(
      options.obs,
      { ...options, var: name },
      { role: "observations", years: options.baseYears, tables },
    );
  const meant = identify({ variable });
  try {
    const dataset = await load(options.var);
    const found = options.var === undefined ? identify(dataset) : null;
    if (!found?.id || !meant?.id || found.entry === meant.entry) return dataset;
    throw new PipelineError(
      "unlike-variables",
      `The model's ${variable} is the ${meant.name}, but the observed ${dataset.variable} is the ${found.name}. To move it by the model's changes all the same, name it with --obs-var ${dataset.variable}.`,
    );
  } catch (error) {
    if (!isInputError(error) || error.code !== "ambiguous-variable") throw error;
    for (const name of new Set([variable, meant?.id ?? variable])) {
      const dataset = await load(name).catch((second) =>
        second.code === "missing-variable" ? null : Promise.reject(second),
      );
      if (dataset) return dataset;
    }
    throw error;
  }
}

/** Variables can share their source days only if they are observed on the same days. */
function checkSameDays([first, ...others]: readonly Dataset[]): void {
  const days = ({ frequency, calendar }: Dataset): string => `${frequency} on the ${calendar} calendar`;
  for (const [index, other] of others.entries()) {
    if ([first, ...others.slice(0, index)].some(({ variable }) => variable === other.variable))
      throw new PipelineError(
        "unpaired-variable",
        `The observed ${other.variable} is paired with two variables of the model. Give each its own.`,
      );
    if (days(other) === days(first)) continue;
    throw new PipelineError(
      "mismatched-days",
      `The observed ${first.variable} is ${days(first)}, but ${other.variable} is ${days(other)}, so they cannot share their source days. Project them separately.`,
    );
  }
}

async function loadAll<Options extends Request>(
  variables: readonly string[],
  given: Options,
): Promise<Map<string, Observed<Options>>> {
  const observed = new Map<string, Observed<Options>>();
  const tables = new TableCache();
  for (const [variable, options] of optionsByVariable(variables, given)) {
    const dataset = await loadVariable(variable, options, tables).catch((error) => {
      if (variables.length === 1 || !isInputError(error) || error.code !== "missing-variable") throw error;
      const advice = `If the observations have another name for it, give --obs-var ${variable}=NAME.`;
      throw new PipelineError(error.code, `${error.message} ${advice}`, error.details);
    });
    observed.set(variable, { dataset, options, inputs: [dataset.files, options.stations ?? []].flat() });
  }
  checkSameDays([...observed.values()].map(({ dataset }) => dataset));
  return observed;
}

/**
 * The observations of those of a model's `variables` that the options choose, by the model's names for them. Where the
 * observations have no such model or scenario as `select` names, and `parts` have, that choice is returned as `unused`.
 */
export async function loadObservations<Options extends Request>(
  variables: readonly string[],
  given: Options,
  parts: readonly PartKey[] = [],
): Promise<{ observed: Map<string, Observed<Options>>; unused: NonNullable<Input["select"]> }> {
  const selection = Object.entries(given.select ?? {});
  const fields: string[] = groupFields(parts).filter((field) => given.select?.[field]);
  const attempts = [[], ...fields.map((field) => [field]), ...(fields.length > 1 ? [fields] : [])];
  let refusal: unknown;
  for (const ofTheFit of attempts) {
    const [unused, select] = [true, false].map((wanted) =>
      Object.fromEntries(selection.filter(([field]) => ofTheFit.includes(field) === wanted)),
    );
    try {
      return {
        observed: await loadAll(variables, ofTheFit.length > 0 ? { ...given, select } : given),
        unused,
      };
    } catch (error) {
      if (!isInputError(error)) throw error;
      // An error that has nothing to do with the choice says more than one that only refuses it.
      if (!refusal || error.details.option !== "select") refusal = error;
    }
  }
  throw refusal;
}

/** For a step that reads both: gives the function that finds the observations of one of a model's parts. Each are read once. */
export function pairObservations(
  request: Input & ObservedOptions & Partial<Request>,
): (source: { key: PartKey; dataset: Dataset }, all: readonly PartKey[]) => Promise<Observed<object>> {
  const loaded = new Map<string, ReturnType<typeof loadObservations>>();
  const isOne = splitVariables(request.var ?? "").length < 2;
  const reading = {
    ...observedReading(request),
    ...(!isOne && { var: undefined, obsVar: request.obsVar }),
    ...pick(request, ["annual", "baseYears"]),
    obs: request.obs ?? [],
  };
  return async ({ key, dataset }, all) => {
    const variables = isOne ? [dataset.variable] : variablesOf(all);
    const { observed } = await loaded.getOrInsertComputed(variables.join(), () =>
      loadObservations(variables, reading),
    );
    const found = observed.get(isOne ? dataset.variable : key.variable);
    if (found) return found;
    throw new PipelineError("unpaired-variable", `No observed variable is paired with ${key.variable}.`);
  };
}

/** For a plan whose datasets are a model and its observations, the cells of each at the observed locations. */
export function matchedCells({ cells, matches }: Pick<ProjectionPlan, "cells" | "matches">): {
  cells: number[];
  cellsByDataset: number[][];
} {
  return {
    cells: cells.map((cell) => (matches.has(cell) ? cell : -1)),
    cellsByDataset: [cells.map((cell) => matches.get(cell)?.index ?? -1), cells],
  };
}
