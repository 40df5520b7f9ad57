// What the library and the pipeline share: planning the indices of each model and scenario, and judging the numbers.
import { existsSync } from "node:fs";
import { type CellReader, countCells, type Layout, locationAt, type RunGroup } from "@tauline/netcdf";
import { oneRun } from "@tauline/netcdf/internal/runs/one-run";
import { adjustedRuns } from "../adjustment/adjusted-runs.js";
import { ArchiveError, isInputError } from "../errors.js";
import { findFiles } from "../finding/find-files.js";
import { groupName, groupsOf, type Part, type Planned, plainPart, planParts } from "../parts/part.js";
import { findResult, type ResultFile, withResultFile } from "../parts/stored-parts.js";
import type { ProjectedSet } from "../projection/projection-format.js";
import { DEFAULT_MEMORY } from "../results/blocks.js";
import { describeFailures, listFailures } from "../results/failures.js";
import { locateInput, programProvenance } from "../results/provenance.js";
import type { Result } from "../results/schema.js";
import { TableCache } from "../series/table-cache.js";
import { asOption, listSome, type NameOption } from "../wording.js";
import { formatYears, listYears } from "../years.js";
import { checkSeasonal, chooseIndices } from "./choose-indices.js";
import type { IndicesHeader } from "./indices-schema.js";
import { lengthOf, type Measurement } from "./measure.js";
import { checkExtremes, describeObserved, listRawGroups } from "./observed-variables.js";
import { type Inputs, projectedInputs, readingOf, type WriteIndicesOptions } from "./open-sources.js";
import { checkAlike, lazyCells, type ObservedVariable, observedSource } from "./sources.js";

/** The indices of some observations, or of one model's projection, as plain data. */
export interface IndicesPlan {
  header: IndicesHeader;
  observed: ObservedVariable[];
  /** The variables of the projection that have a result. */
  projected: Part[];
  /** Every file that may be read. */
  inputs: string[];
}

function refuse(message: string): never {
  throw new ArchiveError("invalid-option", message);
}

function projectionNotes(projection: ProjectedSet, compare: boolean, name: NameOption): string[] {
  const { sampling, baseYears, years } = projection;
  const even = sampling !== "year" && sampling !== "day" && years.length % baseYears.length === 0;
  if (!compare || even) return [];
  return [
    `The base is the mean of the observed years that the projection drew, so that the luck of the draw is no part of the change. For each base year to count equally, project as many years with ${name("sampling", "shuffle")}.`,
  ];
}

/** Checks all that can be checked without reading the values. */
function chooseMeasurement(
  { sources, projections }: Inputs,
  options: WriteIndicesOptions,
): { measurement: Measurement; notes: string[] } {
  const projection = projections.at(-1);
  const { seasons, maxMissing, compare = false, nameOption: name = asOption } = options;
  const indices = chooseIndices(options.indices, sources, name, projection?.sampling);
  const used = [...new Set(indices.map(({ source }) => source))];
  checkAlike(used);
  checkSeasonal(indices, seasons, name);
  if (!projection && options.observations)
    refuse(`${name("observations")} is for a projection, and these files are not one.`);
  if (!projection && compare && !(options.baseYears && options.years))
    refuse(`To compare observed periods, give both ${name("baseYears")} and ${name("years")}.`);

  const present = [...new Set(used.flatMap((source) => source.years))].sort((a, b) => a - b);
  const within = (option: string, years: number[], advice = ""): number[] =>
    years.every((year) => present.includes(year))
      ? years
      : refuse(
          `${name(option)} (${formatYears(years)}) must lie within the years of the data, ${formatYears(present)}.${advice}`,
        );
  const years = options.years ? within("years", listYears("years", options.years)) : present;
  const baseYears = listYears(
    "baseYears",
    options.baseYears ?? (projection ? { list: projection.baseYears } : [1961, 1990]),
  );
  const usesBase = indices.some((index) => index.usesBase);
  if (projection && formatYears(baseYears) !== formatYears(projection.baseYears))
    refuse(
      `A projection has its own base years, ${formatYears(projection.baseYears)}. Leave out ${name("baseYears")}.`,
    );
  if (!projection && (usesBase || compare))
    within("baseYears", baseYears, options.baseYears ? "" : " Choose the years that set the percentiles.");

  const notes = [
    ...new Set(used.flatMap((source) => source.notes)),
    ...(projection ? projectionNotes(projection, compare, name) : []),
    ...(usesBase ? [`Percentiles are those observed in ${formatYears(baseYears)}.`] : []),
  ];
  if (
    indices.some(({ standard }) => standard === "gsl") &&
    [...used[0].layout.lat].every((lat) => lat === null)
  )
    notes.push(
      `The data have no latitude, so gsl is for a northern year. Say where a lone series is with ${name("lat")} and ${name("lon")}.`,
    );
  const intervals = compare && (projection?.replicates ?? 0) > 1;
  return { measurement: { indices, years, baseYears, seasons, maxMissing, compare, intervals }, notes };
}

