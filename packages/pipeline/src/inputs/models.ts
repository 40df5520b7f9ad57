// A model's files as parts, one for each variable and group of runs, and what is to be fitted to each.
import type { Part } from "@tauline/archive";
import {
  dailyConversion,
  describeKind,
  groupsOf,
  guessKind,
  isInputError,
  isPlain,
  listSoundGroups,
  METHODS,
  type Method,
  nameParts,
  type PartKey,
  type Planned,
  pick,
  planParts,
  splitVariables,
  TableCache,
  valueFor,
  variablesOf,
} from "@tauline/archive/internal";
import { type Dataset, type RunGroup, readForcing } from "@tauline/netcdf";
import { identify, splitRequest } from "@tauline/netcdf/internal/quantities";
import type { AdaptiveOptions, Forcing, ModelOptions as QuantprojOptions } from "@tauline/projection";
import type { Checked } from "../call.js";
import { asFlags, PipelineError } from "../errors.js";
import type { ModelOptions } from "../options.js";
import { loadDataset, loadGroups } from "./datasets.js";

/** `apart` takes each model and scenario on its own where there are several, and `role` is for observations alone. */
type Request = Checked<ModelOptions> & {
  model: string[];
  years?: number[];
  apart?: boolean;
  role?: Dataset["role"];
};

/** One variable of one group of runs, or of all. */
export interface ModelSource<Options> {
  dataset: Dataset;
  options: Options;
  key: PartKey;
  /** Its name, if it is one of several. */
  part: string | undefined;
}

/** Add a location's `lat` and `lon` to get the options of either method. */
export interface ModelSettings extends QuantprojOptions, AdaptiveOptions {
  method: Method["name"];
  volcanic: Forcing | null;
  /** What was assumed about the variable. */
  notes: string[];
}

/** Bounds say that a variable is bounded, and a wet day's threshold that an unknown one has dry days. */
function askedKind(dataset: Dataset, { kind, bounds, wetThreshold }: Request): Request["kind"] {
  const isUnknownRain =
    wetThreshold !== undefined && !identify(dataset) && dailyConversion(dataset.units, "mm/day");
  return kind ?? (bounds && "bounded") ?? (isUnknownRain ? "zeros" : undefined);
}

/** Precipitation needs the adaptive method, and so does any kind that is asked for but continuous. */
export function chooseMethod(dataset: Dataset, options: Request): Method {
  const asked = askedKind(dataset, options);
  const zeros = (asked ?? guessKind(dataset).kind) === "zeros";
  if (!zeros && (asked ?? "continuous") === "continuous") return METHODS[options.method ?? "quantproj"];
  if (options.method !== "quantproj") return METHODS.adaptive;
  throw new PipelineError(
    "needs-adaptive",
    zeros
      ? `${dataset.variable} has dry days, and quantproj's method would make them wet or negative. Leave out --method. If it never has a zero, give --kind continuous.`
      : `quantproj's method cannot keep a variable ${asked}. Leave out --method, or --kind and --bounds.`,
  );
}

/** The options without those of another method, for a variable that is fitted beside one by that method. */
export function suitedOptions<Options extends Request>(method: Method, options: Options): Options {
  const dropped = Object.values(METHODS).flatMap((other) => (other === method ? [] : other.ownOptions));
  if (dropped.includes("volcanic") && options.volcanic) dropped.push("volcanicVar");
  return { ...options, ...Object.fromEntries(dropped.map((name) => [name, undefined])) };
}

export async function modelSettings(dataset: Dataset, options: Request): Promise<ModelSettings> {
  const { volcanicVar } = options;
  if (volcanicVar !== undefined && options.volcanic === undefined)
    throw new PipelineError("missing-option", "--volcanic-var needs a forcing file. Add --volcanic FILE.");
  const volcanic =
    options.volcanic === undefined ? null : await readForcing(options.volcanic, { variable: volcanicVar });
  const method = chooseMethod(dataset, options);
  const kind = method.keepsRange
    ? describeKind(
        dataset,
        { ...options, kind: options.bounds ? options.kind : askedKind(dataset, options) },
        asFlags(),
      )
    : null;
  const { yearRange, stepsPerYear } = dataset;
  return {
    ...{ method: method.name, yearRange, stepsPerYear, volcanic },
    ...pick(options, ["qNorm", "qBulk", "qTail", "normDf", "bulkDf", "tailDf"]),
    ...kind?.variable,
    notes: kind?.notes ?? [],
  };
}

