// One table across models: each index in the observed base years, and in those years moved into each future.
import { type Failure, type FitFile, isFailure, type Part } from "@tauline/archive";
import {
  changesIn,
  checkAlike,
  checkSeasonal,
  checkYears,
  chooseIndices,
  type Days,
  encodeSummary,
  groupName,
  groupsOf,
  hasIntervals,
  identitiesOf,
  impossibleValues,
  methodOf,
  moveBaseYears,
  nameParts,
  type Planned,
  type ProjectionPlan,
  planParts,
  planProjection,
  plural,
  type ResultFile,
  readFit,
  roleOf,
  type Source,
  type SummaryHeader,
  sharedFutures,
  summariseIndices,
  summarySchema,
  variablesNeeded,
  variablesOf,
  withAcrossModels,
} from "@tauline/archive/internal";
import { type Dataset, locationAt } from "@tauline/netcdf";
import { identify } from "@tauline/netcdf/internal/quantities";
import type { Comparison } from "@tauline/projection/internal";
import { type Caller, type Checked, call, checkOut, provenanceOf } from "../call.js";
import { asFlags, namingFiles, orFailure, PipelineError } from "../errors.js";
import { selectParts, withFits } from "../inputs/fits.js";
import { checkFutures, type Futures, openFutures } from "../inputs/futures.js";
import { loadObservations, type Observed } from "../inputs/observations.js";
import type { SummaryOptions, Written } from "../options.js";
import type { Analysis, Encoded, Plan, Work } from "../runner/analysis.js";
import { writeAnalysis } from "../runner/runner.js";
import { fileStamp, workKey } from "../runner/shards.js";
import { announceNotes, surveyLocations } from "../runner/survey.js";
import { movedRemarks, type RecordRemarks, tellDoubts } from "./doubts.js";

type Request = Checked<SummaryOptions> & { fit: string };

/** One variable of the fit, and how its observations are moved. `fitted` has the fit's location for each of the result's. */
type Moving = Pick<ProjectionPlan, "options" | "limits"> & { part: Part; fitted: number[] };

interface SummaryPlan extends Plan {
  header: SummaryHeader;
  /** The observations of each variable. */
  datasets: Dataset[];
  cells: number[];
  variables: Moving[];
}

/** The doubts about each variable. A merged shard has none. */
type Remarks = { optimal?: boolean; variables?: Record<string, RecordRemarks> };

/** An observed variable in its base years, with the meaning of the model's if its own name says nothing. */
function sourceOf(
  dataset: Dataset,
  { variable }: Part,
  years: number[],
  read: () => Days | Failure = () => ({ values: [] }),
): Source {
  const role = roleOf(identify(dataset)?.id ? dataset : { ...dataset, variable });
  return {
    ...dataset,
    role,
    years,
    observed: [{ dataset, role }],
    notes: [],
    read: async () => read(),
    close(): void {},
  };
}

