// Return levels: of a model, of observations, or of observations with a model's change.
import { type Failure, isFailure } from "@tauline/archive";
import {
  annualSeries,
  changeScale,
  type Extreme,
  type ExtremesHeader,
  encodeExtremes,
  extremesFields,
  extremesSchema,
  findResult,
  globalSeriesOf,
  guessKind,
  isInputError,
  levelUnits,
  listSome,
  matchObservations,
  type PartKey,
  type Planned,
  pick,
  plural,
  quantityOf,
  sharedFutures,
  withAcrossModels,
} from "@tauline/archive/internal";
import { countCells, type Dataset, locationAt } from "@tauline/netcdf";
import { identify } from "@tauline/netcdf/internal/quantities";
import { type AnnualSeries, type ReturnLevelOptions, returnLevels } from "@tauline/projection";
import { type Caller, type Checked, call, checkOut, provenanceOf } from "../call.js";
import { asFlags, orFailure, PipelineError } from "../errors.js";
import { checkFutures, type Futures, openFutures } from "../inputs/futures.js";
import { type ModelSource, planModels } from "../inputs/models.js";
import { matchedCells, type Observed, observedReading, pairObservations } from "../inputs/observations.js";
import type { ExtremesOptions, Names, Written } from "../options.js";
import type { Analysis, Encoded, Finished, Plan, Work } from "../runner/analysis.js";
import { writeAnalysis } from "../runner/runner.js";
import { inputsOf, workKey } from "../runner/shards.js";
import { announceNotes, surveyLocations, type Voice } from "../runner/survey.js";
import { labelOf } from "./doubts.js";

type Request = Checked<ExtremesOptions & { model: Names }>;

interface ExtremesPlan extends Plan {
  header: ExtremesHeader;
  datasets: Dataset[];
  /** For each dataset: which series it is, and the size of its unit in those of the result. */
  series: { role: "model" | "observations"; scale: number }[];
  extreme: Extreme;
  options: ReturnLevelOptions;
}

const RETURN_PERIODS = [2, 10, 20, 50, 100];

/** Warns of the fits that did not converge, and of the events that the future cannot have. */
function warnOfLevels(header: ExtremesHeader, finished: Finished<object>, voice: Voice): void {
  const fields = extremesFields(header);
  const { layout, returnPeriods } = header;
  const [unconverged, bounded, periods] = [[] as string[], [] as string[], new Set<number>()];
  for (const [location] of finished.remarks()) {
    const arrays = finished.read(location);
    const label = labelOf(locationAt(layout, location), layout);
    if (arrays[fields.indexOf("converged")][0] !== 1) unconverged.push(label);
    const beyond = Array.from(arrays[fields.indexOf("future_return_period")] ?? []).flatMap((years, k) =>
      years === Infinity ? returnPeriods[k % returnPeriods.length] : [],
    );
    for (const period of beyond) periods.add(period);
    if (beyond.length > 0) bounded.push(label);
  }
  const where = (labels: string[]): string => (labels[0] ? ` at ${listSome(labels, 3)}` : "");
  if (unconverged.length > 0)
    voice.warn(
      `The fit did not reach its optimum${where(unconverged)}, so do not rely on those levels. See "converged" in the output.`,
    );
  if (bounded.length > 0) {
    voice.note(
      `Today's level of ${[...periods].sort((a, b) => a - b).join(", ")} years lies beyond the bound of the future's fitted distribution${where(bounded)}, so its future return period is Infinity. A fitted bound is uncertain: see future_return_period_lower.`,
    );
  }
}

export const EXTREMES: Analysis<ExtremesPlan> = {
  kind: "extremes",
  doing: "Fitting",
  quick: true,
  open({ header, datasets, series, extreme, options, cellsByDataset }, { readers }): Work<Encoded<object>> {
    return {
      async compute(location): Promise<Encoded<object> | Failure> {
        const annual: Record<string, AnnualSeries> = {};
        for (const [k, { role, scale }] of series.entries())
          annual[role] = annualSeries(
            datasets[k],
            await readers[k].read(cellsByDataset?.[k][location] ?? location),
            extreme,
            scale,
          );
        const found = orFailure(() => returnLevels(annual, options));
        return isFailure(found) ? found : { arrays: encodeExtremes(header, found) };
      },
    };
  },
  schema: extremesSchema,
  conclude(header, finished, voice): string {
    const locations = plural(surveyLocations(header, finished, "fitted", voice), "location");
    warnOfLevels(header, finished, voice);
    return `return levels of the ${header.extreme}${header.units ? ` in ${header.units}` : ""} at ${locations}`;
  },
  finish: ({ acrossModels }, parts) =>
    acrossModels
      ? withAcrossModels<ExtremesHeader>(parts, (headers, layout) =>
          extremesSchema({ ...headers[0], layout, futures: sharedFutures(headers) }),
        )
      : parts,
};

