import { naturalSpline, periodicSpline, type SplineBasis } from "@tauline/splines";
import { invalidOption } from "./errors.js";
import type { Df, SplineBases, StepsPerYear, YearRange } from "./types.js";

const MAX_DF = 100;
/** The most columns that a design may have. */
export const MAX_COLUMNS = 500;

/** The columns of the design with these degrees of freedom. */
export function dfColumns([seasonal, trend, interaction]: Df): number {
  return 1 + seasonal + trend + interaction * trend;
}

/** A default, with its seasonal parts lowered to what the steps of a year identify beside an intercept. */
export function capDf([seasonal, trend, interaction]: Df, steps: StepsPerYear): Df {
  return [Math.min(seasonal, steps - 1), trend, Math.min(interaction, steps - 1)];
}

/** Returns a copy of `df` if it is valid, and throws otherwise. */
export function checkDf(option: string, df: Df, steps: StepsPerYear): Df {
  const valid = (value: number): boolean => Number.isInteger(value) && value >= 0 && value <= MAX_DF;
  if (!(Array.isArray(df) && df.length === 3 && df.every(valid))) {
    throw invalidOption(option, `three whole numbers from 0 to ${MAX_DF} (seasonal, trend, interaction)`, df);
  }
  if (df[0] >= steps || df[2] >= steps) {
    const must = `at most ${steps - 1} in its seasonal parts for monthly data (${capDf(df, steps)} would work)`;
    throw invalidOption(option, must, df);
  }
  if (dfColumns(df) > MAX_COLUMNS) {
    throw invalidOption(option, `small enough for ${MAX_COLUMNS} columns, not ${dfColumns(df)}`, df);
  }
  return [df[0], df[1], df[2]];
}

/**
 * The splines of a df triple. Their knots are quantiles of the day and the year over one complete run, so they
 * do not depend on the data. The trend's df must be less than the number of years.
 */
export function splinesOf(
  [seasonal, trend, interaction]: Df,
  range: YearRange,
  steps: StepsPerYear,
): SplineBases {
  const years = range[1] - range[0] + 1;
  const cycle = (df: number): SplineBasis | null => {
    if (df === 0) return null;
    if (steps === 12) return periodicSpline([1, 13], { df });
    return periodicSpline([1, 365], { knots: indexQuantiles(df, 1, 365, years) });
  };
  return {
    seasonal: cycle(seasonal),
    trend:
      trend === 0 ? null : naturalSpline(range, { knots: indexQuantiles(trend - 1, range[0], years, steps) }),
    interaction: trend === 0 ? null : cycle(interaction),
  };
}

/** `count` equally spaced type-7 quantiles of `length` whole numbers from `first`, each there `repeats` times. */
function indexQuantiles(count: number, first: number, length: number, repeats: number): number[] {
  const valueAt = (rank: number): number => first + Math.floor(rank / repeats);
  return Array.from({ length: count }, (_, k) => {
    const position = ((length * repeats - 1) * (k + 1)) / (count + 1);
    const rank = Math.floor(position);
    return valueAt(rank) + (position - rank) * (valueAt(rank + 1) - valueAt(rank));
  });
}
