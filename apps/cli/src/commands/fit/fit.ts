import type { FitHeader, LocationFit } from "@tauline/archive/internal/fit/fit-format";
import { type Failure, LEFT_OUT } from "@tauline/archive/internal/results/failures";
import { listSome, plural } from "@tauline/archive/internal/wording";
import type { Dataset } from "@tauline/netcdf";
import { adaptiveSettings, fitSettings, isAdaptive, type QuantileOptions } from "@tauline/projection";
import { checkOut } from "../../climate/check-out.js";
import { namingFiles } from "../../climate/failures.js";
import { finishFit } from "../../climate/finish.js";
import { loadDataset } from "../../climate/load-dataset.js";
import { type DatasetModel, modelOptions, refuseQuantprojFlags } from "../../climate/model-options.js";
import type { FitFlags } from "../../climate/options.js";
import { provenanceOf } from "../../climate/provenance.js";
import { isShardDone } from "../../jobs/existing-shard.js";
import { runLocations } from "../../jobs/run-locations.js";
import { selectPart } from "../../jobs/shard.js";
import { changeStamp, workKey } from "../../jobs/work-key.js";
import { UsageError } from "../../shell/errors.js";
import { note } from "../../shell/notes.js";

export interface FitPlan {
  dataset: Dataset;
  options: DatasetModel & QuantileOptions;
  header: FitHeader;
}

/** With fewer runs than this, quantproj's usual degrees of freedom follow noise. */
const FEW_RUNS = 10;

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

/** Checks all that can be checked without reading the values. */
export async function planFit(models: readonly string[], flags: FitFlags): Promise<FitPlan> {
  const dataset = await loadDataset(models, flags, { role: "model", years: flags.years });
  const { variable, longName, standardName, units, calendar, years, files, layout } = dataset;
  checkOut(flags.out, flags.volcanic ? [...files, flags.volcanic] : files, true);
  const model = await modelOptions(dataset, flags);
  if (model.method === "adaptive") refuseQuantprojFlags(variable, flags);
  const settings = await namingFiles(files, () =>
    (model.method === "adaptive" ? adaptiveSettings : fitSettings)(model),
  );
  const bootstrap = bootstrapOf(flags, dataset);

  const used = { var: variable, years, ...defaultsUsed(settings) };
  const notes = [...dataset.notes, ...model.notes];
  const drawn = bootstrap && { blockSize: bootstrap.blockSize, seed: bootstrap.seed };
  const provenance = provenanceOf({ model: models, ...flags, ...used, ...drawn }, notes);
  const runs = dataset.runs.map((run) => run.name);
  return {
    dataset,
    options: { ...model, bootstrap: bootstrap ?? false },
    header: {
      variable,
      longName,
      standardName,
      units,
      calendar,
      years,
      runs,
      files,
      layout,
      settings,
      forcing: model.volcanic,
      bootstrap,
      provenance,
    },
  };
}

/** `tauline fit`. */
export async function runFit(models: readonly string[], flags: FitFlags): Promise<void> {
  const { dataset, options, header } = await planFit(models, flags);
  for (const line of header.provenance.notes) note(line);
  if (options.method === "quantproj" && dataset.runs.length < FEW_RUNS && dataset.years.length >= 10) {
    note(
      `quantproj's method is made for large ensembles. With ${plural(dataset.runs.length, "run")}, --method adaptive is usually more accurate, and gives intervals.`,
    );
  }
  const { settings, bootstrap, forcing, units, calendar } = header;
  const key = workKey([dataset.fingerprint, forcing], [settings, bootstrap, units, calendar]);
  const { locations, layout, record } = selectPart(dataset.layout, flags.shard, key);
  const identity = [key, flags.shard, changeStamp(dataset.files)];
  if (record && (await isShardDone(flags.out, record, dataset.files))) return;

  const own = { ...header, layout, provenance: { ...header.provenance, shard: record } };
  await namingFiles(dataset.files, () =>
    runLocations<LocationFit | Failure>(
      {
        label: "Fitting",
        out: flags.out,
        identity,
        dataset,
        cells: locations,
        module: new URL("./fit-worker.js", import.meta.url),
        job: options,
        finish: (read) =>
          finishFit(flags.out, own, (location) =>
            locations.length > 0 ? read(locations[location]) : LEFT_OUT,
          ),
      },
      flags,
    ),
  );
}
