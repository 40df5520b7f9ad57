import type { StoredFit } from "@tauline/archive";
import { isOptimal } from "@tauline/archive/internal/fit/fit-format";
import {
  type AdaptiveModel,
  isAdaptive,
  posteriorDraws,
  type QuantileChanges,
  quantileChanges,
  quantileSurfaces,
  type SurfaceModel,
} from "@tauline/projection";
import type { ModelSummary } from "../view/report-data.js";
import type { Plan } from "./plan.js";
import { banded, largest, rounded } from "./statistics.js";

type FlatMatrix = QuantileChanges["changes"];

function changesOf(model: SurfaceModel | AdaptiveModel, plan: Plan): QuantileChanges {
  const periods = { baseYears: { list: plan.baseYears }, years: { list: plan.years } };
  return quantileChanges(model, { ...periods, confidence: null });
}

function meanOver(
  { data, columns }: FlatMatrix,
  rows: readonly number[],
  column: number,
  offset = 0,
): number {
  let sum = 0;
  for (const row of rows) sum += data[(offset + row) * columns + column];
  return sum / rows.length;
}

/** The mean change, `[season][featured level]`, with the whole year first. */
export function featuredChanges(model: SurfaceModel | AdaptiveModel, plan: Plan): number[][] {
  const { changes } = changesOf(model, plan);
  return plan.seasons.map((rows) =>
    plan.axes.featured.map((level) => meanOver(changes, rows, plan.columns[level])),
  );
}

interface Sample {
  change: number[][];
  seasonal: number[][];
  base: number[][];
  surfaces: number[][][];
  crossings: number;
}

function sample(model: SurfaceModel | AdaptiveModel, plan: Plan): Sample {
  const { columns, steps, seasons, axes } = plan;
  const { changes, base, crossings, stepsPerYear } = changesOf(model, plan);
  const { quantiles } = quantileSurfaces(model, { years: { list: axes.years }, confidence: null });
  const byDay = (matrix: FlatMatrix, column: number): number[] =>
    steps.map((step) => matrix.data[step * matrix.columns + column]);
  const byYear = (rows: number[], column: number): number[] =>
    axes.years.map((_, year) => meanOver(quantiles, rows, column, year * stepsPerYear));
  return {
    change: columns.map((column) => byDay(changes, column)),
    seasonal: seasons.map((rows) => columns.map((column) => meanOver(changes, rows, column))),
    base: axes.drawn.map((level) => byDay(base, columns[level])),
    surfaces: seasons.slice(1).map((rows) => axes.drawn.map((level) => byYear(rows, columns[level]))),
    crossings: crossings / ((plan.baseYears.length + plan.years.length) * stepsPerYear),
  };
}

/**
 * What the report shows of one location's fit. Each replicate is averaged over a season before the interval
 * is taken: the mean of daily limits would not be an interval for the mean.
 */
export function summariseModel(fit: StoredFit, plan: Plan): ModelSummary {
  const estimate = sample(fit, plan);
  const draws = isAdaptive(fit)
    ? posteriorDraws(fit)
    : fit.replicates.map((coefficients) => ({ ...fit, ...coefficients, replicates: [] }));
  const replicates = draws.map((draw) => sample(draw, plan));
  const band = (pick: (one: Sample) => number[][]): ModelSummary["seasonalChange"] =>
    banded(pick(estimate), replicates.map(pick));

  const levels = estimate.base.flat();
  const spread = Math.max(...levels) - Math.min(...levels);
  // A change far below the spread of the values is rounding error, and is shown as none.
  const size = Math.max(largest(estimate.change.flat()), spread * 1e-4);
  return {
    change: rounded(estimate.change, size),
    featuredChange: rounded(
      band((one) => plan.axes.featured.map((level) => one.change[level])),
      size,
    ),
    seasonalChange: rounded(
      band((one) => one.seasonal),
      size / 100,
    ),
    base: rounded(estimate.base, spread),
    surfaces: estimate.surfaces.map((_, season) =>
      rounded(
        band((one) => one.surfaces[season]),
        spread,
      ),
    ),
    shareBelow: rounded(
      plan.columns.map((column) => fit.shareBelow[column]),
      0.001,
    ),
    values: fit.counts.values,
    missing: fit.counts.missing,
    crossings: estimate.crossings,
    optimal: isOptimal(fit),
  };
}
