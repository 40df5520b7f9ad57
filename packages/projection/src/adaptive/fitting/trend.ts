import { doubles, resident } from "@tauline/quantreg/internal/matrix-products";
import { yearsOf } from "../../years.js";
import { COLUMNS } from "../layout.js";
import { ANNUAL_CURVE } from "../priors.js";
import { placeAmongKnots, trendIn } from "../trend-columns.js";
import { annualCurve } from "./annual-curve.js";
import { byYear, type Cells, total } from "./cells.js";
import { dot, plusScaled } from "./vectors.js";

/** A trend column is used only if there are this many years with data for it and for each one before it. */
const YEARS_PER_COLUMN = 5;

/** Functions of the year, orthogonal over the data. The first is 1, and the second has a mean square of 1. */
export interface Trend {
  /** `COLUMNS` lists of values at the knots. Columns that are not used are zero. */
  readonly atKnots: Float64Array;
  /** The first few columns, with a row for each year. */
  rows(columns: number): Float64Array;
  /** The number of columns that are used. */
  readonly columns: number;
  /** The rise of the greenhouse curve, in kelvins, for each unit of the leading column. */
  readonly warming: number;
  /** The number of values in each year. */
  readonly weights: Float64Array;
  /** The posterior variance of the annual mean's coefficient on each column. */
  readonly annualVariances: readonly number[];
}

/**
 * The leading column is the smoothed annual mean g, so that most of the change lies in it. Where g is too faint
 * to have a shape of its own, it gives way to the greenhouse curve. The later columns are g squared, the year and four
 * cosines. They are made orthogonal but not rescaled: one that the others nearly span then stays small, also
 * between time slices, where no data would hold it.
 */
export function fitTrend(cells: Cells, knots: number, mostColumns: number, firstYear: number): Trend {
  const weights = byYear(cells.counts, cells.seasons.bins);
  const years = weights.length;
  const weight = total(weights);
  // The mean products over the data of the function that is 1 at one knot with itself, and with that of the next knot.
  const [itself, next] = [0, 1].map(() => doubles(knots));
  for (let t = 0; t < years; t++) {
    const { 0: knot, 1: fraction } = placeAmongKnots(t, years, knots);
    const share = weights[t] / weight;
    itself[knot] += share * (1 - fraction) * (1 - fraction);
    itself[knot + 1] += share * fraction * fraction;
    next[knot] += share * fraction * (1 - fraction);
  }
  /** The weights at the knots that give a function's mean product with `column` over the data. */
  const against = (column: Float64Array): Float64Array => {
    const functional = doubles(knots);
    for (let knot = 0; knot < knots; knot++) {
      functional[knot] += itself[knot] * column[knot];
      if (knot + 1 === knots) break;
      functional[knot] += next[knot] * column[knot + 1];
      functional[knot + 1] = next[knot] * column[knot];
    }
    return functional;
  };
  const scaled = (column: Float64Array, by: number): Float64Array => plusScaled(doubles(knots), by, column);
  const coefficientOn = (column: Float64Array): Float64Array => {
    const functional = against(column);
    const size = dot(functional, column);
    return scaled(functional, size > 1e-10 ? 1 / size : 0);
  };
  const without = (column: Float64Array, others: readonly Float64Array[]): Float64Array =>
    others.reduce((rest, other) => plusScaled(rest, -dot(coefficientOn(other), rest), other), column);
  const sizeOf = (column: Float64Array): number => Math.sqrt(dot(against(column), column));

  const one = new Float64Array(knots).fill(1);
  const time = one.map((_, knot) => knot / (knots - 1));
  let greenhouse = without(
    time.map((u) => greenhouseRise(firstYear + u * (years - 1))),
    [one],
  );
  const rise = greenhouse;
  greenhouse = scaled(greenhouse, 1 / sizeOf(greenhouse));

  const used = weights.filter((count) => count > 0).length;
  const count = Math.min(mostColumns, Math.max(1, Math.floor(used / YEARS_PER_COLUMN)));
  const curve = mostColumns > 2 ? annualCurve(cells, greenhouse) : { mean: one, varianceOf: (): number => 0 };
  const own = without(curve.mean, [one]);
  const error = Math.sqrt(curve.varianceOf(coefficientOn(greenhouse)));
  const sign = dot(coefficientOn(greenhouse), own) < 0 ? -1 : 1;
  const ownWeight = sizeOf(own) > 0 ? 1 / (1 + ((ANNUAL_CURVE.equalWeight * error) / sizeOf(own)) ** 4) : 0;
  let lead = plusScaled(
    scaled(greenhouse, 1 - ownWeight),
    ownWeight > 0 ? (ownWeight * sign) / sizeOf(own) : 0,
    own,
  );
  lead = sizeOf(lead) > 0 ? scaled(lead, 1 / sizeOf(lead)) : greenhouse;

  const candidates = [
    one,
    lead,
    lead.map((value) => (value * value) / 2),
    time.map((u) => Math.sqrt(12) * u),
    ...[2, 3, 4, 5].map((k) => time.map((u) => Math.cos(Math.PI * k * u) / k)),
  ];
  const columns: Float64Array[] = [];
  for (const candidate of candidates.slice(0, count)) {
    const column = without(candidate, columns);
    columns.push(sizeOf(column) > 1e-4 ? column : scaled(column, 0));
  }

  const atKnots = new Float64Array(COLUMNS * knots);
  columns.forEach((column, j) => {
    atKnots.set(column, j * knots);
  });
  const rows = new Map<number, Float64Array>();
  return {
    atKnots,
    rows: (first) =>
      rows.getOrInsertComputed(first, () =>
        resident(trendIn(atKnots, first, [1, years], yearsOf([1, years]))),
      ),
    columns: count,
    warming: dot(coefficientOn(lead), rise),
    weights,
    annualVariances: columns.map((column) => curve.varianceOf(coefficientOn(column))),
  };
}

/** Roughly the global warming of a high scenario, in kelvins: a slow rise that steepens through the decades around 2015. */
function greenhouseRise(year: number): number {
  const u = (year - 2015) / 25;
  return 0.02 * u + Math.max(u, 0) + Math.log1p(Math.exp(-Math.abs(u)));
}
