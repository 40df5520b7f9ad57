import type { LocationFit } from "@tauline/archive/internal/fit/fit-format";
import { type Failure, LEFT_OUT } from "@tauline/archive/internal/results/failures";
import { listSome, plural } from "@tauline/archive/internal/wording";
import { namingFiles } from "../../climate/failures.js";
import { finishFit } from "../../climate/finish.js";
import type { FitFlags } from "../../climate/options.js";
import { type Planned, plansOf, printNotes, runParts } from "../../climate/parts.js";
import { voiceOf } from "../../climate/voice.js";
import { runLocations } from "../../jobs/run-locations.js";
import { selectPart } from "../../jobs/shard.js";
import { changeStamp } from "../../jobs/work-key.js";
import { note, warn } from "../../shell/notes.js";
import type { FitPlan } from "./fit-plan.js";
import { planFits } from "./plan-fits.js";

/** With fewer runs than this, quantproj's usual degrees of freedom follow noise. */
const FEW_RUNS = 10;

/** Prints what was assumed in planning, and what would give a better fit. */
export function announceFits(parts: readonly Planned<FitPlan>[]): void {
  printNotes(parts);
  const plans = plansOf(parts);
  const models = plans
    .map(({ dataset }) => [...new Set(dataset.runs.flatMap(({ model }) => model ?? []))])
    .find((names) => names.length > 1);
  if (models) {
    warn(
      `${plural(models.length, "model")} (${listSome(models, 3)}) are pooled as if they were runs of one, so the differences between them count as weather. Add --by model to fit each on its own.`,
    );
  }
  const scenarios = new Set(
    parts.flatMap(({ model, scenario, plan }) =>
      model !== null && scenario === null
        ? (plan?.dataset.runs.flatMap((run) => run.scenario ?? []) ?? [])
        : [],
    ),
  );
  if (scenarios.size > 1) {
    warn(
      `The models follow different scenarios (${listSome([...scenarios])}), so their results cannot be compared. Give --by model,scenario, or choose one with --select scenario=NAME.`,
    );
  }
  const small = plans.find(
    ({ options, dataset }) =>
      options.method === "quantproj" && dataset.runs.length < FEW_RUNS && dataset.years.length >= 10,
  );
  if (small) {
    note(
      `quantproj's method is made for large ensembles. With ${plural(small.dataset.runs.length, "run")}, --method adaptive is usually more accurate, and gives intervals.`,
    );
  }
}

function fitPart({ dataset, options, header, key }: FitPlan, out: string, flags: FitFlags): Promise<void> {
  const { locations, layout, record } = selectPart(dataset.layout, flags.shard, key);
  const own = { ...header, layout, provenance: { ...header.provenance, shard: record } };
  return namingFiles(dataset.files, () =>
    runLocations<LocationFit | Failure>(
      {
        label: voiceOf(header.provenance).doing("Fitting"),
        out,
        identity: [key, flags.shard, changeStamp(dataset.files)],
        dataset,
        cells: locations,
        module: new URL("./fit-worker.js", import.meta.url),
        job: options,
        finish: (read) =>
          finishFit(out, own, (location) => (locations.length > 0 ? read(locations[location]) : LEFT_OUT)),
      },
      flags,
    ),
  );
}

export function runPlannedFits(parts: readonly Planned<FitPlan>[], flags: FitFlags): Promise<void> {
  announceFits(parts);
  return runParts(parts, flags, (plan, out) => fitPart(plan, out, flags));
}

/** `tauline fit`. */
export async function runFit(models: readonly string[], flags: FitFlags): Promise<void> {
  await runPlannedFits(await planFits(models, flags), flags);
}
