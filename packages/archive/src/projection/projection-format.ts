// A projection file: what it holds, whether it is NetCDF or CSV.
import type { Calendar, CalendarDate } from "@tauline/calendar";
import type { Layout } from "@tauline/netcdf";
import type { Change, Df, Sampling } from "@tauline/projection";
import type { Failure } from "../results/failures.js";
import type { Provenance } from "../results/provenance.js";
import type { Quantity } from "../results/quantity.js";

/** How a projection is stored. */
export interface ProjectionStorage {
  /** Compressed NetCDF-4, in single precision. Default: double precision, in the classic format if it fits. */
  compress?: boolean;
  /** Whether each value comes with its source value, its level and whether it was extrapolated. Default: true. */
  diagnostics?: boolean;
}

/** A reader of version 1 relies on the diagnostics. */
export function formatVersionOf({ diagnostics }: ProjectionStorage): number {
  return diagnostics === false ? 2 : 1;
}

/** What the locations share, apart from their dates. The quantity and the calendar are the observations'. */
export interface ProjectionSettings extends Quantity, ProjectionStorage {
  calendar: Calendar;
  frequency: "daily" | "monthly";
  baseYears: number[];
  years: number[];
  /** The global warming that chose `years`, if that did. */
  warming?: number;
  sampling: Sampling;
  seed: number;
  /** How a continuous variable was moved, if not by quantproj's proportional change. Other kinds move by ratios. */
  change?: Change | "ratio";
  /** The degrees of freedom that normalised the observations, which only quantproj's proportional change has. */
  obsDf?: Df;
  /** The number of replicates, or 0. */
  replicates: number;
  /** The files of observations. */
  files: string[];
  layout: Layout;
  provenance: Provenance;
}

export interface ProjectionHeader extends ProjectionSettings {
  dates: CalendarDate[];
  sourceDates: CalendarDate[];
}

/** The location of the fit that an observed location was matched to. */
export interface FittedLocation {
  /** In the fit file's layout. */
  index: number;
  label: string;
  /** In km; null if either has no coordinates. */
  distance: number | null;
}

/**
 * Each array has one entry for each date. All four are NaN where the source day is missing. In a file without
 * diagnostics, `sourceValues`, `levels` and `extrapolated` are NaN throughout.
 */
export interface ProjectedSeries {
  values: Float64Array;
  sourceValues: Float64Array;
  levels: Float64Array;
  /** 1 or 0. */
  extrapolated: Float64Array;
  replicates: Float64Array[];
  /** Whether the observations' fit was certified to be the optimum. */
  optimal: boolean;
}

/** The locations of a projection, read one at a time. */
export interface ProjectionSource {
  /** Null for a cell that only fills the grid. */
  fitted(location: number): FittedLocation | null;
  read(location: number): ProjectedSeries | Failure;
}

/** Projected series at some locations, in memory or in a file. */
export interface ProjectedSet extends ProjectionHeader, ProjectionSource {
  /** The number of locations. `locationAt(layout, location)` describes one. */
  locations: number;
  /** Why a location has no series, or null if it has one. */
  failure(location: number): Failure | null;
}

/** An open projection file. */
export interface ProjectionFile extends ProjectedSet {
  path: string;
  close(): void;
}
