// The fit file: what it holds, and where each number of a location's fit is stored.

import type { Calendar } from "@tauline/calendar";
import type { Dataset, Layout, RunIdentity } from "@tauline/netcdf";
import {
  type AdaptiveFit,
  type AdaptiveModel,
  type AdaptiveParameters,
  type AdaptiveSettings,
  type BootstrapOptions,
  type Coefficients,
  countColumns,
  type FitSettings,
  type Forcing,
  type QuantileFit,
  type SurfaceModel,
} from "@tauline/projection";
import { ArchiveError } from "../errors.js";
import { pick } from "../fields.js";
import type { Failure } from "../results/failures.js";
import type { Provenance } from "../results/provenance.js";
import type { Quantity } from "../results/quantity.js";
import { formatYears } from "../years.js";

/** All in a fit file that its locations share. */
export interface FitHeader extends Quantity {
  /** The model's calendar. */
  calendar: Calendar;
  /** The years that had data. The surfaces cover all of `settings.yearRange`. */
  years: number[];
  runs: string[];
  /** The model, member, scenario and version of each run. Older files do not have them. */
  identities?: RunIdentity[];
  files: string[];
  layout: Layout;
  settings: FitSettings | AdaptiveSettings;
  forcing: Forcing | null;
  bootstrap: Required<BootstrapOptions> | null;
  /** Whether each location has its `record`. Older files have none. */
  recorded?: boolean;
  provenance: Provenance;
}

/** What differs between locations. */
export type LocationFit = QuantprojLocation | AdaptiveLocation;
export type QuantprojLocation = Coefficients &
  Pick<QuantileFit, "replicates" | "loss" | "optimal" | "counts" | "shareBelow" | "record">;
export type AdaptiveLocation = AdaptiveParameters &
  Pick<AdaptiveFit, "converged" | "counts" | "shareBelow" | "record">;

/** One location's fit, ready for `quantileSurfaces`, `quantileChanges` and `project`. */
export type StoredFit = (SurfaceModel & QuantprojLocation) | (AdaptiveModel & AdaptiveLocation);

/** The surfaces of either method, stored or not. */
export type Surfaces = SurfaceModel | AdaptiveModel;

/** A fit whose locations can be had one at a time, as from an open fit file. */
export interface WritableFit extends FitHeader {
  /** Why a location has no fit, or null if it has one. */
  failure(location: number): Failure | null;
  read(location: number): LocationFit | Failure;
}

export const STAGES = ["norm", "bulk", "low", "high"] as const;
export const BASES = ["norm", "bulk", "tail"] as const;
export const BLOCKS = ["seasonal", "trend", "interaction"] as const;
export type Stage = (typeof STAGES)[number];

/** One of the four regressions. */
export interface StageShape {
  stage: Stage;
  levels: number[];
  /** With a forcing, the normalising fit has one more, which is missing where the forcing is zero throughout. */
  columns: number;
}

/** The regressions that a fit has: without tail levels, only the first two. */
export function stageShapes(settings: FitSettings, forced: boolean): StageShape[] {
  const { qNorm, qBulk, qTail, bases } = settings;
  const shapes: StageShape[] = [
    { stage: "norm", levels: [...qNorm], columns: countColumns(bases.norm) + Number(forced) },
    { stage: "bulk", levels: [...qBulk], columns: countColumns(bases.bulk) },
    {
      stage: "low",
      levels: qTail.map((level) => Number((1 - level).toFixed(15))).reverse(),
      columns: countColumns(bases.tail),
    },
    { stage: "high", levels: [...qTail], columns: countColumns(bases.tail) },
  ];
  return shapes.filter(({ levels }) => levels.length > 0);
}

export function coefficientsOf(fit: Coefficients, stage: Stage): number[][] {
  if (stage === "norm") return fit.coefNorm;
  return stage === "bulk" ? fit.coefBulk : fit.coefTail[stage];
}

export function stepsOf(fit: FitHeader): 365 | 12 {
  return fit.settings.stepsPerYear === 12 ? 12 : 365;
}

export function checkYears(fit: FitHeader & { path: string }, asker: string, years: readonly number[]): void {
  const [first, last] = fit.settings.yearRange;
  const outside = years.filter((year) => year < first || year > last);
  if (outside.length === 0) return;
  throw new ArchiveError(
    "years-outside-fit",
    `${asker} asks for ${formatYears(outside)}, outside the years of ${fit.path}, ${first}-${last}. Choose years within them.`,
  );
}

/** What a fit file says of the model that was fitted. */
export function describeModel(
  model: Dataset,
): Omit<FitHeader, "settings" | "forcing" | "bootstrap" | "provenance"> {
  return {
    ...pick(model, [
      "variable",
      "longName",
      "standardName",
      "units",
      "cellMethods",
      "unitsMetadata",
      "gridMapping",
    ]),
    ...pick(model, ["calendar", "years", "files", "layout"]),
    runs: model.runs.map((run) => run.name),
    identities: model.runs.map((run) => pick(run, ["model", "member", "scenario", "version"])),
  };
}
