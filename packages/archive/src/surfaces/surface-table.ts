// What quantiles and changes share: each evaluates chosen locations of a fit to a matrix with a column a level.

import type { Attributes, Layout, VariableDefinition } from "@tauline/netcdf";
import { type Estimate, isAdaptive, type Variable } from "@tauline/projection";
import { stepsOf } from "../fit/fit-years.js";
import type { FitFile, StoredFit } from "../fit/read-fit.js";
import type { Provenance } from "../results/provenance.js";

/** One of the things that a file holds: the quantiles or their changes, their ratios, or the share of wet days. */
export interface Measure {
  /** The name of its CSV column, or the start of it if there is one for each level. */
  column: string;
  /** What follows the variable's name in NetCDF. */
  suffix: string;
  byLevel: boolean;
  attributes: Attributes;
}

export interface Evaluated {
  /** One for each measure. */
  estimates: (Estimate | undefined)[];
  crossings: number;
}

/** The rows come in `periods` of one year's steps each, which can be evaluated apart. */
export interface Evaluation {
  kind: "quantiles" | "changes";
  title: string;
  periods: number;
  evaluate(model: StoredFit, first: number, count: number, confidence: number): Evaluated;
  /** The CSV columns after `location`, and the start of each row of a period, up to its day. */
  columns: string[];
  prefix(period: number): string;
  /** The NetCDF coordinate of the rows. */
  axis: VariableDefinition;
  measures: Measure[];
}

export interface Table {
  fit: FitFile;
  evaluation: Evaluation;
  layout: Layout;
  locations: number;
  provenance: Provenance;
  /** Each measure, followed by the ends of its interval if there is one. */
  outputs: Measure[];
  /** A matrix for each of `outputs`. Null where the location has no fit. */
  read(location: number, first: number, count: number): Float64Array[] | null;
}

export function periodsAtATime(
  { fit, evaluation, outputs }: Table,
  locations: number,
  memory: number,
): number {
  const bytes = Float64Array.BYTES_PER_ELEMENT * stepsOf(fit) * fit.settings.qAll.length;
  const matrices = locations * outputs.length + (fit.bootstrap?.replicates ?? 0);
  return Math.max(1, Math.min(evaluation.periods, Math.floor(memory / (bytes * matrices))));
}

/** A measure, and the two ends of its interval. */
export function withEnds(measure: Measure, fit: FitFile, confidence: number): Measure[] {
  const ends = ["lower", "upper"].map((end) => ({
    column: `${end}_${measure.column}`,
    suffix: `${measure.suffix}_${end}`,
    byLevel: measure.byLevel,
    attributes: {
      long_name: `${end} end of the ${fit.bootstrap ? "bootstrap " : ""}interval`,
      confidence,
      units: measure.attributes.units,
    },
  }));
  return [measure, ...ends];
}

/** The values that a fit's variable can take. */
export function variableOf({ settings }: FitFile): Variable {
  return isAdaptive(settings) ? settings.variable : { kind: "continuous" };
}