/** The variables that `--var` lists. A column whose own name has a comma is still one variable. */
async function listVariables(options: Request, tables: TableCache): Promise<(string | undefined)[]> {
  const listed = [...new Set(splitVariables(options.var ?? ""))];
  if (listed.length < 2) return [options.var];
  if (listed.join() === options.var && listed.every((name) => /^(\w+=)?\w+$/.test(name))) return listed;
  try {
    await loadDataset(options.model, options, { role: "model", tables });
    return [options.var];
  } catch (error) {
    if (isInputError(error)) return listed;
    throw error;
  }
}

type Source = Omit<Part, "name"> & { files: readonly string[]; group?: RunGroup; options: Request };

/** Those of model and scenario in which the runs differ. */
async function differingFields(options: Request, tables: TableCache): Promise<Request["by"]> {
  const fields = ["model", "scenario"] as const;
  const { groups } = await listSoundGroups(options.model, fields, (own) =>
    loadGroups(own, options, fields, tables),
  );
  const differing = fields.filter((field) => new Set(groups.map((group) => group[field])).size > 1);
  return differing.length > 0 ? differing : undefined;
}

/** One variable's groups of runs, or all its runs as one. */
async function listSources(options: Request, tables: TableCache): Promise<Source[]> {
  const by = options.by ?? (options.apart ? await differingFields(options, tables) : undefined);
  const variable = splitRequest(options.var).name ?? "";
  if (!by) return [{ model: null, scenario: null, variable, failure: null, files: options.model, options }];
  const { groups, files } = await listSoundGroups(options.model, by, (own) =>
    loadGroups(own, options, by, tables),
  );
  return groups.map((group) => {
    const [model, scenario] = (["model", "scenario"] as const).map((field) =>
      by.includes(field) ? (group[field] ?? "unknown") : null,
    );
    // `--select` may name runs of other groups, and is refused if it finds none of them.
    return {
      model,
      scenario,
      variable,
      failure: group.failure,
      group,
      files: options.select ? files : group.files,
      options,
    };
  });
}

/** Makes a plan for each variable and group of runs. */
export async function planModels<Options extends Request, Plan>(
  options: Options,
  plan: (source: ModelSource<Options>, all: readonly PartKey[]) => Promise<Plan>,
): Promise<Planned<Plan>[]> {
  const tables = new TableCache();
  const variables = await listVariables(options, tables);
  if (variables.length > 1 && (options.kind || options.bounds)) {
    throw new PipelineError(
      "bad-option",
      `${options.kind ? "--kind" : "--bounds"} describes one variable, and --var lists ${variables.length}. Fit that variable on its own.`,
    );
  }
  const keys: Source[] = [];
  for (const variable of variables) {
    const units = valueFor(variable as string, variables as string[], options.units, "--units");
    keys.push(...(await listSources({ ...options, var: variable, units }, tables)));
  }
  const parts = nameParts(
    variablesOf(keys).flatMap((variable) =>
      groupsOf(keys).map(
        (own) =>
          own.find((key) => key.variable === variable) ?? {
            ...own[0],
            variable,
            failure: `The files have no ${variable} for it.`,
          },
      ),
    ),
  );
  const names: string[] = [];
  const planned = await planParts(parts, async ({ files, group, name, options: own, ...key }) => {
    const dataset = await loadDataset(files, own, {
      role: options.role,
      years: options.years,
      group,
      tables,
    });
    names.push(dataset.variable);
    return plan({ dataset, key, options: own as Options, part: isPlain(parts) ? undefined : name }, parts);
  });
  // A lone variable may not have been named, or not as the files spell it.
  return variables.length > 1 ? planned : nameParts(planned.map((part) => ({ ...part, variable: names[0] })));
}
