import type { LocationData, ReportData } from "./report-data.js";

/** Seasons are named by their months, which holds in both hemispheres. */
export const SEASONS: readonly string[] = ["Dec–Feb", "Mar–May", "Jun–Aug", "Sep–Nov"];
export const YEAR_AND_SEASONS: readonly string[] = ["All year", ...SEASONS];

const TEMPERATURES: [RegExp, string][] = [
  [/^(deg(rees?)?[ _]?)?(k|kelvins?)$/i, "K"],
  [/^(deg(rees?)?[ _]?|°)?(c|celsius)$/i, "°C"],
  [/^(deg(rees?)?[ _]?|°)?(f|fahrenheit)$/i, "°F"],
];

export function unitSymbol(units: string | null): string {
  if (!units || units === "1") return "";
  if (/^mm ?(\/ ?d(ay)?|d(ay)?-1)$/.test(units)) return "mm/day";
  if (/^(percent|%)$/.test(units)) return "%";
  return TEMPERATURES.find(([pattern]) => pattern.test(units.trim()))?.[1] ?? units;
}

export function isTemperature(units: string | null): boolean {
  return TEMPERATURES.some(([, symbol]) => symbol === unitSymbol(units));
}

export function axisLabel(name: string, units: string | null): string {
  return `${name} (${units === "1" ? "no units" : unitSymbol(units) || "units not given"})`;
}

/** As many decimals as show two figures of `scale`, and at least one below 100. */
export function fixed(value: number, scale: number = value): string {
  if (!Number.isFinite(value)) return "–";
  const size = Math.abs(scale) || 1;
  const decimals = size >= 100 ? 0 : Math.max(1, 1 - Math.floor(Math.log10(size)));
  const text = decimals > 5 || size >= 1e7 ? value.toExponential(1) : value.toFixed(decimals);
  return (Number(text) === 0 ? text.replace("-", "") : text).replaceAll("-", "−");
}

export function signed(value: number, scale: number = value): string {
  const text = fixed(value, scale);
  return value > 0 && Number(text) !== 0 ? `+${text}` : text;
}

/** A number and its unit, which never part at the end of a line. */
export function withUnit(number: string, units: string | null): string {
  const symbol = unitSymbol(units);
  return symbol === "%" ? `${number}%` : `${number}\u00a0${symbol}`.trim();
}

export function count(value: number, noun?: string): string {
  const number = Math.round(value).toLocaleString("en-US");
  return noun ? `${number} ${noun}${value === 1 ? "" : "s"}` : number;
}

export function percent(share: number): string {
  return `${Number((100 * share).toPrecision(share > 0.1 ? 3 : 2))}%`;
}

export function levelText(level: number): string {
  return String(Number(level.toPrecision(6)));
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** What the fitted values are called. */
export function seriesNoun({ isModel }: ReportData): string {
  return isModel ? "model" : "record";
}

/** The future, as one or several models share it. */
export function futureName({ warming, periods }: ReportData): string {
  return warming ? `${warming}\u00a0°C of global warming` : periods.future;
}

/** What a mean over all steps is taken over. */
export function wholeSpan({ seasonal }: ReportData): string {
  return seasonal ? "the months modelled" : "the year";
}

export function step(data: ReportData): string {
  return data.monthly ? "month" : "day";
}

/** Plain words for a featured level, such as "cold days". */
export function featuredName(data: ReportData, featured: number): string {
  const level = featuredLevel(data, featured);
  if (data.kind === "zeros")
    return `${Math.abs(level - 0.5) < 0.1 ? "typical" : level < 0.5 ? "light" : "heavy"} wet ${step(data)}s`;
  const [low, high, noun] = isTemperature(data.units)
    ? ["cold", "warm", step(data)]
    : ["low", "high", "value"];
  return `${Math.abs(level - 0.5) < 0.1 ? "typical" : level < 0.5 ? low : high} ${noun}s`;
}

export function featuredLevel({ axes }: ReportData, featured: number): number {
  return axes.levels[axes.featured[featured]];
}

/** Such as "90% bootstrap interval", or nothing. */
export function intervalName({ confidence, method }: ReportData): string | null {
  return confidence ? `${percent(confidence)} ${method === "adaptive" ? "" : "bootstrap "}interval` : null;
}

/** The units of a change in a quantile. */
export function changeUnits({ kind, units }: ReportData): string | null {
  if (kind === "zeros" || kind === "positive") return "%";
  return unitSymbol(units) === "%" ? "points" : units;
}

/** One of the three changes that the page leads with. */
export interface Measure {
  name: string;
  /** What it is, exactly. */
  detail: string;
  units: string | null;
}

/** The measures of observations that were moved: those of `tauline summary`. */
function observedMeasure(data: ReportData, measure: number): Measure {
  const names = isTemperature(data.units)
    ? ["cold days", "mean", "hot days"]
    : ["low values", "mean", "high values"];
  const [name, detail] =
    data.kind === "zeros"
      ? [
          ["wet days", "with 1 mm or more"],
          ["total", "on wet days"],
          ["wettest day", "on average"],
        ][measure]
      : [names[measure], ["5% quantile", "of all days", "95% quantile"][measure]];
  return { name, detail, units: changeUnits(data) };
}

/** Without a location, it is the model's own measure. */
export function measureOf(data: ReportData, measure: number, location?: LocationData): Measure {
  if (location?.observed) return observedMeasure(data, measure);
  const level = `level ${levelText(featuredLevel(data, measure))}`;
  if (data.kind !== "zeros" || measure === 2)
    return { name: featuredName(data, measure), detail: level, units: changeUnits(data) };
  return measure === 0
    ? { name: `share of wet ${step(data)}s`, detail: "in percentage points", units: "points" }
    : { name: "total", detail: `on wet ${step(data)}s`, units: "%" };
}

/** Such as "A, B and C". */
export function listAll(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

export function coordinates(lat: number, lon: number): string {
  const east = lon - 360 * Math.round(lon / 360);
  const degrees = (value: number): number => Number(Math.abs(value).toFixed(3));
  return `${degrees(lat)}°${lat < 0 ? "S" : "N"} ${degrees(east)}°${east < 0 ? "W" : "E"}`;
}