function refuse(message: string): never {
  throw new PipelineError("bad-option", message);
}

function describeExtreme(dataset: Dataset, { minima, days = 1, sum, months }: Extreme): string {
  const name = identify(dataset)?.name ?? dataset.variable;
  if (dataset.isAnnual) return `annual ${minima ? "minima" : "maxima"} in ${dataset.variable}`;
  const what = days > 1 ? `${days}-day ${sum ? "sum" : "mean"} of ${name}` : `daily ${name}`;
  return `${minima ? "lowest" : "highest"} ${what}${months ? ` in months ${months[0]} to ${months.at(-1)}` : ""}`;
}

/** The covariate of a model that has a global series. One that has none takes the curve from its own data. */
function covariateOf(
  { temperatures }: Futures,
  source: ModelSource<Request>,
  notes: string[],
): AnnualSeries | undefined {
  try {
    return (
      temperatures && globalSeriesOf(temperatures, { part: source.key, runs: source.dataset.runs }, asFlags())
    );
  } catch (error) {
    if (!isInputError(error) || source.part === undefined) throw error;
    notes.push(`${error.message} Its warming is a smooth curve from its own values.`);
    return undefined;
  }
}

async function planExtremes(
  source: ModelSource<Request>,
  observed: Observed<object> | undefined,
  futures: Futures,
  caller: Caller,
): Promise<ExtremesPlan> {
  const { dataset, options: request } = source;
  const { baseYears, returnPeriods = RETURN_PERIODS, minima, days, months } = request;
  const datasets = observed ? [dataset, observed.dataset] : [dataset];
  const shown = datasets[datasets.length - 1];
  const monthly = datasets.find(({ frequency }) => frequency === "monthly");
  if (monthly)
    refuse(
      `${listSome(monthly.files, 3)} is monthly. Return levels need daily values, or one extreme for each year.`,
    );
  const daily = datasets.findLast(({ isAnnual }) => !isAnnual);
  if (!daily && (months || (days ?? 1) > 1))
    refuse(
      `${listSome(dataset.files, 3)} has one value a year, so ${months ? "--months" : "--days"} cannot apply. Leave it out.`,
    );

  const kind =
    request.kind ??
    datasets.map((own) => guessKind(own).kind).find((own) => own !== "continuous") ??
    "continuous";
  const extreme = {
    minima,
    days,
    months: months?.[0],
    sum: (request.aggregate ?? (kind === "zeros" ? "sum" : "mean")) === "sum",
  };
  const { units, scale } = levelUnits(shown, kind);
  const converted = observed && changeScale(dataset.units, shown.units, asFlags("obs-"), "daily");
  const matched =
    observed && (await matchObservations(shown.layout, dataset.layout, request.maxDistance, asFlags()));
  const notes = [
    ...datasets.flatMap((own) => own.notes),
    ...(converted?.notes ?? []),
    ...(matched?.notes ?? []),
  ];
  const annual = datasets.find(({ isAnnual }) => isAnnual);
  if (annual && daily)
    notes.push(
      `${annual.variable} has one value a year, which is taken to be the ${describeExtreme(daily, extreme)}. If it is another, say so with --days, --months or --minima.`,
    );

  const { futures: own, unreached } = futures.of({ part: source.key, ...dataset });
  for (const text of unreached)
    caller.warn(`${source.part ?? "The model"} is left out at one level. ${text}`);
  const options = {
    ...pick(request, ["minima", "priors", "stationary"]),
    returnPeriods,
    baseYears: { list: baseYears },
    periods: own.flatMap(({ years }) => (years ? [{ list: years }] : [])),
    quantity: quantityOf(shown, kind),
    globalTemperature: covariateOf(futures, source, notes),
  };
  const series: ExtremesPlan["series"] = [
    { role: own.length > 0 ? "model" : "observations", scale: scale * (converted?.scale ?? 1) },
    ...(observed ? [{ role: "observations" as const, scale }] : []),
  ];
  const header = {
    ...{ variable: shown.variable, units, returnPeriods, baseYears, futures: own },
    extreme: describeExtreme(daily ?? shown, extreme),
    acrossModels: request.acrossModels === true,
    layout: matched?.layout ?? dataset.layout,
    gridMapping: shown.gridMapping,
    atCells: !observed,
    files: datasets.flatMap(({ files }) => files),
  };
  return {
    ...{ datasets, series, extreme, options },
    ...(matched && matchedCells(matched)),
    header: {
      ...header,
      provenance: provenanceOf(
        caller,
        {
          ...request,
          returnPeriods,
          part: source.part,
          years: own.length === 1 && own[0].years ? own[0].years : undefined,
        },
        [...new Set(notes)],
      ),
    },
    key: workKey(
      datasets.map(({ fingerprint }) => fingerprint),
      [series, extreme, options, own, header.acrossModels, request.maxDistance, countCells(header.layout)],
    ),
    inputs: [header.files, request.stations ?? [], futures.inputs].flat(),
  };
}

