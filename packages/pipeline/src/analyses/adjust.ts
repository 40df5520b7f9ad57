// Bias adjustment: a model's own weather, corrected by the observations at each of their places.
import { type Failure, isFailure } from "@tauline/archive";
import {
  type AdjustedHeader,
  adjustedSchema,
  changeScale,
  conversionTo,
  datesIn,
  formatYears,
  groupsOf,
  impossibleValues,
  type LateLimits,
  limitsAs,
  listSome,
  listYears,
  matchObservations,
  type PartKey,
  type Planned,
  pick,
  placerOf,
  plansOf,
  plural,
  sharedAxes,
  sideBySideVariables,
  type Table,
} from "@tauline/archive/internal";
import { type Dataset, locationAt, type UnitConversion } from "@tauline/netcdf";
import { adjust as adjustSeries, type ModelSeries } from "@tauline/projection";
import { type Caller, type Checked, call, checkOut, provenanceOf } from "../call.js";
import { asFlags, orFailure, PipelineError } from "../errors.js";
import { checkFutures, type Futures, openFutures } from "../inputs/futures.js";
import { type ModelSource, modelSettings, planModels } from "../inputs/models.js";
import { matchedCells, type Observed, pairObservations } from "../inputs/observations.js";
import type { AdjustOptions, Names, Written } from "../options.js";
import type { Analysis, Encoded, Plan, Work } from "../runner/analysis.js";
import { writeAnalysis } from "../runner/runner.js";
import { inputsOf, workKey } from "../runner/shards.js";
import { announceNotes, surveyLocations, totalOf } from "../runner/survey.js";
import { biasOf, isChecked, labelOf, type RecordRemarks, recordRemarks, tellDoubts } from "./doubts.js";
import { orderTemperatures } from "./order-temperatures.js";

type Request = Checked<AdjustOptions & { model: Names }>;

interface AdjustPlan extends Plan {
  header: AdjustedHeader;
  datasets: [model: Dataset, observations: Dataset];
  cellsByDataset: number[][];
  series: Omit<ModelSeries, "values">;
  /** The years to adjust. The header has those of the model's other variables too. */
  years: number[];
  conversion: UnitConversion;
  limits: LateLimits;
}

/** `adjusted` counts the values that have a result. */
type Remarks = RecordRemarks & {
  optimal: boolean;
  adjusted: number;
  extrapolated: number;
  unobserved: number;
};

/** The outermost levels leave out 0.2% of the values. More than this share beyond them is worth a note. */
const MANY_BEYOND = 0.005;

export const ADJUSTMENT: Analysis<AdjustPlan, Remarks> = {
  kind: "adjusted",
  doing: "Adjusting",
  open(plan, { readers }): Work<Encoded<Remarks>> {
    const { header, datasets, cellsByDataset, conversion } = plan;
    const [{ runs, layout }, { yearRange, calendar, frequency, units }] = datasets;
    const options = { baseYears: { list: header.baseYears }, years: { list: plan.years }, conversion };
    const place = placerOf(
      header,
      runs.map(({ name }) => name),
    );
    const dates = datesIn(listYears("years", yearRange), calendar, frequency === "monthly");
    return {
      async compute(location): Promise<Encoded<Remarks> | Failure> {
        const [cell, observedCell] = cellsByDataset.map((cells) => cells[location]);
        const [values, observed] = [await readers[0].read(cell), await readers[1].read(observedCell)];
        const observations = { values: observed, firstYear: yearRange[0], calendar, frequency };
        const found =
          impossibleValues(observed, plan.limits) ??
          orFailure(() => adjustSeries({ ...plan.series, values }, observations, options));
        if (isFailure(found)) return found;
        const { missing, extrapolated, unobserved } = found.counts;
        const adjusted = found.values.length - missing - unobserved;
        const result = {
          arrays: [place(found)],
          optimal: found.converged,
          adjusted,
          extrapolated,
          unobserved,
        };
        if (!isChecked(location, header.layout)) return result;
        const seen = { units, baseYears: found.baseYears, values: observed, dates };
        const bias = biasOf(found.model, seen, { scale: 1, offset: 0 });
        const own = locationAt(layout, cell);
        return {
          ...result,
          ...recordRemarks(found.model, bias),
          place: own,
          modelLabel: labelOf(own, layout),
        };
      },
    };
  },
  together: orderTemperatures((_, { arrays }) => ({ sets: [arrays[0] as Float64Array] })),
  schema: adjustedSchema,
  conclude(header, finished, voice): string {
    const locations = plural(surveyLocations(header, finished, "adjusted", voice), "location");
    tellDoubts(header.variable, header.layout, finished, voice);
    const [adjusted, extrapolated, unobserved] = (["adjusted", "extrapolated", "unobserved"] as const).map(
      (count) => totalOf(finished, count),
    );
    const share = (count: number): string =>
      `${plural(count, "value")} (${Number(((100 * count) / (adjusted + unobserved)).toPrecision(2))}%)`;
    if (unobserved > 0)
      voice.warn(
        `Missing, because the observations or the model lack that month in the base years: ${share(unobserved)}.`,
      );
    if (extrapolated > MANY_BEYOND * adjusted)
      voice.note(
        `Beyond the model's outermost quantile, and given the correction of that quantile: ${share(extrapolated)}.`,
      );
    const units = header.units ? ` in ${header.units}` : "";
    return `${header.variable}${units} at ${locations}, in ${plural(header.runs.length, "run")} of ${formatYears(header.years)}`;
  },
  finish: (_, parts, format) =>
    format === "csv" ? sideBySideVariables(parts, ({ table }) => table?.() as Table) : parts,
};

