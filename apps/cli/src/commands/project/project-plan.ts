import { statSync } from "node:fs";
import type { FitFile } from "@tauline/archive";
import { withFit } from "@tauline/archive/internal/fit/read-fit";
import { listParts } from "@tauline/archive/internal/parts/list-parts";
import {
  isPlain,
  nameParts,
  type Part,
  type PartKey,
  variablesOf,
} from "@tauline/archive/internal/parts/part";
import { type ProjectionPlan, planProjection } from "@tauline/archive/internal/projection/plan-projection";
import type { Dataset } from "@tauline/netcdf";
import { isAdaptive } from "@tauline/projection";
import { checkOut } from "../../climate/check-out.js";
import { namingFiles } from "../../climate/failures.js";
import { asFlags } from "../../climate/flag-names.js";
import type { ProjectFlags } from "../../climate/options.js";
import { type PartPlan, type Planned, planParts } from "../../climate/parts.js";
import { provenanceOf } from "../../climate/provenance.js";
import { storageOf } from "../../jobs/storage-options.js";
import { workKey } from "../../jobs/work-key.js";
import { loadObservations, type Observed } from "./observations.js";

export interface ProjectPlan extends ProjectionPlan, Omit<PartPlan, "header"> {
  dataset: Dataset;
  /** The fit file, and the part of it that moves the observations. */
  fit: string;
  part: PartKey;
}

/** Where the variables were fitted by different methods, each gets the flags that its own method takes. */
function suitedFlags(fit: FitFile, flags: ProjectFlags): ProjectFlags {
  if (isAdaptive(fit.settings)) return { ...flags, obsDf: undefined };
  return { ...flags, replicates: fit.bootstrap || !flags.replicates ? flags.replicates : undefined };
}

async function planPart(
  fit: FitFile,
  { dataset, flags, inputs: files }: Observed,
  part: Part,
  plain: boolean,
): Promise<ProjectPlan> {
  const periods = { baseYears: { list: flags.baseYears }, years: { list: flags.years } };
  const plan = await namingFiles([fit.path], () =>
    planProjection(fit, dataset, { ...flags, ...periods, nameOption: asFlags(flags.flagPrefix) }),
  );
  const { variable, units, calendar, sampling, seed, obsDf } = plan.header;
  const { notes, history } = plan.header.provenance;
  const used = { var: variable, sampling, seed, obsDf, part: plain ? undefined : part.name };
  const provenance = provenanceOf({ fit: fit.path, ...flags, ...used }, notes, history);
  const { size, mtimeMs } = statSync(fit.path);
  const key = workKey(
    [dataset.fingerprint, size, mtimeMs],
    [plan.options, flags.maxDistance, units, calendar, storageOf(flags)],
  );
  const inputs = [fit.path, ...files];
  return {
    ...plan,
    header: { ...plan.header, ...storageOf(flags), provenance },
    dataset,
    key,
    inputs,
    fit: fit.path,
    part,
  };
}

/** Plans each part of a fit: checks all that can be checked without reading the values, and matches the locations. */
export async function planProjections(fitPath: string, flags: ProjectFlags): Promise<Planned<ProjectPlan>[]> {
  const all = await listParts(fitPath);
  const methods = new Set<boolean>();
  for (const part of all.filter(({ failure }) => failure === null))
    methods.add(await withFit(fitPath, async (fit) => isAdaptive(fit.settings), part));
  const observed = await loadObservations(variablesOf(all), flags);
  checkOut(flags.out, [fitPath, ...[...observed.values()].flatMap(({ inputs }) => inputs)]);

  const parts = nameParts(
    [...observed.keys()].flatMap((own) => all.filter(({ variable }) => variable === own)),
  );
  return planParts(parts, (part) =>
    withFit(
      fitPath,
      (fit) => {
        const own = observed.get(part.variable) as Observed;
        const suited = methods.size > 1 ? suitedFlags(fit, own.flags) : own.flags;
        return planPart(fit, { ...own, flags: suited }, part, isPlain(parts));
      },
      part,
    ),
  );
}
