import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Part } from "@tauline/archive";
import {
  changeScale,
  formatYears,
  listSome,
  omit,
  pick,
  planParts,
  plansOf,
  readValidationFile,
  variablesOf,
  withAdvice,
} from "@tauline/archive/internal";
import { type Dataset, matchLocations } from "@tauline/netcdf";
import { announceFits, FIT, type FitPlan, type FitRequest, planFits } from "./analyses/fit.js";
import { type ProjectRequest, runProjection } from "./analyses/project.js";
import { type Checked, call, checkOut, protectInputs } from "./call.js";
import { asFlags, PipelineError } from "./errors.js";
import { checkFutures, openFutures } from "./inputs/futures.js";
import { loadObservations, observedReading } from "./inputs/observations.js";
import type { RunOptions } from "./options.js";
import { runReport } from "./report.js";
import { clearFinishedWork, writeAnalysis } from "./runner/runner.js";
import { currentResult, inputsOf } from "./runner/shards.js";

export interface RunResult {
  /** The paths of the three files. */
  fit: string;
  projection: string;
  report: string;
  /** Each model, scenario and variable of the projection, and why it has no result if it has none. */
  parts: Part[];
}

const PERIODS = ["obs", "baseYears", "years", "warming", "globalTemperature"] as const;
const MOVING = [
  "change",
  "obsDf",
  "sampling",
  "replicates",
  "maxDistance",
  "compress",
  "diagnostics",
] as const;
/** These apply to the fit as well. */
const SHARED = ["seed", "jobs", "memory", "scratch"] as const;

/** The options of the fit and of the projection. Places are the fit's: it decides which observations are used. */
function splitOptions(
  request: Checked<RunOptions>,
  fit: string,
  projection: string,
): [FitRequest, ProjectRequest] {
  const projecting: ProjectRequest = {
    fit,
    ...pick(request, [...PERIODS, ...MOVING, ...SHARED]),
    ...observedReading(request),
    out: projection,
  };
  const fitting = omit(request, [
    ...PERIODS,
    ...MOVING,
    "fitYears",
    "format",
    "validation",
    "title",
    "credit",
  ]);
  return [{ ...fitting, years: request.fitYears, out: fit }, projecting];
}

/** A fit may take hours, so what would stop the projection is looked for first. */
async function checkObservations(
  { datasets: [model], header }: FitPlan,
  observed: Dataset,
  options: ProjectRequest,
): Promise<void> {
  const [first, last] = header.settings.yearRange;
  for (const [flag, years] of Object.entries({
    "--base-years": options.baseYears,
    "--years": options.years ?? [],
  })) {
    const outside = years.filter((year) => year < first || year > last);
    if (outside.length === 0) continue;
    throw new PipelineError(
      "years-outside-fit",
      `${flag} asks for ${formatYears(outside)}, outside the years to be fitted from ${listSome(model.files, 3)}, ${first}-${last}. Choose years within them.`,
    );
  }

  if (observed.frequency !== model.frequency) {
    throw new PipelineError(
      "mismatched-frequency",
      `The model is ${model.frequency}, but ${listSome(observed.files, 3)} is ${observed.frequency}. Give ${model.frequency} observations.`,
    );
  }
  changeScale(model.units, observed.units, asFlags("obs-"), observed.frequency);
  await withAdvice(
    () => matchLocations(observed.layout, model.layout, { maxDistance: options.maxDistance }),
    asFlags(),
  );
}

/**
 * Fits a model, projects observations and writes a report, as `tauline run` does. If the folder already holds the same
 * fit, that is used again.
 */
export function run(options: RunOptions): Promise<RunResult> {
  return call("run", options, ["model", "obs", "baseYears", "out"], async (request, caller) => {
    checkFutures(request);
    const { out, format = "nc", validation, title, credit, globalTemperature } = request;
    if (existsSync(out) && !statSync(out).isDirectory())
      throw new PipelineError(
        "bad-path",
        `Cannot write into ${out}: it is a file. --out names a folder for the results.`,
      );
    const [fit, projection, report] = ["fit.nc", `projection.${format}`, "report.html"].map((name) =>
      join(out, name),
    );
    const [fitting, projecting] = splitOptions(request, fit, projection);

    const fits = await planFits(fitting, caller);
    const variables = variablesOf(fits);
    // With several variables, `var` has the model's names, and only `obsVar` has the observed ones.
    if (variables.length > 1) Object.assign(projecting, { var: undefined, obsVar: request.obsVar });
    const { observed } = await loadObservations(variables, projecting);
    // A group that cannot be projected is still fitted, and the projection then names it.
    const futures = await openFutures(request, () => fits);
    await planParts(fits, (part) => {
      const plan = part.plan as FitPlan;
      const { years } = futures.one({ part, ...plan.datasets[0] });
      return checkObservations(plan, observed.get(part.variable)?.dataset as Dataset, {
        ...projecting,
        years,
      });
    });
    const inputs = [
      inputsOf(fits),
      ...[...observed.values()].map((own) => own.inputs),
      validation ?? [],
      futures.inputs,
    ].flat();
    const patterns = [...request.model, ...request.obs];
    await checkOut(projecting, inputs, patterns);
    for (const path of [fit, report]) await protectInputs(path, inputs, patterns);
    if (validation !== undefined)
      readValidationFile(
        validation,
        variables[0],
        fits.find(({ plan }) => plan),
      );

    announceFits(fits, caller);
    if ((await currentResult(fit, fits))?.key === plansOf(fits)[0].header.provenance.key) {
      clearFinishedWork(fits, fitting);
      caller.note(`${fit} is already done.`);
    } else await writeAnalysis(FIT, fits, fitting, caller);
    const { parts } = await runProjection(projecting, caller);
    await runReport({ fit, projection, validation, title, credit, globalTemperature, out: report }, caller);
    return { fit, projection, report, parts };
  });
}
