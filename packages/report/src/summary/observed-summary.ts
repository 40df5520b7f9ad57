// All that the page shows of an observed location: its projection, its indices and the model's bias there.
import type { ProjectedSet, StoredFit } from "@tauline/archive";
import { isFailure } from "@tauline/archive";
import {
  compareClimates,
  type Days,
  isInputError,
  judgeBias,
  type MonthClimate,
  moveBaseYears,
  STATISTIC_NAMES,
  variableOf,
} from "@tauline/archive/internal";
import { checkChange, type DailySeries, isAdaptive, type Observations } from "@tauline/projection";
import type { ShownProjection } from "../inputs/projection.js";
import type { Banded, BiasSummary, LocationData } from "../view/report-data.js";
import { summariseDays } from "./index-summary.js";
import type { Plan } from "./plan.js";
import { summariseProjection } from "./projection-summary.js";
import { largest, rounded } from "./statistics.js";

type ObservedSummary = Pick<LocationData, "projection" | "bias" | "checks" | "indices" | "optimal"> &
  Partial<Pick<LocationData, "measures" | "slight" | "observed">> & {
    /** The whole observed record. */ record?: DailySeries;
  };

const NOTHING: ObservedSummary = { projection: null, bias: null, checks: [], indices: [], optimal: true };
const UNREADABLE =
  "The projection was written without its diagnostics, and its observations could not be read again, so there is nothing to compare it with.";

function summariseBias(
  fit: StoredFit,
  { baseYears, sourceDates }: ProjectedSet,
  values: Float64Array,
  plan: Plan,
): BiasSummary | null {
  const { kind, units, fromModel } = plan.display;
  const climates = compareClimates(fit, baseYears, { values, dates: sourceDates }, fromModel);
  const bias = judgeBias(climates, kind, units);
  const [low, , high] = plan.axes.featured.map((level) => plan.columns[level]);
  const curves = (months: MonthClimate[]): Banded<number[]> => ({
    value: months.map(({ mean }) => mean),
    ...(kind !== "zeros" && {
      lower: months.map(({ quantiles }) => quantiles[low]),
      upper: months.map(({ quantiles }) => quantiles[high]),
    }),
  });
  const [model, observed] = [curves(climates.model), curves(climates.observed)];
  return bias && { ...bias, ...rounded({ model, observed }, largest(model.value) / 10) };
}

/** The observed record, and the days of it that were moved. A projection without diagnostics has neither. */
async function readObserved(
  { whole, warnings }: ShownProjection,
  location: number,
  stored: Float64Array,
): Promise<Pick<Days, "base" | "sourceValues">> {
  if (!whole || (whole.set.frequency !== "daily" && whole.set.diagnostics !== false))
    return { sourceValues: stored };
  try {
    const days = await whole.source.read(location, { base: true, sourceValues: true });
    return isFailure(days) ? {} : days;
  } catch (error) {
    if (!isInputError(error)) throw error;
    if (!warnings.includes(UNREADABLE)) warnings.push(UNREADABLE);
    return {};
  }
}

/** Moves every base year as `tauline summary` does. Null if the observations do not allow it. */
function moveEvenly(
  fit: StoredFit,
  set: ProjectedSet,
  record: DailySeries,
  plan: Plan,
  draws: number,
): ReturnType<typeof moveBaseYears> | null {
  const { fromModel, fromObserved } = plan.display;
  try {
    return moveBaseYears(fit, record as Observations, {
      ...{ baseYears: { list: plan.baseYears }, years: { list: plan.years }, obsDf: set.obsDf },
      change: set.change === "ratio" ? undefined : set.change,
      unitScale: fromObserved ? fromModel.scale / fromObserved.scale : 1,
      replicates: isAdaptive(fit) ? draws : fit.replicates.length > 0,
    });
  } catch (error) {
    if (!isInputError(error)) throw error;
    return null;
  }
}

/** `draws` from an adaptive fit give the intervals. */
export async function summariseObserved(
  fit: StoredFit,
  projection: ShownProjection | null,
  location: number | null,
  plan: Plan,
  draws: number,
): Promise<ObservedSummary> {
  if (!projection || location === null) return NOTHING;
  const series = projection.read(location);
  if (isFailure(series)) return NOTHING;
  const { sourceValues: moved, base: record } = await readObserved(projection, location, series.sourceValues);
  if (!moved) return { ...NOTHING, optimal: series.optimal };

  const { fromObserved, fromModel } = plan.display;
  const { scale, offset } = fromObserved ?? { scale: 1, offset: 0 };
  const shown = (values: ArrayLike<number>): Float64Array =>
    Float64Array.from(values).map((value) => value * scale + offset);
  const sourceValues = shown(moved);
  const converted = {
    ...series,
    sourceValues,
    values: shown(series.values),
  };
  const variable = variableOf(fit);
  const zeros = variable.kind === "zeros" ? variable : null;
  const leastWet = zeros
    ? fromObserved
      ? zeros.wetThreshold * fromModel.scale * (1 - 1e-6)
      : Number.MIN_VALUE
    : undefined;
  const { whole } = projection;
  const even =
    whole?.set.frequency === "daily" && record ? moveEvenly(fit, whole.set, record, plan, draws) : null;
  const checked = even
    ? { ...plan, dates: even.dates, values: shown(even.values), sourceValues: shown(even.sourceValues) }
    : { ...projection, ...converted };
  const dates = {
    year: checked.dates.map(({ year }) => year),
    month: checked.dates.map(({ month }) => month),
  };
  const checks = fromObserved ? checkChange(fit, { ...checked, dates }, fromModel.scale) : [];
  return {
    projection: summariseProjection(projection.dates, converted, leastWet),
    bias: whole && fromObserved ? summariseBias(fit, whole.set, sourceValues, plan) : null,
    checks: checks.map((check) => ({
      ...rounded(check, Math.abs(check.model) + check.standardError),
      name: STATISTIC_NAMES[check.statistic],
    })),
    ...(whole && even ? { ...(await summariseDays(whole, even, location, plan)), record } : { indices: [] }),
    optimal: series.optimal,
  };
}
