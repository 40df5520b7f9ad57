import { checkOutput, writeFileAtomically } from "@tauline/archive/internal/disk/atomic-file";
import { describeFailures, type Failure, isFailure } from "@tauline/archive/internal/results/failures";
import type { ValidationFile } from "@tauline/archive/internal/validation/validation-file";
import { listSome, plural } from "@tauline/archive/internal/wording";
import { countCells, locationAt } from "@tauline/netcdf";
import { type PoolableValidation, poolValidations, type Validation } from "@tauline/projection";
import { inFlags, namingFiles } from "../../climate/failures.js";
import { loadDataset } from "../../climate/load-dataset.js";
import { modelOptions } from "../../climate/model-options.js";
import { UsageError } from "../../shell/errors.js";
import { note, printable, say, warn } from "../../shell/notes.js";
import { spreadThrough, validateCells } from "./each-location.js";
import type { ValidateFlags } from "./flags.js";
import { formatValidation } from "./summary.js";

/** A validation as the file holds it: without the detail for pooling, and with flags named in its messages. */
function stored({ heldOutYears: _, ...validation }: PoolableValidation): Validation {
  const candidates = validation.candidates.map((each) => ({
    ...each,
    failure: each.failure && inFlags(each.failure),
  }));
  return { ...validation, candidates };
}

/** `tauline validate`. */
export async function runValidate(models: readonly string[], flags: ValidateFlags): Promise<void> {
  const { out, folds, blockYears } = flags;
  if (out !== undefined && !/\.json$/i.test(out)) {
    throw new UsageError(
      "bad-format",
      `Cannot write ${out}: validate writes JSON. Give --out a name that ends in .json.`,
    );
  }
  const dataset = await loadDataset(models, flags, { role: "model", years: flags.years });
  const { variable, units, files, layout } = dataset;
  if (out !== undefined) checkOutput(out, files);
  const ownChoice = flags.normDf || flags.bulkDf ? [{}] : [];
  const candidates = flags.candidate && [...ownChoice, ...flags.candidate];
  const options = { ...(await modelOptions(dataset, flags)), candidates, folds, blockYears };

  const all = Array.from({ length: countCells(layout) }, (_, cell) => cell);
  const cells = spreadThrough(all, flags.maxLocations);
  const notes = [...dataset.notes, ...options.notes];
  if (cells.length < all.length) {
    notes.push(
      `Validated at ${cells.length} of ${plural(all.length, "location")}. To use more, raise --max-locations.`,
    );
  }
  if (flags.bootstrap) notes.push("--bootstrap plays no part in validation.");
  if (blockYears && dataset.runs.length > 1)
    notes.push("--block-years is not used: whole runs are left out.");
  for (const line of notes) note(line);

  const label = (cell: number): string => locationAt(layout, cell).label;
  const locations: ValidationFile["locations"] = [];
  const failures = new Map<number, Failure>();
  let pooled: PoolableValidation | undefined;
  await namingFiles(files, () =>
    validateCells(dataset, cells, options, flags, (cell, result) => {
      if (isFailure(result)) {
        failures.set(cell, result);
        locations.push({ location: label(cell), validation: null, failure: result.reason });
      } else {
        pooled = pooled ? poolValidations([pooled, result]) : result;
        locations.push({ location: label(cell), validation: stored(result), failure: null });
      }
    }),
  );
  const causes = describeFailures(failures, label);
  if (!pooled) {
    throw new UsageError(
      "no-location",
      `No location of ${listSome(files, 3)} could be validated. ${causes.join("\n")}`,
    );
  }
  for (const cause of causes) warn(`Not validated: ${cause}`);
  if (pooled.candidates.some(({ score }) => score && !score.optimal)) {
    warn('Some fits could not be certified to be the optimum. See "optimal" in the JSON.');
  }

  const file: ValidationFile = {
    format: "tauline-validation",
    version: 1,
    variable,
    units,
    pooled: stored(pooled),
    locations,
    notes,
  };
  const json = `${JSON.stringify(file)}\n`;
  process.stdout.write(flags.json ? json : printable(formatValidation(file)));
  if (out === undefined) return;
  await writeFileAtomically(out, json);
  say(`Wrote ${out}. To show it in a report, give tauline report --validation ${out}.`);
}
