// A generalised extreme-value distribution whose location and scale follow the warming w.
//
//   by an amount:  location = m + b w         log scale = s + d w
//   by a factor:   location = m exp(b w)      log scale = s + (b + d) w
//
// and the shape is c + e w. The parameters are m, s, c, b, d and e, and then the size of each bend of w.
import { ProjectionError } from "../errors.js";
import type { Density } from "./posterior.js";
import { FLAT, type GevPriors, type Normal } from "./priors.js";
import type { AnnualSeries } from "./types.js";
import type { Covariate } from "./warming.js";

export interface GevSettings {
  covariate: Covariate | null;
  priors: GevPriors;
  byFactor: boolean;
  /** -1 for minima, which are fitted as the maxima of their negatives. */
  sign: 1 | -1;
}

export interface Gev extends Density {
  count: number;
  /** Gives, for some parameters, the level in the mean climate of `years` at each Gumbel variate. */
  levels(years: readonly number[]): (parameters: Float64Array) => (variate: number) => number;
}

const FEWEST_VALUES = 15;
/** The likelihood has no maximum from -1 down, and from 1 up the distribution has no mean. */
const MOST_SHAPE = 0.99;
/** The prior of a parameter that the likelihood ignores. */
const UNUSED: Normal = [0, 1];
const EULER = 0.5772156649;

/** The Gumbel variate of a return period, in years. */
export function variateOf(returnPeriod: number): number {
  return -Math.log(-Math.log1p(-1 / returnPeriod));
}

export function returnPeriodOf(variate: number): number {
  return -1 / Math.expm1(-Math.exp(-variate));
}

function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function checkValues(values: readonly number[], noun: string): void {
  if (values.length < FEWEST_VALUES) {
    const message = `${noun} ${values.length} years with an extreme, and a fit needs ${FEWEST_VALUES}. A year of daily values needs nine tenths of its days.`;
    throw new ProjectionError(values.length === 0 ? "no-values" : "too-few-years", message);
  }
  const least = values.reduce((a, b) => Math.min(a, b));
  const most = values.reduce((a, b) => Math.max(a, b));
  if (!Number.isFinite(most - least))
    throw new ProjectionError("invalid-values", `${noun} an infinite value.`);
  const tied = Math.max(...[least, most].map((end) => values.filter((value) => value === end).length));
  if (tied <= values.length / 4) return;
  throw new ProjectionError(
    "no-spread",
    `${noun} one and the same extreme in ${tied} of ${values.length} years, as a variable on its bound does. No extreme-value distribution fits that.`,
  );
}