export const SUMMARY: Analysis<SummaryPlan, Remarks> = {
  kind: "summary",
  doing: "Summarising",
  async open({ header, datasets, cells, variables }, { readers, file }): Promise<Work<Encoded<Remarks>>> {
    const stored = await file(header.files[0]);
    const fits = variables.map(({ part }) => readFit(stored.open(part)));
    const moved: (Days | Failure)[] = [];
    const sources = datasets.map((dataset, k) =>
      sourceOf(dataset, variables[k].part, header.baseYears, () => moved[k]),
    );
    const names = header.indices.map(({ name }) => name);
    const counting = { ...header, indices: chooseIndices(names, sources, asFlags()) };
    return {
      async compute(location): Promise<Encoded<Remarks> | Failure> {
        const found: (Comparison[][] | null)[] = [];
        const remarks: Remarks["variables"] = {};
        let optimal = true;
        for (const { years } of header.futures) {
          for (const [k, { options, limits, fitted, part }] of years ? variables.entries() : []) {
            const { calendar, yearRange, units } = datasets[k];
            const observations = {
              values: await readers[k].read(cells[location]),
              firstYear: yearRange[0],
              calendar,
            };
            const model =
              impossibleValues(observations.values, limits) ??
              fits[k].read(fitted[location], { replicates: Boolean(options.replicates) });
            const days = isFailure(model)
              ? model
              : orFailure(() =>
                  moveBaseYears(model, observations, { ...options, years: { list: years as number[] } }),
                );
            moved[k] = days;
            optimal &&= isFailure(days) || days.optimal;
            if (!isFailure(days))
              remarks[part.variable] = movedRemarks(
                fits[k],
                fitted[location],
                { ...days, units, baseYears: header.baseYears, years: years as number[] },
                options.unitScale,
              );
          }
          const comparisons = years && (await summariseIndices(counting, location));
          if (comparisons && isFailure(comparisons)) return comparisons;
          found.push(comparisons);
        }
        return { arrays: encodeSummary(header, found), variables: remarks, optimal };
      },
    };
  },
  schema: summarySchema,
  conclude(header, finished, voice): string {
    const locations = plural(surveyLocations(header, finished, "summarised", voice), "location");
    const remarks = [...finished.remarks()];
    for (const variable of new Set(remarks.flatMap(([, own]) => Object.keys(own.variables ?? {}))))
      tellDoubts(
        variable,
        header.layout,
        { remarks: () => remarks.map(([location, own]) => [location, own.variables?.[variable] ?? {}]) },
        voice,
      );
    const reached = header.futures.map(({ years }) => years !== null);
    const gaps = new Map<string, string[]>();
    for (const [location] of remarks)
      for (const [k, changes] of changesIn(finished.read(location)).entries())
        if (
          Array.from(changes).some(
            (change, i) => Number.isNaN(change) && reached[Math.floor((i * reached.length) / changes.length)],
          )
        )
          gaps.getOrInsert(header.indices[k].name, []).push(locationAt(header.layout, location).label);
    if (gaps.size > 0) {
      const [inAll, inMonth] = header.maxMissing ?? [15, 3];
      voice.warn(
        `Some values of ${[...gaps.keys()].join(", ")} are missing, first at ${[...gaps.values()][0][0]}. A mean needs half of the base years, and a year may lack ${inAll} days, or ${inMonth} in one month; --max-missing changes this. For a model of one season, give its --months.`,
      );
    }
    return `${header.indices.map(({ name }) => name).join(", ")} at ${locations}`;
  },
  finish: (_, parts) =>
    withAcrossModels<SummaryHeader>(parts, (headers, layout) =>
      summarySchema({ ...headers[0], layout, futures: sharedFutures(headers) }),
    ),
};

/** The fit's variables that the indices can be of, so that the others need no observations. */
function neededVariables(file: ResultFile, request: Request): string[] {
  const all = variablesOf(file.parts);
  const needs = variablesNeeded(request.index).map((need) => need?.toLowerCase() ?? null);
  if (request.var !== undefined || request.obsVar !== undefined || needs.includes(null)) return all;
  const labels = (variable: string): string[] => [
    variable.toLowerCase(),
    identify({ variable })?.id?.toLowerCase() ?? "",
  ];
  if (needs.includes("tas") && !all.flatMap(labels).includes("tas")) needs.push("tasmax", "tasmin");
  const isFound = (need: string | null): boolean =>
    need === "tas" || all.flatMap(labels).includes(need as string);
  const needed = all.filter((variable) => labels(variable).some((label) => needs.includes(label)));
  return needs.every(isFound) && needed.length > 0 ? needed : all;
}

