import type { Design } from "@tauline/quantreg";
import { designOf, type Grid } from "./design.js";
import { ProjectionError } from "./errors.js";
import { type Scale, scaleOf } from "./fitting/normalise.js";
import { countColumns } from "./own-basis.js";
import { surfaceSteps } from "./seasonal-axis.js";
import type { Coefficients, StepsPerYear, SurfaceModel } from "./types.js";

/** Normalised levels that are out of order by less than this are tied, not crossed. */
const TIE = 1e-9;

/** The normalised quantiles of some days: a row for each day, ascending. */
export interface NormalisedQuantiles {
  readonly quantiles: Float64Array;
  /** The number of rows whose levels crossed. */
  readonly crossings: number;
}

/** The model on some days. */
export interface ModelDays extends Scale, NormalisedQuantiles {}

/** Evaluates the fit, or any of its replicates, on every step of the given years. */
export function modelEvaluator(
  model: SurfaceModel,
  years: readonly number[],
  steps: StepsPerYear = surfaceSteps(model.stepsPerYear),
): (coefficients: Coefficients) => ModelDays {
  const grid: Grid = { years, steps, fitted: model };
  const norm = designOf(model.bases.norm, grid, model.volcanic);
  const bulk = designOf(model.bases.bulk, grid, null);
  const tail = designOf(model.bases.tail, grid, null);
  return (coefficients) => ({
    ...scaleOf(norm, coefficients.coefNorm),
    ...normalisedQuantiles(bulk, tail, coefficients),
  });
}

/** Writes the normalised surface of one level after another to `out`. Each tail stands on its outermost bulk surface. */
export function levelSurfaces(
  bulk: Design,
  tail: Design,
  { coefBulk, coefTail }: Coefficients,
  out: Float64Array,
): void {
  const floor = coefTail.low.length;
  const ceiling = floor + coefBulk.length - 1;
  const surface = (k: number): Float64Array => out.subarray(k * bulk.rows, (k + 1) * bulk.rows);
  const levels = [...coefTail.low, ...coefBulk, ...coefTail.high];
  levels.forEach((b, k) => {
    (k < floor || k > ceiling ? tail : bulk).multiply(Float64Array.from(b), surface(k));
  });
  for (let k = 0; k < levels.length; k++) {
    if (k < floor || k > ceiling) addTo(surface(k), surface(k < floor ? floor : ceiling));
  }
}

function addTo(excess: Float64Array, base: Float64Array): void {
  for (let row = 0; row < excess.length; row++) excess[row] += base[row];
}

/** Sorts each day's levels (Chernozhukov et al., 2010). */
function normalisedQuantiles(bulk: Design, tail: Design, coefficients: Coefficients): NormalisedQuantiles {
  const { coefBulk, coefTail } = coefficients;
  const levels = coefTail.low.length + coefBulk.length + coefTail.high.length;
  const surfaces = new Float64Array(bulk.rows * levels);
  const quantiles = new Float64Array(surfaces.length);
  levelSurfaces(bulk, tail, coefficients, surfaces);
  return { quantiles, crossings: interleaveSorted(surfaces, levels, quantiles) };
}

/** Writes each row's levels in ascending order, and returns the number of rows in which they crossed. */
function interleaveSorted(surfaces: Float64Array, levels: number, quantiles: Float64Array): number {
  const rows = surfaces.length / levels;
  let crossings = 0;
  for (let row = 0, start = 0; start < quantiles.length; row++, start += levels) {
    let crossed = 0;
    for (let k = 0; k < levels; k++) {
      const value = surfaces[k * rows + row];
      let place = start + k;
      for (; place > start && quantiles[place - 1] > value; place--) {
        crossed |= +(quantiles[place - 1] > value + TIE);
        quantiles[place] = quantiles[place - 1];
      }
      quantiles[place] = value;
    }
    crossings += crossed;
  }
  return crossings;
}

/** Turns the normalised quantiles into the units of the model, in place. */
export function denormalise({ quantiles, median, spread }: ModelDays): Float64Array {
  const levels = quantiles.length / median.length;
  for (let row = 0; row < median.length; row++) {
    for (let i = row * levels; i < (row + 1) * levels; i++)
      quantiles[i] = median[row] + spread[row] * quantiles[i];
  }
  return quantiles;
}

/** The mean over the years of values that come year after year. */
export function meanOverYears(values: Float64Array, years: number): Float64Array {
  const mean = new Float64Array(values.length / years);
  for (let start = 0; start < values.length; start += mean.length) {
    for (let i = 0; i < mean.length; i++) mean[i] += values[start + i];
  }
  return mean.map((total) => total / years);
}

/** Throws unless the coefficients suit the levels and bases. A model may have been stored and put together again. */
export function checkModel(model: SurfaceModel): void {
  const refuse = (fault: string): never => {
    throw new ProjectionError("invalid-option", `This is not a usable fit: ${fault}.`, { option: "fit" });
  };
  if (model?.version !== 1) refuse(`its version is ${model?.version}, and this release reads version 1`);
  const { bases, qBulk, qTail } = model;
  const fits = (matrix: number[][] | undefined, levels: number, columns: number): boolean =>
    matrix?.length === levels && matrix.every((row) => row.length === columns && row.every(Number.isFinite));
  for (const { coefNorm, coefBulk, coefTail } of [model, ...model.replicates]) {
    const whole =
      fits(coefNorm, 3, countColumns(bases.norm) + (model.volcanic ? 1 : 0)) &&
      fits(coefBulk, qBulk.length, countColumns(bases.bulk)) &&
      fits(coefTail?.low, qTail.length, countColumns(bases.tail)) &&
      fits(coefTail?.high, qTail.length, countColumns(bases.tail));
    if (!whole) refuse("its coefficients are missing, or do not match its levels and bases");
  }
}
