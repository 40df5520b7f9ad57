import type { FitFile, Part, StoredFit } from "@tauline/archive";
import {
  describeAbsences,
  describeDoubts,
  describeTwins,
  findDoubts,
  hasIntervals,
  listSome,
  methodOf,
  seriesDigest,
} from "@tauline/archive/internal";
import { locationAt } from "@tauline/netcdf";
import { checkRecord } from "@tauline/projection";
import { ReportError } from "../errors.js";
import { withModelValues } from "../inputs/model-values.js";
import type { LocationData, ReportData } from "../view/report-data.js";
import { clip, clipList } from "./limits.js";
import { chooseEntries, listEntries, type ReportInputs, summariseLocations } from "./locations.js";
import { coversPeriods } from "./model-summary.js";
import {
  collectNotes,
  describeOmissions,
  isModel,
  listSettings,
  plainName,
  quantityName,
  sourceOf,
  yearsText,
} from "./notes.js";
import { summariseOverview } from "./overview.js";
import { sharesIn } from "./period-calibration.js";
import { modelExtremes } from "./return-levels.js";
import { CONFIDENCE } from "./statistics.js";

/** A doubt that was worded for a model, as it applies to an observed series. */
function ofARecord(doubt: string): string {
  return doubt
    .replace(/^The model's/, "The record's")
    .replace("two models or versions were joined", "the station moved or its instruments changed")
    .replace("their difference is", "that is")
    .replace("Give the files of one model, or fit", "Homogenise it, or fit");
}

function doubtsOf(
  fit: FitFile,
  { models }: ReportData["source"],
  locations: readonly (LocationData & { cell: number })[],
  units: string | null,
): string[] {
  const stored = locations.map(({ cell }) => fit.read(cell, { replicates: false }) as StoredFit);
  const checked = locations.map(({ label, bias, checks }, i) => ({
    label,
    doubts: findDoubts(stored[i], bias, checks, units),
  }));
  const digests = locations.map(
    ({ cell }, i) => [seriesDigest(stored[i].record?.statistics), locationAt(fit.layout, cell)] as const,
  );
  const absences = stored
    .flatMap((own) => checkRecord(own) ?? [])
    .flatMap((found) => describeAbsences(found, fit.settings.stepsPerYear === 12));
  const pooled = `These runs are of different models (${listSome(models)}), and were pooled as one ensemble, which hides how far the models disagree. Fit them with --by model.`;
  return [
    ...(models.length > 1 ? [pooled] : []),
    ...describeDoubts(quantityName(fit), checked).map((text) => (isModel(fit) ? text : ofARecord(text))),
    ...describeTwins(`The model's ${quantityName(fit)}`, digests),
    ...[...new Set(absences)].slice(0, 3),
  ];
}

/** Reduces one part's files to what the page shows. */
export async function summarise(inputs: ReportInputs): Promise<ReportData> {
  const { fit, part, parts, selection, plan, projection, validation, onProgress } = inputs;
  const entries = listEntries(fit, selection.cells, projection);
  if (entries.length === 0) {
    const reason = fit.failure(selection.cells[0])?.reason ?? "";
    throw new ReportError(
      "nothing-fitted",
      `${fit.path} has no fit at the locations asked for. ${reason} Choose others.`,
    );
  }
  const { overview = null, extremes = [] } =
    entries.length > 1 ? summariseOverview(fit, selection, plan, parts, onProgress) : {};
  const picked = chooseEntries(entries, extremes, hasIntervals(fit), parts);
  const recorded = picked.filter(({ cell }) =>
    coversPeriods(fit.read(cell, { replicates: false }) as StoredFit, plan),
  );
  // If none has both periods, the refusal of the first says why.
  const chosen = recorded.length > 0 ? recorded : picked;
  const ownValues = await withModelValues(
    fit,
    part,
    [...new Set(chosen.map(({ cell }) => cell))],
    (stored, values, dataset) => ({
      shares: [plan.baseYears, plan.years].map((years) =>
        sharesIn(stored, values, dataset, years, plan.columns),
      ),
      extremes: modelExtremes(dataset, values, plan),
    }),
  );
  const unread = typeof ownValues === "string" ? ownValues : null;
  const locations = await summariseLocations(
    inputs,
    chosen,
    typeof ownValues === "string" ? null : ownValues,
  );
  const text = (value: string | null): string | null => value && clip(value);
  const { kind, units, fromObserved } = plan.display;
  const source = sourceOf(fit);

  return {
    name: clip(part.name === undefined ? quantityName(fit) : plainName(part as Part, quantityName(fit))),
    isModel: isModel(fit) || projection !== null,
    minima: plan.display.minima,
    warming: plan.warming ?? null,
    projected: entries.filter(({ observed }) => observed !== null).length,
    source,
    kind,
    method: methodOf(fit.settings).name,
    variable: clip(fit.variable),
    quantity: quantityName(fit),
    units: text(units),
    monthly: fit.settings.stepsPerYear === 12,
    seasonal: locations.every(({ base }) => base[0].some(Number.isNaN)),
    runs: fit.runs.length,
    periods: { fit: yearsText(fit.years), base: yearsText(plan.baseYears), future: yearsText(plan.years) },
    axes: plan.axes,
    confidence: hasIntervals(fit) ? CONFIDENCE : null,
    overview,
    projection: projection && {
      units: text(fromObserved ? units : projection.units),
      base: yearsText(projection.baseYears),
      future: yearsText(projection.years),
    },
    locations,
    unread,
    validation,
    warnings: [
      ...(projection?.warnings ?? []),
      ...doubtsOf(
        fit,
        source,
        locations.map((own, i) => ({ ...own, cell: chosen[i].cell })),
        units,
      ),
    ],
    omissions: describeOmissions(
      overview,
      { shown: chosen.length, all: entries.length },
      { shown: plan.columns.length, all: fit.settings.qAll.length },
    ),
    notes: collectNotes(fit, projection),
    settings: listSettings(fit, projection, plan),
    commands: clipList([...new Set([...fit.provenance.history, ...(projection?.history ?? [])])]),
  };
}