/** With no future, the files are observations; and observations with no files are the files. */
async function checkRequest(given: Checked<ExtremesOptions> & { model?: string[] }): Promise<Request> {
  const hasFuture = Boolean(given.years ?? given.periods ?? given.warming);
  checkFutures(given, { several: true, required: Boolean(given.model && given.obs) });
  if (!given.model && (!given.obs || hasFuture))
    throw new PipelineError(
      "missing-option",
      hasFuture ? "A future needs a model's files." : "Give a model's files, observations, or both.",
    );
  const { returnPeriods = RETURN_PERIODS } = given;
  if (
    !Array.isArray(returnPeriods) ||
    returnPeriods.length === 0 ||
    !returnPeriods.every((years) => years > 1 && years <= 1e5)
  )
    refuse(
      `--return-periods must be years above 1 and up to 100,000, such as 20,100, but is ${JSON.stringify(returnPeriods)}.`,
    );
  if ((given.months?.length ?? 0) > 1) refuse("Return levels are of one season. Give --months once.");
  if (hasFuture && given.stationary) refuse("--stationary fits no change, so it is for observations alone.");
  if (given.acrossModels && !hasFuture)
    refuse("--across-models compares the models' futures. Give --years, --periods or --warming.");
  const own = Object.entries(given.model ? {} : observedReading(given)).filter(
    ([name, value]) => value !== undefined && name !== "flagPrefix",
  );
  const request = given.model
    ? { ...given, model: given.model }
    : { ...given, ...Object.fromEntries(own), model: given.obs as string[], obs: undefined };
  const kind = (await findResult(request.model[0]))?.kind;
  if (kind !== undefined && kind !== "adjusted") {
    const message = `${request.model[0]} holds Tauline's ${kind}. Return levels come from the model's own files, with the observations as --obs.`;
    throw new PipelineError("wrong-file", message);
  }
  return { ...request, returnPeriods: [...new Set(returnPeriods)] };
}

/**
 * Writes return levels, today and in the future, as `tauline extremes` does. `files` are a model's daily values or annual
 * extremes; or, if no future is asked for, observations.
 */
export function extremes(files: Names, options: ExtremesOptions): Promise<Written> {
  const model = Array.isArray(files) && files.length === 0 ? undefined : files;
  return call("extremes", { model, ...options }, ["baseYears", "out"], async (given, caller) => {
    const request = await checkRequest(given);
    const patterns = [...request.model, ...(request.obs ?? [])];
    await checkOut(request, [], patterns);
    let all: readonly PartKey[] = [];
    const futures = await openFutures(request, () => all, true);
    const observationsOf = pairObservations({ ...request, baseYears: undefined, annual: true });
    const planAs = (role: Dataset["role"]): Promise<Planned<ExtremesPlan>[]> =>
      planModels(
        { ...request, years: undefined, annual: true, apart: role === "model", role },
        async (source, parts) => {
          all = parts;
          return planExtremes(source, request.obs && (await observationsOf(source, parts)), futures, caller);
        },
      );
    // With no future, one series at each place is observed, and keeps its leap days. An ensemble is still a model.
    const parts = await ((request.years ?? request.periods ?? request.warming ?? request.by)
      ? planAs("model")
      : planAs("observations").catch((error) =>
          isInputError(error) ? planAs("model") : Promise.reject(error),
        ));
    await checkOut(request, inputsOf(parts));
    announceNotes(parts, caller);
    return writeAnalysis(EXTREMES, parts, request, caller);
  });
}
