import type { ProjectedSeries } from "@tauline/archive";
import type { CalendarDate } from "@tauline/calendar";
import { sortedQuantile } from "@tauline/quantreg/internal/numerics";
import type { Pair, ProjectionSummary } from "../view/report-data.js";
import { seasonOf } from "./plan.js";
import { mean, rounded } from "./statistics.js";

const DENSITY_POINTS = 48;

/** Null when the location has no values. The densities leave out values below `wetThreshold`. */
export function summariseProjection(
  dates: readonly CalendarDate[],
  series: Pick<ProjectedSeries, "values" | "sourceValues" | "extrapolated">,
  wetThreshold: number = -Infinity,
): ProjectionSummary | null {
  const { values, sourceValues } = series;
  const steps = Array.from(values, (_, i) => i);
  const isPresent = (i: number): boolean => Number.isFinite(values[i]) && Number.isFinite(sourceValues[i]);
  const present = steps.filter(isPresent);
  if (present.length === 0) return null;
  const pair = <T>(measure: (of: ArrayLike<number>) => T): Pair<T> => ({
    observed: measure(sourceValues),
    projected: measure(values),
  });
  const densities = [0, 1, 2, 3].map((season) => {
    const inSeason = present.filter((i) => seasonOf(dates[i].month) === season);
    const sorted = pair((of) => sortedAt(of, inSeason).filter((value) => value >= wetThreshold));
    return sorted.observed.length > 1 && sorted.projected.length > 1
      ? densityPair(sorted, wetThreshold)
      : null;
  });

  return {
    counts: {
      steps: steps.length,
      missing: steps.length - present.length,
      extrapolated: present.reduce((sum, i) => sum + series.extrapolated[i], 0),
    },
    densities,
  };
}

function sortedAt(values: ArrayLike<number>, indices: readonly number[]): Float64Array {
  return Float64Array.from(indices, (i) => values[i]).sort();
}

/** Gaussian kernel densities on one grid, with Silverman's bandwidth or the grid's step if that is wider. What would fall below `floor` is reflected. */
function densityPair(
  { observed, projected }: Pair<Float64Array>,
  floor: number,
): ProjectionSummary["densities"][number] {
  const both = [observed, projected];
  const at = (level: number): number[] => both.map((sorted) => sortedQuantile(sorted, level));
  const [low, high] = [Math.min(...at(0)), Math.max(...at(Number.isFinite(floor) ? 0.99 : 1))];
  if (!(high > low)) return null;
  const silverman = 0.9 * ((mean(at(0.75)) - mean(at(0.25))) / 1.34) * projected.length ** -0.2;
  const width = Math.max(silverman, (high - low) / DENSITY_POINTS);
  const [from, to] = [Math.max(floor, low - 2 * width), high + 2 * width];
  const density = (sorted: Float64Array): number[] => {
    const heights = Array.from({ length: DENSITY_POINTS }, (_, k) => {
      const x = from + ((to - from) * k) / (DENSITY_POINTS - 1);
      let sum = 0;
      for (const value of sorted) {
        if (Math.abs(value - x) >= 5 * width) continue;
        sum +=
          Math.exp(-0.5 * ((value - x) / width) ** 2) +
          Math.exp(-0.5 * ((value + x - 2 * floor) / width) ** 2);
      }
      return sum / (sorted.length * width * Math.sqrt(2 * Math.PI));
    });
    return rounded(heights, Math.max(...heights));
  };
  return { from, to, observed: density(observed), projected: density(projected) };
}