/** Plans one model and scenario, whose variables are `parts`. */
async function planSummary(
  file: ResultFile,
  parts: readonly Part[],
  observed: Map<string, Observed<Request>>,
  [request, futures, caller]: [Request, Futures, Caller],
): Promise<SummaryPlan> {
  const { baseYears, maxMissing } = request;
  const seasons = request.months ?? request.seasons;
  const sources = parts.map((part) =>
    sourceOf(observed.get(part.variable)?.dataset as Dataset, part, baseYears),
  );
  const indices = chooseIndices(request.index, sources, asFlags());
  checkSeasonal(indices, seasons, asFlags());
  const datasets = [
    ...new Set(indices.flatMap(({ source }) => source.observed.map(({ dataset }) => dataset))),
  ];
  const used = datasets.map(
    (dataset) => parts[sources.findIndex((source) => source.observed[0].dataset === dataset)],
  );
  const failed = used.find(({ failure }) => failure !== null);
  if (failed) throw new PipelineError("failed-part", `${failed.variable} has no fit. ${failed.failure}`);
  const fits: FitFile[] = used.map((part) => readFit(file.open(part)));
  const yearRange = [0, 1].map((end) =>
    Math[end ? "min" : "max"](...fits.map(({ settings }) => settings.yearRange[end])),
  );
  const { futures: own, unreached } = futures.of({ part: used[0], runs: fits[0].identities, yearRange });

  const plans: ProjectionPlan[] = [];
  for (const [k, fit] of fits.entries()) {
    checkYears(fit, "--base-years", baseYears);
    checkYears(
      fit,
      request.years ? "--years" : "--periods",
      own.flatMap(({ years }) => years ?? []),
    );
    const options = {
      ...request,
      ...{
        baseYears: { list: baseYears },
        years: { list: baseYears },
        sampling: "sequential" as const,
        nameOption: asFlags(),
      },
      replicates:
        hasIntervals(fit) && ((methodOf(fit.settings).hasPosterior ? request.replicates : undefined) ?? true),
    };
    plans.push(
      await planProjection(fit, datasets[k], options).catch((error) =>
        Promise.reject(namingFiles([fit.path], error)),
      ),
    );
  }
  checkAlike(plans.map(({ header }) => header));
  for (const text of unreached)
    caller.warn(`${groupName(used[0]) || "The model"} is left out at one level. ${text}`);

  const [{ header: first, cells }] = plans;
  const notes = [
    ...plans.flatMap(({ header }) => header.provenance.notes),
    ...indices.flatMap(({ source }) => source.notes),
  ];
  if (!fits.every(hasIntervals))
    notes.push(
      "The fit has no intervals, so the future and the change have none. Fit with --method adaptive.",
    );
  const variables = plans.map(({ options, limits, matches: own }, k) => ({
    options,
    limits,
    part: used[k],
    fitted: cells.map((cell) => own.get(cell)?.index ?? -1),
  }));
  const header = {
    ...{ baseYears, seasons, maxMissing, futures: own },
    indices: indices.map(({ name, longName, units, source }) => ({
      name,
      longName,
      units,
      variable: source.variable,
    })),
  };
  return {
    datasets,
    variables,
    cells: cells.map((cell) => (plans.every((plan) => plan.matches.has(cell)) ? cell : -1)),
    header: {
      ...{ ...header, layout: first.layout, gridMapping: first.gridMapping, files: [file.path] },
      provenance: provenanceOf(caller, request, [...new Set(notes)], first.provenance.history),
    },
    key: workKey([datasets.map(({ fingerprint }) => fingerprint), fileStamp(file.path)], [header, variables]),
    inputs: [file.path, ...[...observed.values()].flatMap(({ inputs }) => inputs), ...futures.inputs],
  };
}

async function planSummaries(
  file: ResultFile,
  request: Request,
  caller: Caller,
): Promise<Planned<SummaryPlan>[]> {
  const { observed, unused } = await loadObservations(neededVariables(file, request), request, file.parts);
  const chosen = selectParts(file, unused, caller).filter(({ variable }) => observed.has(variable));
  const futures = await openFutures(request, () => chosen);
  await checkOut(
    request,
    [file.path, ...[...observed.values()].flatMap(({ inputs }) => inputs), ...futures.inputs],
    request.obs,
  );
  // Every row says its model and its scenario, whether or not the runs were grouped by them.
  const groups = groupsOf(chosen).map((parts) => {
    const sound = parts.find(({ failure }) => failure === null);
    const runs = identitiesOf({ part: parts[0], runs: sound && readFit(file.open(sound)).identities });
    const [model, scenario] = (["model", "scenario"] as const).map((field) => {
      const labels = new Set(runs.map((run) => run[field] ?? "unknown"));
      return labels.size > 1 ? "pooled" : [...labels][0];
    });
    return { model, scenario, variable: "indices", failure: sound ? null : parts[0].failure, parts };
  });
  const plan = ({ parts }: { parts: Part[] }): Promise<SummaryPlan> =>
    planSummary(file, parts, observed, [request, futures, caller]);
  const named = nameParts(groups).map((group) => ({
    ...group,
    name: groupName(group.parts[0]) || "The model",
  }));
  return named.length === 1 && named[0].failure === null
    ? [{ ...named[0], plan: await plan(named[0]) }]
    : planParts(named, plan);
}

/** Writes each index today and in each future, for every model and then across them, as `tauline summary` does. */
export function summary(fit: string, options: SummaryOptions): Promise<Written> {
  return call(
    "summary",
    { fit, ...options },
    ["fit", "obs", "index", "baseYears", "out"],
    async (request, caller) => {
      checkFutures(request, { several: true });
      const parts = await withFits(fit, (file) => planSummaries(file, request, caller));
      announceNotes(parts, caller);
      return writeAnalysis(SUMMARY, parts, request, caller);
    },
  );
}
