import { type GroupedResponse, groupResponse } from "@tauline/quantreg";
import { ProjectionError } from "../errors.js";
import type { FitSettings } from "../types.js";

/** The number of runs that lie end to end in a series. */
export function countRuns(
  values: ArrayLike<number>,
  { yearRange, stepsPerYear }: Pick<FitSettings, "yearRange" | "stepsPerYear">,
): number {
  const years = yearRange[1] - yearRange[0] + 1;
  const stepsPerRun = years * stepsPerYear;
  const length = values?.length;
  if (length > 0 && length % stepsPerRun === 0) return length / stepsPerRun;
  const leapDays = stepsPerYear === 365 ? ", and that 29 February is left out" : "";
  throw new ProjectionError(
    "invalid-length",
    `The series has ${length ?? "no"} values, which is not a whole number of runs of ${stepsPerRun} ` +
      `(${years} years of ${stepsPerYear} steps). Check yearRange and stepsPerYear${leapDays}. Fill gaps with NaN.`,
    { length, stepsPerRun },
  );
}

/** Throws unless every value is a finite number or NaN. */
export function checkValues(values: ArrayLike<number>, name: string): void {
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value !== "number" || value === Infinity || value === -Infinity) {
      throw new ProjectionError(
        "invalid-values",
        `Value ${i + 1} of ${name} is ${typeof value === "string" ? `the text "${value}"` : value}. ` +
          "Each must be a finite number, or NaN if it is missing.",
        { index: i },
      );
    }
  }
}

/** Gathers and sorts the values of each step of a run. This is the only sort that a fit needs. */
export function groupValues(
  values: ArrayLike<number>,
  rows: number,
  name: string,
  out?: Float64Array,
): GroupedResponse {
  // The sort finds a bad value in an array of floats by itself, which saves a pass.
  if (!(values instanceof Float32Array || values instanceof Float64Array)) checkValues(values, name);
  let grouped: GroupedResponse;
  try {
    grouped = groupResponse(values, rows, { out });
  } catch (error) {
    checkValues(values, name);
    throw error;
  }
  if (grouped.offsets[rows] === 0)
    throw new ProjectionError("no-values", `Every value of ${name} is missing.`);
  return grouped;
}

/** The number of years that have any value. */
export function countYears({ offsets }: GroupedResponse, steps: number): number {
  let years = 0;
  for (let row = steps; row < offsets.length; row += steps) if (offsets[row] > offsets[row - steps]) years++;
  return years;
}

/** The number of values, whatever their weights. */
export function countValues({ offsets }: GroupedResponse): number {
  return offsets[offsets.length - 1];
}
