import { statSync } from "node:fs";
import type { FitFile } from "@tauline/archive";
import { isInputError } from "@tauline/archive/internal/errors";
import { withFit } from "@tauline/archive/internal/fit/read-fit";
import { type ProjectionPlan, planProjection } from "@tauline/archive/internal/projection/plan-projection";
import type { WorkKey } from "@tauline/archive/internal/results/shard-record";
import type { Dataset } from "@tauline/netcdf";
import { checkOut } from "../../climate/check-out.js";
import { namingFiles } from "../../climate/failures.js";
import { asFlags } from "../../climate/flag-names.js";
import { loadDataset } from "../../climate/load-dataset.js";
import type { ProjectFlags } from "../../climate/options.js";
import { provenanceOf } from "../../climate/provenance.js";
import { workKey } from "../../jobs/work-key.js";

export interface ProjectPlan extends ProjectionPlan {
  dataset: Dataset;
  key: WorkKey;
}

/** Where the observations hold several variables, the one named like the fit's is meant. */
async function loadObservations(fit: FitFile, flags: ProjectFlags): Promise<Dataset> {
  const load = (variable: string | undefined): Promise<Dataset> =>
    loadDataset(flags.obs, { ...flags, var: variable }, { role: "observations", years: flags.baseYears });
  try {
    return await load(flags.var);
  } catch (error) {
    if (!isInputError(error) || error.code !== "ambiguous-variable") throw error;
    return load(fit.variable).catch((second) =>
      Promise.reject(second.code === "missing-variable" ? error : second),
    );
  }
}

async function planWithFit(fit: FitFile, flags: ProjectFlags): Promise<ProjectPlan> {
  const dataset = await loadObservations(fit, flags);
  checkOut(flags.out, [fit.path, ...dataset.files]);
  const periods = { baseYears: { list: flags.baseYears }, years: { list: flags.years } };
  const plan = await namingFiles([fit.path], () =>
    planProjection(fit, dataset, { ...flags, ...periods, nameOption: asFlags(flags.flagPrefix) }),
  );

  const {
    variable,
    units,
    calendar,
    sampling,
    seed,
    obsDf,
    provenance: { notes, history },
  } = plan.header;
  const provenance = provenanceOf(
    { fit: fit.path, ...flags, var: variable, sampling, seed, obsDf },
    notes,
    history,
  );
  const { size, mtimeMs } = statSync(fit.path);
  const key = workKey(
    [dataset.fingerprint, size, mtimeMs],
    [plan.options, flags.maxDistance, units, calendar],
  );
  return { ...plan, header: { ...plan.header, provenance }, dataset, key };
}

/** Checks all that can be checked without reading the values, and matches the locations. */
export function planProject(fitPath: string, flags: ProjectFlags): Promise<ProjectPlan> {
  return withFit(fitPath, (fit) => planWithFit(fit, flags));
}