function observedInputs(
  observed: readonly ObservedVariable[],
  memory: number,
  readers?: readonly CellReader[],
): Inputs {
  const sources = observed.map((variable, index) =>
    observedSource(
      variable,
      readers?.[index] ?? lazyCells(variable.dataset, undefined, memory / observed.length),
    ),
  );
  return { sources, projections: [] };
}

/** Which of the values are of years from July to June, as the growing season's are in the south. */
function southernYears({ indices }: Measurement, layout: Layout): Pick<IndicesHeader, "southern"> {
  const isSouthern = Array.from(layout.lat, (lat) => (lat ?? 0) < 0);
  const isSeason = indices.map(({ standard }) => standard === "gsl");
  if (!isSeason.includes(true) || !isSouthern.includes(true)) return {};
  return { southern: [...isSeason, ...isSouthern].includes(false) ? "some" : "all" };
}

/** `read` has the files that have been read, or would be for a percentile. */
function planOf(
  inputs: Inputs,
  options: WriteIndicesOptions,
  projected: Part[],
  read: string[],
): IndicesPlan {
  const { measurement, notes } = chooseMeasurement(inputs, options);
  const { layout, gridMapping, calendar } = measurement.indices[0].source;
  const observed = [...new Set(measurement.indices.flatMap(({ source }) => source.observed))];
  const projection = inputs.projections.at(-1);
  const files = projection
    ? [projection.path]
    : [...new Set(observed.flatMap(({ dataset }) => dataset.files))];
  const header = {
    ...{ ...measurement, layout, gridMapping, calendar, files },
    indices: measurement.indices.map(({ name, longName, units, source }) => ({
      name,
      longName,
      units,
      variable: source.variable,
    })),
    ...southernYears(measurement, layout),
    warming: projection?.warming,
    usesBase: measurement.indices.some(({ usesBase }) => usesBase),
    provenance: programProvenance(notes, projection?.provenance.history),
  };
  return {
    header,
    observed,
    projected,
    inputs: [...files, ...read, options.stations ?? ""].filter(existsSync),
  };
}

function planProjected(
  file: ResultFile,
  options: WriteIndicesOptions,
  given: string[],
): Promise<Planned<IndicesPlan>[]> {
  const { path } = file;
  const { select = {} } = options;
  const groups = groupsOf(file.parts).map((all) => {
    const parts = all.filter(({ failure }) => failure === null);
    const failure = parts.length > 0 ? null : all[0].failure;
    return { ...all[0], name: groupName(all[0]) || path, variable: "indices", failure, parts };
  });
  const chosen = groups.filter((group) =>
    (["model", "scenario"] as const).every((field) => select[field]?.includes(group[field] ?? "") ?? true),
  );
  if (chosen.length === 0) {
    const names = listSome(
      groups.map(({ name }) => name),
      20,
    );
    throw new ArchiveError("missing-part", `${path} has no such model or scenario. It has ${names}.`);
  }
  return planParts(chosen, async ({ parts }) => {
    const inputs = await projectedInputs(file, parts, options);
    const named = inputs.projections.flatMap((own) => own.files.map((name) => locateInput(own, name)));
    return planOf(inputs, options, parts, [...named, ...given]);
  });
}

/** These mean that files are not one series at each place, as those of several models are not. */
const NOT_ONE_SERIES = /^(several-runs|repeated-date|mixed-scenarios|mismatched-files|conflicting-values)$/;

/** Plans the indices of observations, or of each model and scenario in some models' own files. */
async function planRaw(
  paths: readonly string[],
  options: WriteIndicesOptions,
): Promise<Planned<IndicesPlan>[]> {
  const shared = { ...readingOf(options), variable: undefined, tables: new TableCache() };
  const plan = async (group?: Pick<RunGroup, "model" | "scenario">): Promise<IndicesPlan> => {
    const reading = { ...shared, group };
    const observed = await describeObserved(paths, options, reading);
    const read = observed.flatMap(({ dataset }) => dataset.files);
    const found = planOf(observedInputs(observed, DEFAULT_MEMORY), options, [], read);
    const warnings = await checkExtremes(paths, found.observed, found.header.years, reading);
    return warnings.length > 0 ? { ...found, header: { ...found.header, warnings } } : found;
  };
  try {
    return [{ ...plainPart("indices"), plan: await plan() }];
  } catch (error) {
    const groups =
      isInputError(error) && NOT_ONE_SERIES.test(error.code)
        ? await listRawGroups(paths, options, shared)
        : [];
    if (groups.length === 0) throw error;
    const parts = groups.map(({ name, model, scenario }) => ({
      ...plainPart("indices"),
      name,
      model,
      scenario,
    }));
    return planParts(parts, ({ model, scenario }) => plan({ model, scenario }));
  }
}

