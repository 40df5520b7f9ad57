import { NetcdfError } from "../errors.js";
import { openFile } from "../file/open-netcdf.js";
import { listSome, naturalOrder, plural } from "../wording.js";
import { findCandidates, noTimeError } from "./coordinates.js";
import { experimentKey } from "./file-identity.js";
import { type Survey, surveyFile, surveySeries } from "./survey.js";
import type { DatasetOptions, SeriesInput } from "./types.js";

function ambiguous(subject: string, names: string[]): NetcdfError {
  return new NetcdfError("ambiguous-variable", `${subject} several variables: ${listSome(names, 40)}.`, {
    option: "variable",
    variables: names,
  });
}

/** Surveys a NetCDF file. A file without the variable gives the error to raise should no file have it. */
async function surveyPath(path: string, options: DatasetOptions): Promise<Survey | NetcdfError> {
  const file = await openFile(path);
  try {
    const { variable } = options;
    if (variable !== undefined && file.find(variable)) return surveyFile(file, variable, options);
    const candidates = findCandidates(file);
    if (variable !== undefined) {
      const names = candidates.length > 0 ? candidates : file.variables.map(({ name }) => name);
      const message = `${path} has no variable "${variable}". It has: ${listSome(names, 40) || "none"}.`;
      return new NetcdfError("missing-variable", message, { file: path, variable, variables: names });
    }
    if (candidates.length > 1) throw ambiguous(`${path} has`, candidates);
    return candidates.length === 1
      ? surveyFile(file, candidates[0], options)
      : noTimeError(file, `${path} has no series: none of its variables has`);
  } finally {
    file.close();
  }
}

/** Keeps the files of the scenario that `select` names, with the historical ones. */
function selectScenario(surveys: Survey[], words: readonly string[]): Survey[] {
  const present = [...new Set(surveys.flatMap(({ identity }) => identity.experiment ?? []))];
  const wanted = words.map(experimentKey);
  const unknown = wanted.find((key) => !present.includes(key));
  if (unknown !== undefined) {
    throw new NetcdfError(
      "empty-selection",
      `No file is of the scenario "${unknown}". The scenarios are: ${listSome(present) || "not stated"}.`,
    );
  }
  return surveys.filter(({ identity }) =>
    ["historical", ...wanted].includes(identity.experiment ?? "historical"),
  );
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
    const survey = typeof input === "string" ? await surveyPath(input, options) : surveySeries(input);
    if (survey instanceof NetcdfError) {
      // A file whose times cannot be read is not one to pass over: it may be part of a run.
      if (survey.details.undecodable) throw survey;
      skipped.push(survey);
      continue;
    }
    // Files nearly always have one layout, of which one copy is enough.
    const text = byPath.size > 1 ? JSON.stringify(survey.layout) : "only";
    if (text === previous) survey.layout = surveys[surveys.length - 1].layout;
    previous = text;
    surveys.push(survey);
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
  const scenario = options.select?.scenario;
  return scenario && !surveys.some(({ selected }) => selected.includes("scenario"))
    ? selectScenario(surveys, scenario)
    : surveys;
}
