import { sortedQuantile } from "@tauline/quantreg/internal/numerics";
import { invalidOption, ProjectionError } from "../errors.js";
import type { Years } from "../types.js";
import { yearsWithin } from "../years.js";
import { type Gev, gevOf, returnPeriodOf, variateOf } from "./gev.js";
import { posteriorOf } from "./posterior.js";
import { priorsOf } from "./priors.js";
import type {
  AnnualSeries,
  FutureLevels,
  GevSummary,
  LevelEstimate,
  ReturnLevelOptions,
  ReturnLevels,
} from "./types.js";
import { covariateOf } from "./warming.js";

type Curve = (variate: number) => number;

interface Fitted {
  summary: GevSummary;
  /** The levels of a period: at the mode, and then at each draw. */
  curves(option: string, years: Years): Curve[];
}

const CONFIDENCE = 0.9;
const LONGEST_RETURN = 1e5;
/** With this many values the posterior is normal. */
const MANY = 1500;
/** A period's middle may lie this many years beyond the values. */
const REACH = 10;
/** The Gumbel variates of an event that comes every year, and of one that never does. */
const [ALWAYS, NEVER] = [-4, 30];

function isByFactor({ quantity }: ReturnLevelOptions): boolean {
  return quantity === "precipitation" || quantity === "positive";
}

function fit(
  series: AnnualSeries,
  options: ReturnLevelOptions,
  isModel: boolean,
  warming?: AnnualSeries,
): Fitted {
  const present = Array.from(series.years).filter((_, i) => !Number.isNaN(series.values[i]));
  const first = present.reduce((a, b) => Math.min(a, b), Infinity);
  const last = present.reduce((a, b) => Math.max(a, b), -Infinity);
  const noun = isModel ? "The model has" : "The observations have";
  const covariate = options.stationary ? null : covariateOf(first, Math.max(last, first + 1), warming);
  const priors = priorsOf(options, warming !== undefined);
  const gev: Gev = gevOf(
    series,
    { covariate, priors, byFactor: isByFactor(options), sign: options.minima ? -1 : 1 },
    noun,
  );
  const { mode, draws, converged } = posteriorOf(gev, Number(isModel), gev.count >= MANY);
  return {
    summary: { shape: mode[2], count: gev.count, converged },
    curves(option, given): Curve[] {
      const years = yearsWithin(option, given, [-Infinity, Infinity]);
      const middle = years.reduce((a, b) => a + b) / years.length;
      const span = `${years[0]}-${years.at(-1)}`;
      if (covariate && present.every((year) => Math.abs(year - middle) > REACH))
        throw new ProjectionError(
          "too-few-years",
          `${noun} no extreme within ${REACH} years of the middle of ${span}.`,
        );
      const curves = [mode, ...draws].map(gev.levels(years));
      if (!Number.isNaN(curves[0](0))) return curves;
      throw new ProjectionError("invalid-option", `The global temperature does not cover ${span}.`, {
        option: "globalTemperature",
      });
    },
  };
}

/** From the value at the mode, and then those at the draws. */
function estimateOf(samples: readonly number[]): LevelEstimate {
  const [value] = samples;
  const sorted = Float64Array.from(samples.slice(1)).sort();
  // Between two infinite return periods there is no interpolating.
  const end = (level: number): number => {
    const found = sortedQuantile(sorted, level);
    return Number.isNaN(found) ? sorted[Math.round(level * (sorted.length - 1))] : found;
  };
  return {
    value,
    lower: Math.min(value, end((1 - CONFIDENCE) / 2)),
    upper: Math.max(value, end((1 + CONFIDENCE) / 2)),
  };
}