/** Plans the indices of each run of each model. Where a model has several, the part's model is followed by its run. */
async function planAdjusted(
  paths: readonly string[],
  options: WriteIndicesOptions,
): Promise<Planned<IndicesPlan>[]> {
  const shared = {
    ...readingOf(options),
    role: "model",
    leapDays: true,
    variable: undefined,
    tables: new TableCache(),
  } as const;
  const groups = await listRawGroups(paths, options, shared);
  const series: (Part & { observed: ObservedVariable[] })[] = [];
  for (const { model, scenario } of groups.length > 0 ? groups : [plainPart("indices")]) {
    const reading = { ...shared, group: groups.length > 0 ? { model, scenario } : undefined };
    const variables = await describeObserved(paths, options, reading);
    const runs = await adjustedRuns(variables[0].dataset);
    for (const [run, name] of runs) {
      const key = {
        model:
          runs.size > 1 ? `${model ?? variables[0].dataset.runs[run].model ?? ""} ${name}`.trim() : model,
        scenario,
        variable: "indices",
      };
      const observed = variables.map((own) => ({ ...own, dataset: oneRun(own.dataset, run) }));
      series.push({ ...key, name: groupName(key) || key.variable, failure: null, observed });
    }
  }
  return planParts(series, async ({ observed }) =>
    planOf(observedInputs(observed, DEFAULT_MEMORY), options, [], []),
  );
}

/** Plans the indices of observations, or of each model and scenario of a projection. */
export async function planIndices(
  paths: readonly string[],
  options: WriteIndicesOptions,
): Promise<Planned<IndicesPlan>[]> {
  const kind = (await findResult(paths[0]))?.kind;
  if (kind === undefined) return planRaw(paths, options);
  if (kind === "adjusted") return planAdjusted(paths, options);
  if (kind !== "projection" || paths.length > 1) {
    const held =
      kind === "projection" ? "is a projection, which must be given alone" : `holds Tauline's ${kind}`;
    throw new ArchiveError(
      "wrong-file",
      `${paths[0]} ${held}. Indices are of one projection, of adjusted values, or of daily observations.`,
    );
  }
  // Observations that cannot be found are an error only if an index needs them.
  const given = await findFiles(options.observations ?? [], []).catch((error) =>
    isInputError(error) ? [] : Promise.reject(error),
  );
  return withResultFile(paths[0], (file) => planProjected(file, options, given));
}

/** Opens what a plan reads: from its projection's file, or with a reader for each of its observed variables. */
export async function openIndices(
  plan: IndicesPlan,
  options: WriteIndicesOptions,
  file?: ResultFile,
  readers?: readonly CellReader[],
): Promise<{ measurement: Measurement; close(): void }> {
  const inputs = file
    ? await projectedInputs(file, plan.projected, options)
    : observedInputs(plan.observed, options.memory ?? DEFAULT_MEMORY, readers);
  const close = (): void => {
    for (const source of inputs.sources) source.close();
  };
  return { measurement: chooseMeasurement(inputs, options).measurement, close };
}

/** Warnings of the values that are missing. Unless the result is a shard, having none at all is an error. */
export function judgeIndices(
  header: IndicesHeader,
  result: Omit<Result, "schema">,
  name: NameOption = asOption,
): string[] {
  const { layout, indices, maxMissing: [inAll, inMonth] = [15, 3] } = header;
  const failures = listFailures(countCells(layout), result.failure);
  const values = lengthOf(header) * (countCells(layout) - failures.size);
  const missing = indices.map(() => 0);
  for (let location = 0; location < countCells(layout); location++) {
    const arrays = failures.has(location) ? [] : result.read(location);
    for (const [k, array] of arrays.entries())
      missing[Math.floor((k * indices.length) / arrays.length)] += Array.from(array).filter(
        Number.isNaN,
      ).length;
  }
  const failed = describeFailures(failures, (location) => locationAt(layout, location).label);
  const rule =
    `A year or season is missing if it lacks more than ${inAll} days, or more than ${inMonth} in one month; ${name("maxMissing")} changes this.` +
    (header.compare ? " A mean is missing if over half of its years are." : "") +
    (header.usesBase ? " A percentile needs half of the days of the base years." : "");
  if (!header.provenance.shard && missing.every((count) => count === values))
    throw new ArchiveError("no-values", `No index has a value. ${values > 0 ? rule : failed.join(" ")}`);
  const gaps = indices.flatMap((index, k) => (missing[k] > 0 ? `${missing[k]} of ${index.name}` : []));
  return [
    ...(header.warnings ?? []),
    ...failed.map((text) => `No indices at ${text}`),
    ...(gaps.length > 0
      ? [`Of the ${values} values of each index, some are missing: ${gaps.join(", ")}. ${rule}`]
      : []),
  ];
}
