import { type FitHeader, identitiesOf } from "@tauline/archive/internal/fit/fit-format";
import { listSome } from "@tauline/archive/internal/wording";
import type { Dataset, RunGroup } from "@tauline/netcdf";
import { adaptiveSettings, fitSettings, isAdaptive, type QuantileOptions } from "@tauline/projection";
import { checkOut } from "../../climate/check-out.js";
import { namingFiles } from "../../climate/failures.js";
import { loadDataset } from "../../climate/load-dataset.js";
import {
  type DatasetModel,
  methodOf,
  modelOptions,
  withoutQuantprojFlags,
} from "../../climate/model-options.js";
import type { FitFlags } from "../../climate/options.js";
import type { PartPlan } from "../../climate/parts.js";
import { provenanceOf } from "../../climate/provenance.js";
import { workKey } from "../../jobs/work-key.js";
import { UsageError } from "../../shell/errors.js";

/** Where to find the runs of one fit. */
export interface FitSource {
  files: readonly string[];
  group?: RunGroup;
}

export interface FitPlan extends PartPlan {
  dataset: Dataset;
  options: DatasetModel & QuantileOptions;
  header: FitHeader;
}

function bootstrapOf(flags: FitFlags, dataset: Dataset): FitHeader["bootstrap"] {
  const runs = dataset.runs.length;
  if (!flags.bootstrap) {
    if (flags.blockSize === undefined) return null;
    throw new UsageError(
      "missing-option",
      "--block-size is the size of a bootstrap replicate. Add --bootstrap N.",
    );
  }
  if (runs < 2) {
    throw new UsageError(
      "one-run",
      `--bootstrap resamples whole runs, and there is only one in ${listSome(dataset.files, 3)}. Add more runs, or leave --bootstrap out.`,
    );
  }
  return { replicates: flags.bootstrap, blockSize: flags.blockSize ?? runs, seed: flags.seed ?? 1 };
}

function defaultsUsed(settings: FitHeader["settings"]): object {
  if (isAdaptive(settings)) return { method: settings.method, kind: settings.variable.kind };
  const { qNorm, qBulk, qTail, normDf, bulkDf, tailDf } = settings;
  return { qNorm, qBulk, qTail, normDf, bulkDf, tailDf };
}

/** Plans the fit of one variable to one group of runs, or to all. `part` is its name, if it is one of several. */
export async function planFit(
  models: readonly string[],
  given: FitFlags,
  { files: patterns, group }: FitSource,
  part: string | undefined,
): Promise<FitPlan> {
  const dataset = await loadDataset(patterns, given, {
    role: "model",
    years: given.years,
    group,
  });
  const { variable, longName, standardName, units, calendar, years, files, layout } = dataset;
  const inputs = [files, given.volcanic ?? [], given.stations ?? []].flat();
  checkOut(given.out, inputs, true);
  const flags = methodOf(dataset, given) === "adaptive" ? withoutQuantprojFlags(given) : given;
  const model = await modelOptions(dataset, flags);
  const settings = await namingFiles(files, () =>
    (model.method === "adaptive" ? adaptiveSettings : fitSettings)(model),
  );
  const bootstrap = bootstrapOf(flags, dataset);

  const used = { var: variable, years, ...defaultsUsed(settings), part };
  const notes = [...dataset.notes, ...model.notes];
  const drawn = bootstrap && { blockSize: bootstrap.blockSize, seed: bootstrap.seed };
  const provenance = provenanceOf({ model: models, ...flags, ...used, ...drawn }, notes);
  const runs = dataset.runs.map((run) => run.name);
  return {
    dataset,
    key: workKey([dataset.fingerprint, model.volcanic], [settings, bootstrap, units, calendar]),
    inputs,
    options: { ...model, bootstrap: bootstrap ?? false },
    header: {
      variable,
      longName,
      standardName,
      units,
      cellMethods: dataset.cellMethods,
      gridMapping: dataset.gridMapping,
      calendar,
      years,
      runs,
      identities: identitiesOf(dataset),
      files,
      layout,
      settings,
      forcing: model.volcanic,
      bootstrap,
      provenance,
    },
  };
}
