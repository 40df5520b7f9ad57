import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { checkOutput, writeFileAtomically } from "@tauline/archive/internal/disk/atomic-file";
import { variablesOf } from "@tauline/archive/internal/parts/part";
import { changeScale } from "@tauline/archive/internal/projection/change-scale";
import { readValidationFile } from "@tauline/archive/internal/validation/validation-file";
import { listSome } from "@tauline/archive/internal/wording";
import { formatYears } from "@tauline/archive/internal/years";
import { type Dataset, matchLocations } from "@tauline/netcdf";
import { asFlags } from "../../climate/flag-names.js";
import { type ObservationFlags, observationFlags } from "../../climate/input-options.js";
import { withInputFlags } from "../../climate/load-dataset.js";
import type { FitFlags, ProjectFlags } from "../../climate/options.js";
import { planParts, plansOf } from "../../climate/parts.js";
import { runPlannedFits } from "../../commands/fit/fit.js";
import type { FitPlan } from "../../commands/fit/fit-plan.js";
import { planFits } from "../../commands/fit/plan-fits.js";
import { loadObservations, type Observed } from "../../commands/project/observations.js";
import { runProject } from "../../commands/project/project.js";
import { writeReport } from "../../commands/report/write-report.js";
import { changeStamp } from "../../jobs/work-key.js";
import { UsageError } from "../../shell/errors.js";
import { note } from "../../shell/notes.js";

export interface RunFlags extends Omit<FitFlags, "years">, ProjectFlags, ObservationFlags {
  model: string[];
  fitYears?: number[];
  format: "nc" | "csv";
  validation?: string;
  title?: string;
  credit?: string;
}

/** `tauline run`. */
export async function runAll(flags: RunFlags): Promise<void> {
  const { model, obs, out, fitYears, format, validation, title, credit, compress, diagnostics, ...rest } =
    flags;
  const { baseYears, years, change, obsDf, sampling, replicates, maxDistance, ...fitting } = rest;
  const { seed, jobs, memory, scratch } = flags;
  if (existsSync(out) && !statSync(out).isDirectory()) {
    throw new UsageError(
      "bad-path",
      `Cannot write into ${out}: it is a file. --out names a folder for the results.`,
    );
  }
  const [fit, projection, report] = ["fit.nc", `projection.${format}`, "report.html"].map((name) =>
    join(out, name),
  );
  const fitFlags: FitFlags = { ...fitting, years: fitYears, out: fit };
  const projectFlags: ProjectFlags = {
    ...observationFlags(flags),
    ...{ obs, baseYears, years, change, obsDf, sampling, replicates, maxDistance },
    ...{ seed, jobs, memory, scratch, compress, diagnostics },
    out: projection,
  };

  const parts = await planFits(model, fitFlags);
  const plans = plansOf(parts);
  const variables = variablesOf(parts);
  // With several variables, `--var` has the model's names, and only `--obs-var` has the observed ones.
  if (variables.length > 1) Object.assign(projectFlags, { var: undefined, obsVar: flags.obsVar });
  const observed = await loadObservations(variables, projectFlags);
  // A group that cannot be projected is still fitted, and `project` then names it.
  await planParts(parts, ({ plan, variable }) =>
    checkObservations(plan as FitPlan, (observed.get(variable) as Observed).dataset, projectFlags),
  );
  const inputs = [...plans, ...observed.values()].flatMap((own) => own.inputs);
  for (const path of [fit, projection, report]) checkOutput(path, inputs);
  if (validation !== undefined) readValidationFile(validation, variables[0]);

  // The receipt lets the same command skip a finished fit after an interruption further on.
  const receipt = join(out, ".fit-finished");
  const stamp = (): string => {
    const identity = plans.map(({ header, key, inputs }) => [header, key, changeStamp([...inputs, fit])]);
    return createHash("sha256").update(JSON.stringify(identity)).digest("hex");
  };
  if (existsSync(receipt) && existsSync(fit) && readFileSync(receipt, "utf8") === stamp()) {
    note(`${fit} is already done.`);
  } else {
    await runPlannedFits(parts, fitFlags);
    await writeFileAtomically(receipt, stamp());
  }
  await runProject(fit, projectFlags);
  await writeReport({ fit, projection, validation, title, credit, out: report });
  rmSync(receipt);
}

/** A fit may take hours, so what would stop the projection is looked for first. */
async function checkObservations(
  { dataset: model, header }: FitPlan,
  observed: Dataset,
  flags: ProjectFlags,
): Promise<void> {
  const [first, last] = header.settings.yearRange;
  for (const [flag, years] of Object.entries({ "--base-years": flags.baseYears, "--years": flags.years })) {
    const outside = years.filter((year) => year < first || year > last);
    if (outside.length === 0) continue;
    throw new UsageError(
      "years-outside-fit",
      `${flag} asks for ${formatYears(outside)}, outside the years to be fitted from ${listSome(model.files, 3)}, ${first}-${last}. Choose years within them.`,
    );
  }

  if (observed.frequency !== model.frequency) {
    throw new UsageError(
      "mismatched-frequency",
      `The model is ${model.frequency}, but ${listSome(observed.files, 3)} is ${observed.frequency}. Give ${model.frequency} observations.`,
    );
  }
  changeScale(model.units, observed.units, asFlags("obs-"), observed.frequency);
  await withInputFlags(() =>
    matchLocations(observed.layout, model.layout, { maxDistance: flags.maxDistance }),
  );
}
