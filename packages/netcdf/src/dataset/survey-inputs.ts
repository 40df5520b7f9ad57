import { join } from "node:path";
import { NetcdfError } from "../errors.js";
import { openFile } from "../file/open-netcdf.js";
import { unifyModels } from "../runs/select-runs.js";
import { listSome, naturalOrder, plural } from "../wording.js";
import { isZarrStore, measurePath } from "../zarr/store.js";
import { findCandidates, noTimeError } from "./coordinates.js";
import { type Survey, surveyFile, surveySeries } from "./survey.js";
import type { DatasetOptions, SeriesInput } from "./types.js";

function ambiguous(subject: string, names: string[]): NetcdfError {
  return new NetcdfError("ambiguous-variable", `${subject} several variables: ${listSome(names, 40)}.`, {
    option: "variable",
    variables: names,
  });
}

/** Surveys a NetCDF file or a Zarr store. A file without the variable gives the error to raise should no file have it. */
async function surveyPath(path: string, options: DatasetOptions): Promise<Survey[] | NetcdfError> {
  const zarr = isZarrStore(path);
  const file = zarr ? await (await import("../zarr/open-zarr.js")).openZarr(path) : await openFile(path);
  const survey = (name: string): Survey[] => {
    const surveys = surveyFile(file, name, options);
    const own = zarr && { zarr, stamp: Object.values(measurePath(join(path, name))).join(":") };
    return surveys.map((found) => ({ ...found, storage: { ...found.storage, ...own } }));
  };
  try {
    const { variable } = options;
    if (variable !== undefined && file.find(variable)) return survey(variable);
    const candidates = findCandidates(file);
    if (variable !== undefined) {
      const names = candidates.length > 0 ? candidates : file.variables.map(({ name }) => name);
      const message = `${path} has no variable "${variable}". It has: ${listSome(names, 40) || "none"}.`;
      return new NetcdfError("missing-variable", message, { file: path, variable, variables: names });
    }
    if (candidates.length > 1) throw ambiguous(`${path} has`, candidates);
    return candidates.length === 1
      ? survey(candidates[0])
      : noTimeError(file, `${path} has no series: none of its variables has`);
  } finally {
    file.close();
  }
}

/** Surveys every input that has the variable, in an order that does not depend on the order given. */
export async function surveyInputs(
  inputs: readonly (string | SeriesInput)[],
  options: DatasetOptions,
  notes: string[],
): Promise<Survey[]> {
  const byPath = new Map(inputs.map((input) => [typeof input === "string" ? input : input.path, input]));
  const surveys: Survey[] = [];
  const skipped: NetcdfError[] = [];
  let previous = "";
  for (const [, input] of [...byPath].sort(([a], [b]) => naturalOrder(a, b))) {
    const found =
      typeof input === "string" ? await surveyPath(input, options) : [surveySeries(input, options)];
    if (found instanceof NetcdfError) {
      // A file whose times cannot be read is not one to pass over: it may be part of a run.
      if (found.details.undecodable) throw found;
      skipped.push(found);
      continue;
    }
    // Files nearly always have one layout, of which one copy is enough.
    const text = byPath.size > 1 ? JSON.stringify(found[0].layout) : "only";
    const { layout } = text === previous ? surveys[surveys.length - 1] : found[0];
    previous = text;
    for (const survey of found) surveys.push({ ...survey, layout });
  }
  if (surveys.length === 0)
    throw skipped[0] ?? new NetcdfError("invalid-option", "There are no files to read.");

  const variables = [...new Set(surveys.map(({ storage }) => storage.variable))];
  if (variables.length > 1) throw ambiguous("The files have", variables);
  if (skipped.length > 0) {
    const paths = skipped.map(({ details }) => String(details.file));
    notes.push(
      `Passed over ${plural(paths.length, "file")} without "${variables[0]}": ${listSome(paths, 3)}.`,
    );
  }
  unifyModels(surveys);
  return surveys;
}