/** The return period at which a curve, which rises if `sign` is 1, meets a level. The search starts from `variate`. */
function returnPeriodAt(curve: Curve, level: number, variate: number, sign: number): number {
  const isBeyond = (x: number): boolean => sign * (curve(x) - level) >= 0;
  let [low, high] = isBeyond(variate) ? [ALWAYS, variate] : [variate, NEVER];
  if (!isBeyond(high)) return Infinity;
  for (let halving = 0; halving < 26; halving++) {
    if (isBeyond((low + high) / 2)) high = (low + high) / 2;
    else low = (low + high) / 2;
  }
  return returnPeriodOf((low + high) / 2);
}

function checkOptions(
  { model, observations }: Parameters<typeof returnLevels>[0],
  options: ReturnLevelOptions,
): void {
  const { returnPeriods, periods = [], stationary, quantity = "other", unitScale = 1 } = options;
  if (!returnPeriods?.length || !returnPeriods.every((years) => years > 1 && years <= LONGEST_RETURN))
    throw invalidOption("returnPeriods", `years above 1 and up to ${LONGEST_RETURN}`, returnPeriods);
  if (!["temperature", "precipitation", "positive", "other"].includes(quantity))
    throw invalidOption("quantity", "temperature, precipitation, positive or other", quantity);
  if (!(unitScale > 0 && Number.isFinite(unitScale)))
    throw invalidOption("unitScale", "a positive number", unitScale);
  if (periods.length > 0 && (stationary || !model))
    throw new ProjectionError("invalid-option", "A future needs a model, and a fit with a trend.", {
      option: "periods",
    });
  if (!model && !observations)
    throw new ProjectionError("invalid-option", "Give a model, observations or both.");
  for (const series of [model, observations, options.globalTemperature]) {
    if (series && series.values?.length !== series.years?.length)
      throw new ProjectionError("invalid-length", "An annual series needs one year for each of its values.");
  }
}

/**
 * The levels that are passed once in some years, today and in the future, from a GEV fit whose covariate is the warming.
 * With both series, today's level is that of the observations, and its change is the model's.
 */
export function returnLevels(
  series: { readonly model?: AnnualSeries; readonly observations?: AnnualSeries },
  options: ReturnLevelOptions,
): ReturnLevels {
  checkOptions(series, options);
  const { returnPeriods, baseYears, periods = [], globalTemperature, minima, unitScale = 1 } = options;
  const model = series.model && fit(series.model, options, true, globalTemperature);
  const observed =
    series.observations && fit(series.observations, options, false, model ? undefined : globalTemperature);
  const modelled = model?.curves("baseYears", baseYears) as Curve[];
  const today = observed?.curves("baseYears", baseYears) ?? modelled;
  const variates = returnPeriods.map(variateOf);
  const floor = isByFactor(options) ? 0 : -Infinity;
  const atEach = (level: (draw: number, variate: number) => number): LevelEstimate[] =>
    variates.map((variate) => estimateOf(today.map((_, draw) => level(draw, variate))));
  const base = (draw: number, variate: number): number => Math.max(floor, today[draw](variate));

  const futureOf = (years: Years): FutureLevels => {
    const later = (model as Fitted).curves("periods", years);
    const curves = later.map((curve, draw): Curve => {
      if (!observed) return curve;
      if (floor < 0) return (x) => today[draw](x) + unitScale * (curve(x) - modelled[draw](x));
      // Near zero a ratio of levels means nothing, so it is taken no lower than the median year's.
      return (x) => {
        const at = modelled[draw](x) > modelled[draw](variateOf(2)) / 2 ? x : variateOf(2);
        return (today[draw](x) * curve(at)) / modelled[draw](at);
      };
    });
    const future = (draw: number, variate: number): number => Math.max(floor, curves[draw](variate));
    return {
      future: atEach(future),
      change: atEach((draw, variate) => future(draw, variate) - base(draw, variate)),
      returnPeriod: atEach((draw, variate) =>
        returnPeriodAt(curves[draw], today[draw](variate), variate, minima ? -1 : 1),
      ),
    };
  };
  return {
    base: atEach(base),
    periods: periods.map(futureOf),
    model: model?.summary ?? null,
    observations: observed?.summary ?? null,
  };
}
