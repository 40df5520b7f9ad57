import type { FitFile } from "@tauline/archive";
import { hasIntervals } from "@tauline/archive/internal/fit/fit-format";
import { ReportError } from "../errors.js";
import type { ShownProjection } from "../inputs/projection.js";
import { VERSION } from "../version.js";
import type { ReportData } from "../view/report-data.js";
import { clip, clipList, LONGEST_ITEM } from "./limits.js";
import { chooseEntries, listEntries, summariseLocations } from "./locations.js";
import { collectNotes, describeOmissions, listSettings, yearsText } from "./notes.js";
import { type Selection, summariseOverview } from "./overview.js";
import type { Plan } from "./plan.js";
import type { OnProgress } from "./progress.js";
import { CONFIDENCE } from "./statistics.js";

export interface ReportInputs {
  fit: FitFile;
  selection: Selection;
  plan: Plan;
  projection: ShownProjection | null;
  validation: ReportData["validation"];
  title: string | null;
  credit: string | null;
  warnings: string[];
  onProgress?: OnProgress;
}

/** Reduces the files to what the page shows. */
export function summarise({
  fit,
  selection,
  plan,
  projection,
  validation,
  title,
  credit,
  warnings,
  onProgress,
}: ReportInputs): ReportData {
  const entries = listEntries(fit, selection.cells, projection);
  if (entries.length === 0) {
    const reason = fit.failure(selection.cells[0])?.reason ?? "";
    throw new ReportError(
      "nothing-fitted",
      `${fit.path} has no fit at the locations asked for. ${reason} Choose others.`,
    );
  }
  const chosen = chooseEntries(entries, hasIntervals(fit));
  const overview = entries.length > 1 ? summariseOverview(fit, selection, plan, onProgress) : null;
  const text = (value: string | null): string | null => value && clip(value);

  return {
    title: text(title),
    credit: credit && clip(credit, LONGEST_ITEM),
    variable: clip(fit.variable),
    longName: text(fit.longName),
    units: text(fit.units),
    monthly: fit.settings.stepsPerYear === 12,
    runs: fit.runs.length,
    periods: { fit: yearsText(fit.years), base: yearsText(plan.baseYears), future: yearsText(plan.years) },
    axes: plan.axes,
    bootstrap: hasIntervals(fit)
      ? { replicates: fit.bootstrap?.replicates ?? 0, confidence: CONFIDENCE }
      : null,
    overview,
    projection: projection && {
      units: text(projection.units),
      base: yearsText(projection.baseYears),
      future: yearsText(projection.years),
    },
    locations: summariseLocations(fit, projection, chosen, plan, onProgress),
    validation,
    warnings,
    omissions: describeOmissions(
      overview,
      { shown: chosen.length, all: entries.length },
      { shown: plan.columns.length, all: fit.settings.qAll.length },
    ),
    notes: collectNotes(fit, projection),
    settings: listSettings(fit, projection, plan),
    commands: clipList([...new Set([...fit.provenance.history, ...(projection?.history ?? [])])]),
    version: VERSION,
  };
}