function checkPeriod(
  flag: string,
  years: readonly number[],
  { files, years: present }: Dataset,
  advice = "",
): void {
  const [first, last] = [present[0], present[present.length - 1]];
  if (years.every((year) => year >= first && year <= last)) return;
  throw new PipelineError(
    "invalid-option",
    `${flag} (${formatYears(years)}) must lie within the years of ${listSome(files, 3)}, which are ${formatYears(present)}.${advice}`,
  );
}

/** The file's axes and runs are settled later, when all the plans are known. */
async function planAdjustment(
  { dataset, options: request, key, part }: ModelSource<Request>,
  { dataset: observed, inputs }: Observed<object>,
  futures: Futures,
  caller: Caller,
): Promise<AdjustPlan> {
  const { calendar, frequency, yearRange } = dataset;
  if (observed.frequency !== frequency)
    throw new PipelineError(
      "mismatched-frequency",
      `${listSome(dataset.files, 3)} is ${frequency}, but ${listSome(observed.files, 3)} is ${observed.frequency}. Give ${frequency} observations, or a ${observed.frequency} model.`,
    );
  const { years: asked, ...level } = futures.one({ part: key, ...dataset });
  const years = asked.length > 0 ? asked : dataset.years;
  const advice = request.fitYears ? " Widen --fit-years." : "";
  checkPeriod("--base-years", request.baseYears, dataset, advice);
  checkPeriod("--years", years, dataset, advice);

  const { kind, wetThreshold, bounds, notes } = await modelSettings(dataset, {
    ...request,
    method: "adaptive",
  });
  // This refuses units that cannot be converted.
  const unstated = changeScale(dataset.units, observed.units, asFlags("obs-"), frequency).notes;
  const conversion = conversionTo(observed.units, { ...dataset, settings: dataset }) as UnitConversion;
  if (dataset.units === null) notes.push(...unstated);
  else if (dataset.units !== observed.units)
    notes.push(
      `The model is converted from ${dataset.units} to ${observed.units}, the units of the observations.`,
    );
  const { layout, ...matched } = await matchObservations(
    observed.layout,
    dataset.layout,
    request.maxDistance,
    asFlags(),
  );
  const shared = (field: "model" | "scenario" | "member"): string | null =>
    dataset.runs.every((run) => run[field] === dataset.runs[0][field]) ? dataset.runs[0][field] : null;
  const runs = dataset.runs.map(({ name }) => name);
  const series = { yearRange, calendar, frequency, kind, wetThreshold, bounds };
  const all = [...dataset.notes, ...observed.notes, ...notes, ...matched.notes];
  return {
    ...{ datasets: [dataset, observed], series, years, conversion },
    limits: limitsAs(observed, kind === "zeros" ? { variable: "pr" } : dataset),
    ...matchedCells(matched),
    header: {
      ...pick(dataset, ["variable", "longName", "standardName", "cellMethods", "frequency"]),
      ...pick(observed, ["units", "unitsMetadata", "gridMapping"]),
      ...{ model: shared("model"), scenario: shared("scenario"), member: shared("member") },
      ...{ layout, years, runs, ...level, axes: { calendar, years, runs } },
      ...(request.compress && { compress: true }),
      baseYears: request.baseYears,
      files: [...dataset.files, ...observed.files],
      provenance: provenanceOf(caller, { ...request, years, part }, [...new Set(all)]),
    },
    key: workKey(
      [dataset.fingerprint, observed.fingerprint],
      [series, conversion, request.baseYears, years, request.maxDistance, request.compress],
    ),
    inputs: [...dataset.files, ...inputs, ...futures.inputs],
  };
}

/** Gives the variables of each model the same runs and years, and all the models the same axes. */
function shareAxes(parts: readonly Planned<AdjustPlan>[]): void {
  for (const group of groupsOf(parts)) {
    const headers = plansOf(group).map(({ header }) => header);
    const runs = [...new Set(headers.flatMap((header) => header.runs))];
    const years = [...new Set(headers.flatMap((header) => header.years))].sort((a, b) => a - b);
    for (const header of headers) Object.assign(header, { runs, years });
  }
  const plans = plansOf(parts);
  const { axes, notes } = sharedAxes(
    plans.map(({ header, series }) => ({ ...header, calendar: series.calendar })),
  );
  for (const { header } of plans) {
    header.axes = axes;
    header.provenance.notes.push(...notes);
  }
}

/** Corrects a model's own weather by the observations, and keeps its change in every quantile, as `tauline adjust` does. */
export function adjust(model: Names, options: AdjustOptions): Promise<Written> {
  return call(
    "adjust",
    { model, ...options },
    ["model", "obs", "baseYears", "out"],
    async (request, caller) => {
      checkFutures(request, { required: false });
      await checkOut(request, [], [...request.model, ...request.obs]);
      let all: readonly PartKey[] = [];
      const futures = await openFutures(request, () => all);
      const observationsOf = pairObservations(request);
      const parts = await planModels(
        { ...request, years: request.fitYears, apart: true, leapDays: true },
        async (source, keys) => {
          all = keys;
          return planAdjustment(source, await observationsOf(source, keys), futures, caller);
        },
      );
      shareAxes(parts);
      await checkOut(request, inputsOf(parts));
      announceNotes(parts, caller);
      return writeAnalysis(ADJUSTMENT, parts, request, caller);
    },
  );
}