/** `noun` starts a sentence about the series, such as "The model has". */
export function gevOf(
  series: AnnualSeries,
  { covariate, priors, byFactor, sign }: GevSettings,
  noun: string,
): Gev {
  const rawRow = (year: number): number[] =>
    covariate ? [covariate.warming(year), ...(priors.bend ? covariate.bends(year) : [])] : [0];
  const byYear = new Map<number, number[]>();
  for (let i = 0; i < series.values.length; i++) {
    const [year, value] = [series.years[i], sign * series.values[i]];
    if (!Number.isNaN(value) && !byYear.get(year)?.push(value)) byYear.set(year, [value]);
  }
  const groups = [...byYear]
    .map(([year, own]) => ({ row: rawRow(year), own }))
    .filter(({ row }) => !Number.isNaN(row[0]));
  const all = groups.flatMap(({ own }) => own);
  checkValues(all, noun);

  // The values are standardised and the covariate centred, so that the parameters are of one size and little correlated.
  const unit = Math.sqrt(mean(all.map((value) => value ** 2)) - mean(all) ** 2);
  const origin = byFactor ? 0 : mean(all);
  const values = Float64Array.from(all, (value) => (value - origin) / unit);
  const ends = Int32Array.from(groups, ({ own }) => own.length);
  for (let g = 1; g < ends.length; g++) ends[g] += ends[g - 1];
  const centre = groups[0].row.map((_, k) => mean(groups.map(({ row }) => row[k])));
  const width = centre.length;
  const rows = Float64Array.from(groups.flatMap(({ row }) => row.map((value, k) => value - centre[k])));
  const normals = [
    FLAT,
    FLAT,
    priors.shape,
    ...(covariate
      ? [
          priors.trend,
          priors.widening,
          priors.reshaping ?? UNUSED,
          ...centre.slice(1).map(() => priors.bend as Normal),
        ]
      : []),
  ];

  const reshapes = Number(priors.reshaping !== null);
  const logDensity = (parameters: Float64Array, gradient?: Float64Array): number => {
    const [m, s, c, b = 0, d = 0, e = 0] = parameters;
    let total = 0;
    gradient?.fill(0);
    const slope = byFactor ? b + d : d;
    for (let g = 0, i = 0; g < ends.length; g++) {
      let w = rows[g * width];
      for (let k = 1; k < width; k++) w += parameters[5 + k] * rows[g * width + k];
      const shape = c + reshapes * e * w;
      if (!(Math.abs(shape) < MOST_SHAPE)) return -Infinity;
      const growth = byFactor ? Math.exp(b * w) : 1;
      const location = byFactor ? m * growth : m + b * w;
      const logScale = s + slope * w;
      const precision = Math.exp(-logScale);
      let byLocation = 0;
      let byLogScale = 0;
      let byShape = 0;
      for (; i < ends[g]; i++) {
        const z = (values[i] - location) * precision;
        const u = shape * z;
        if (!(u > -1)) return -Infinity;
        // The Gumbel variate of the value.
        const x = Math.abs(u) < 1e-4 ? z * (1 - u / 2 + (u * u) / 3) : Math.log1p(u) / shape;
        const tail = Math.exp(-x);
        total -= logScale + (1 + shape) * x + tail;
        if (!gradient) continue;
        const byVariate = tail - 1 - shape;
        byLocation -= (byVariate / (1 + u)) * precision;
        byLogScale -= 1 + (byVariate * z) / (1 + u);
        byShape +=
          byVariate * (Math.abs(u) < 1e-4 ? z * z * ((2 * u) / 3 - 0.5) : (z / (1 + u) - x) / shape) - x;
      }
      if (!gradient) continue;
      gradient[0] += byLocation * growth;
      gradient[1] += byLogScale;
      gradient[2] += byShape;
      if (!covariate) continue;
      const byTrend = byFactor ? byLocation * location + byLogScale : byLocation;
      gradient[3] += byTrend * w;
      gradient[4] += byLogScale * w;
      gradient[5] += reshapes * byShape * w;
      for (let k = 1; k < width; k++)
        gradient[5 + k] += (byTrend * b + byLogScale * d + reshapes * byShape * e) * rows[g * width + k];
    }
    total *= priors.weight;
    for (let k = 0; k < normals.length; k++) {
      const z = (parameters[k] - normals[k][0]) / normals[k][1];
      total -= 0.5 * z * z;
      if (gradient) gradient[k] = priors.weight * gradient[k] - z / normals[k][1];
    }
    return total;
  };

  // A Gumbel distribution with the values' moments, under which any value is possible.
  const scale = Math.sqrt(6) / Math.PI;
  const start = new Float64Array(normals.length);
  start.set([(mean(all) - origin) / unit - EULER * scale, Math.log(scale)]);
  return {
    count: all.length,
    start,
    logDensity,
    levels(years): ReturnType<Gev["levels"]> {
      const periodRows = years.map(rawRow);
      const row = centre.map((own, k) => mean(periodRows.map((each) => each[k])) - own);
      return (parameters) => {
        const [m, s, c, b = 0, d = 0, e = 0] = parameters;
        const w = row.reduce((sum, value, k) => sum + value * (k === 0 ? 1 : parameters[5 + k]), 0);
        const location = byFactor ? m * Math.exp(b * w) : m + b * w;
        const shape = c + reshapes * e * w;
        const spread = Math.exp(s + (byFactor ? b + d : d) * w);
        return (x) =>
          sign * (origin + unit * (location + spread * (shape === 0 ? x : Math.expm1(shape * x) / shape)));
      };
    },
  };
}
