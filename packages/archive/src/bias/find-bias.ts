// A projection takes only the model's change, so an ordinary bias does no harm. A very large one means that the cell
// stands for another kind of place, such as sea for land or a mountain for a valley, whose change may differ too.
import { NetcdfError, type UnitConversion, unitConversion } from "@tauline/netcdf";
import { isDifference } from "@tauline/netcdf/internal/quantities";
import type { Variable } from "@tauline/projection";
import type { FitHeader } from "../fit/fit-format.js";
import { dailyConversion } from "../indices/roles.js";
import type { Quantity } from "../results/quantity.js";
import type { Climates, MonthClimate } from "./compare-climates.js";

/** A month's mean may be off by this many observed standard deviations, or for a temperature by 5 K if that is more. */
const DEVIATIONS = 2;
const KELVINS = 5;
/** The factors by which a month's spread, and the yearly mean of an amount, may be off. */
const SPREAD_FACTOR = 2.5;
const AMOUNT_FACTOR = 2;
/** Seasons count if the means of the months differ by this share of their mean, or for other variables of the spread. */
const SEASONAL_RANGE = 0.5;
export const MONTHS: readonly string[] =
  "January February March April May June July August September October November December".split(" ");

/** How far the model is from the observations at one location. */
export interface Bias {
  /** Whether the cell probably does not represent the place. */
  large: boolean;
  /** Such as "the model's January is 28 °C too warm". If the bias is large, it names only what is. */
  text: string;
  /** How the model's seasons are the reverse of the observed ones, if they are. */
  reversed?: string;
}

/** From the model's units to the observations', or null if there is no way. */
export function conversionTo(
  units: string | null,
  fit: Quantity & { settings: Pick<FitHeader["settings"], "stepsPerYear"> },
): UnitConversion | null {
  if (units === null || fit.units === null) return units === fit.units ? { scale: 1, offset: 0 } : null;
  try {
    const frequency = fit.settings.stepsPerYear === 12 ? "monthly" : "daily";
    return { ...unitConversion(fit.units, units, { frequency }), ...(isDifference(fit) && { offset: 0 }) };
  } catch (error) {
    if (error instanceof NetcdfError) return null;
    throw error;
  }
}

const rough = (value: number): number => Number(value.toPrecision(2));

function timesText(ratio: number): string {
  if (ratio >= 2) return `${rough(ratio)} times`;
  const percent = Math.round(100 * Math.abs(ratio - 1));
  return percent === 0 ? "the same as" : `${percent}% ${ratio < 1 ? "below" : "above"}`;
}

/** The month for which `size` is greatest, or -1 if it has no value. */
function worstMonth(size: (month: number) => number): number {
  const sizes = MONTHS.map((_, month) => size(month));
  return sizes.indexOf(Math.max(...sizes.filter((value) => !Number.isNaN(value))));
}

function amountBias({ model, observed }: Climates): Bias | null {
  const total = (months: MonthClimate[]): number =>
    months.reduce(
      (sum, { mean }, month) => sum + (Number.isNaN(model[month].mean + observed[month].mean) ? 0 : mean),
      0,
    );
  const ratio = total(model) / total(observed);
  if (Number.isNaN(ratio)) return null;
  const text = Number.isFinite(ratio)
    ? `the model's mean is ${timesText(ratio)} the observed one`
    : "the observed mean is 0, and the model's is not";
  return { large: ratio > AMOUNT_FACTOR || ratio < 1 / AMOUNT_FACTOR, text };
}

/** Seasons are reversed if the two cycles are opposed, and the model peaks in one of the three lowest observed months. */
function reversedSeasons({ model, observed }: Climates, amounts: boolean): string | null {
  const months = [...MONTHS.keys()].filter(
    (month) => !Number.isNaN(model[month].mean + observed[month].mean),
  );
  if (months.length < 9) return null;
  const average = (of: (month: number) => number): number =>
    months.reduce((sum, month) => sum + of(month), 0) / months.length;
  const [modelled, seen] = [model, observed].map((climate) => {
    const mean = average((month) => climate[month].mean);
    const ranked = months.toSorted((a, b) => climate[a].mean - climate[b].mean);
    const range = climate[ranked[months.length - 1]].mean - climate[ranked[0]].mean;
    return {
      mean,
      ranked,
      seasonal: range > SEASONAL_RANGE * (amounts ? mean : average((month) => climate[month].spread)),
    };
  });
  const covariance = average(
    (month) => (model[month].mean - modelled.mean) * (observed[month].mean - seen.mean),
  );
  const peak = modelled.ranked[months.length - 1];
  const rank = ["the lowest", "the second lowest", "the third lowest"][seen.ranked.indexOf(peak)];
  if (!rank || covariance >= 0 || !modelled.seasonal || !seen.seasonal) return null;
  return `its highest month is ${MONTHS[peak]}, which is ${rank} in the observations`;
}

/** Judges a comparison whose values are in `units`. Null if too little was observed. */
export function judgeBias(climates: Climates, kind: Variable["kind"], units: string | null): Bias | null {
  const amounts = kind === "zeros" || kind === "positive";
  const bias = amounts ? amountBias(climates) : levelBias(climates, units);
  const reversed = reversedSeasons(climates, amounts);
  return bias && reversed ? { ...bias, reversed } : bias;
}

function levelBias(climates: Climates, units: string | null): Bias | null {
  const { model, observed } = climates;
  const kelvin = dailyConversion(units, "K")?.scale;
  const gap = (month: number): number => model[month].mean - observed[month].mean;
  const allowed = (month: number): number =>
    Math.max(DEVIATIONS * observed[month].spread, kelvin ? KELVINS / kelvin : 0);
  const tooFar = (month: number): boolean => allowed(month) > 0 && Math.abs(gap(month)) > allowed(month);
  const shifted = MONTHS.some((_, month) => tooFar(month));
  const month = worstMonth((each) => (shifted && !tooFar(each) ? Number.NaN : Math.abs(gap(each))));
  if (month < 0) return null;
  const fahrenheit = kelvin !== undefined && Math.abs(kelvin - 5 / 9) < 1e-9;
  const size = Math.abs(gap(month));
  const amount = kelvin
    ? `${rough(fahrenheit ? size : size * kelvin)} ${fahrenheit ? "°F" : "°C"}`
    : `${rough(size)} ${units ?? ""}`.trim();
  const mean = `the model's ${MONTHS[month]} is ${amount} too ${(kelvin ? ["cold", "warm"] : ["low", "high"])[+(gap(month) > 0)]}`;

  const ratio = (each: number): number =>
    observed[each].spread > 0 ? model[each].spread / observed[each].spread : Number.NaN;
  const widest = worstMonth((each) => Math.abs(Math.log(ratio(each))));
  if (widest < 0) return { large: shifted, text: mean };
  const stretched = Math.abs(Math.log(ratio(widest))) > Math.log(SPREAD_FACTOR);
  const spread = `spread in ${MONTHS[widest]} is ${timesText(ratio(widest))} the observed one`;
  const text =
    shifted === stretched ? `${mean}, and its ${spread}` : shifted ? mean : `the model's ${spread}`;
  return { large: shifted || stretched, text };
}
