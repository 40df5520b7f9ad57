import { NetcdfError } from "../errors.js";
import type { Part } from "../runs/track.js";
import type { Survey } from "./survey.js";
import type { DatasetOptions } from "./types.js";

/** Checks that the years lie within the record, and keeps the parts that have any of them. */
export function checkYears(parts: readonly Part[], years: readonly number[] | undefined): Part[] {
  const subject = parts.length === 1 ? `${parts[0].source.path} has` : "The files have";
  const first = parts.reduce(
    (least, { placement }) => Math.min(least, placement.firstYear),
    Number.POSITIVE_INFINITY,
  );
  const last = parts.reduce(
    (most, { placement }) => Math.max(most, placement.lastYear),
    Number.NEGATIVE_INFINITY,
  );
  if (first > last) throw new NetcdfError("invalid-time", `${subject} no dated records.`);
  const outside = years?.find((year) => !(Number.isInteger(year) && year >= first && year <= last));
  if (outside !== undefined) {
    throw new NetcdfError(
      "empty-selection",
      `${subject} the years ${first}-${last}, so ${outside} cannot be read. Choose years within those.`,
      {
        yearRange: [first, last],
      },
    );
  }
  const kept = parts.filter(({ spans }) => spans.length > 0);
  if (kept.length === 0) throw new NetcdfError("empty-selection", `${subject} no dates in the chosen years.`);
  return kept;
}

/** The runs that `select` names by their labels. Checks that each of its other keys chose something. */
export function runsWanted(
  surveys: readonly Survey[],
  { select = {}, runDimension }: DatasetOptions,
): readonly string[] | undefined {
  const { path, variable } = surveys[0].storage;
  if (runDimension !== undefined && !surveys.some((survey) => survey.runDimension === runDimension)) {
    throw new NetcdfError(
      "invalid-option",
      `"${variable}" in ${path} has no dimension "${runDimension}" to take runs from.`,
    );
  }
  let wanted: readonly string[] | undefined;
  for (const [key, words] of Object.entries(select)) {
    if (surveys.some(({ selected }) => selected.includes(key))) continue;
    if (key !== "run" && !surveys.some((survey) => survey.runDimension === key)) {
      throw new NetcdfError(
        "invalid-option",
        `"${variable}" in ${path} has no dimension "${key}" to select along, other than time and space.`,
      );
    }
    wanted = words;
  }
  return wanted;
}
