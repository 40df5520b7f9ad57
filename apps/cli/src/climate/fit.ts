import type { Dataset } from "@tauline/netcdf";
import { fitSettings, type QuantileOptions } from "@tauline/projection";
import { loadDataset } from "../inputs/load-dataset.js";
import { UsageError } from "../shell/errors.js";
import { listSome, note, plural, say } from "../shell/notes.js";
import { formatYears } from "../shell/parsers.js";
import { isShardDone } from "./cluster/existing-shard.js";
import { selectPart } from "./cluster/shard.js";
import { type Failure, LEFT_OUT, namingFiles } from "./failures.js";
import { type FitHeader, isOptimal, type LocationFit } from "./files/fit-format.js";
import { outputFormat } from "./files/output.js";
import { provenanceOf } from "./files/provenance.js";
import { writeFit } from "./files/write-fit.js";
import { modelOptions } from "./model-options.js";
import type { FitFlags } from "./options.js";
import { surveyResults } from "./survey.js";
import { runLocations } from "./work/run-locations.js";
import { changeStamp, workKey } from "./work/work-key.js";

export interface FitPlan {
  dataset: Dataset;
  options: QuantileOptions;
  header: FitHeader;
}

const PRECIPITATION = /^(pr|tp|prcp|prec[ct]) |precip|rainfall/i;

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

/** Checks all that can be checked without reading the values. */
export async function planFit(models: readonly string[], flags: FitFlags): Promise<FitPlan> {
  const dataset = await loadDataset(models, flags, { role: "model", years: flags.years });
  const { variable, longName, standardName, units, calendar, years, files, layout } = dataset;
  outputFormat(flags.out, flags.volcanic ? [...files, flags.volcanic] : files, true);
  const model = await modelOptions(dataset, flags);
  const settings = await namingFiles(files, () => fitSettings(model));
  const bootstrap = bootstrapOf(flags, dataset);

  const { qNorm, qBulk, qTail, normDf, bulkDf, tailDf } = settings;
  const used = { var: variable, years, qNorm, qBulk, qTail, normDf, bulkDf, tailDf };
  const notes = [...dataset.notes];
  if (PRECIPITATION.test(`${variable} ${standardName}`)) {
    notes.push(
      `${variable} looks like precipitation. The method has no model of dry days, and its results can be negative.`,
    );
  }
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

/** Reports on the locations and writes the file, for `fit` and for `merge`. */
export async function finishFit(
  out: string,
  header: FitHeader,
  read: (location: number) => LocationFit | Failure,
): Promise<void> {
  const { succeeded, failures } = surveyResults<LocationFit>(header.layout, read, {
    verb: "fitted",
    files: header.files,
    mayBeEmpty: header.provenance.shard !== null,
    isOptimal,
  });
  await writeFit(out, header, failures, read);
  say(
    `Wrote ${out}: ${header.variable} at ${plural(succeeded, "location")}, from ${plural(header.runs.length, "run")} over ${formatYears(header.years)}.`,
  );
}

/** `tauline fit`. */
export async function runFit(models: readonly string[], flags: FitFlags): Promise<void> {
  const { dataset, options, header } = await planFit(models, flags);
  for (const line of header.provenance.notes) note(line);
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
