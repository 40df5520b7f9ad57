// What quantiles and changes share: each evaluates chosen locations of a fit to a matrix with a column a level.

import type { Attributes, Layout, VariableDefinition } from "@tauline/netcdf";
import type { Interval } from "@tauline/projection";
import { stepsOf } from "../fit/fit-years.js";
import type { FitFile, StoredFit } from "../fit/read-fit.js";
import type { Provenance } from "../results/provenance.js";

export interface Evaluated {
  estimate: Interval["lower"];
  interval: Interval | null;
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
  /** The NetCDF coordinate of the rows, and what the data variable says of itself. */
  axis: VariableDefinition;
  attributes: Attributes;
}

export interface Table {
  fit: FitFile;
  evaluation: Evaluation;
  layout: Layout;
  locations: number;
  provenance: Provenance;
  confidence: number;
  /** The estimate, and then the ends of its interval if there is one. Null where the location has no fit. */
  read(location: number, first: number, count: number): Float64Array[] | null;
}

export function periodsAtATime({ fit, evaluation }: Table, locations: number, memory: number): number {
  const bytes = Float64Array.BYTES_PER_ELEMENT * stepsOf(fit) * fit.settings.qAll.length;
  const matrices = locations * (fit.bootstrap ? 3 : 1) + (fit.bootstrap?.replicates ?? 0);
  return Math.max(1, Math.min(evaluation.periods, Math.floor(memory / (bytes * matrices))));
}
