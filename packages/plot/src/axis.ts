import { PlotError } from "./errors.js";
import { formatNumber, shorten, textWidth } from "./text.js";

/**
 * - `"level"` spaces levels by their logit, which opens up the tails.
 * - `"day"` is the day of the year, 1 to 365, labelled by month.
 * - `"time"` is milliseconds since 1970, UTC.
 */
export type Scale = "linear" | "log" | "level" | "day" | "time";
export const SCALES: readonly Scale[] = ["linear", "log", "level", "day", "time"];

/** Every axis is drawn as linear in `position(value)`; the domain and ticks are positions. */
export interface Axis {
  position(value: number): number;
  domain: [number, number];
  ticks: number[];
  labels: string[];
}

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const MONTH_STARTS = [1, 32, 60, 91, 121, 152, 182, 213, 244, 274, 305, 335];
const LEVEL_TICKS = [0.5, 0.1, 0.9, 0.01, 0.99, 0.001, 0.999, 1e-4, 0.9999, 0.25, 0.75];
const DAY = 86_400_000;
const identity = (value: number): number => value;
const logit = (level: number): number => Math.log(level / (1 - level));

/** The smallest and largest finite values. */
export function extent(
  lists: Iterable<ArrayLike<number> | undefined>,
  ifNone: [number, number] = [0, 1],
): [number, number] {
  let low = Infinity;
  let high = -Infinity;
  for (const list of lists) {
    for (let i = 0; list && i < list.length; i++) {
      if (!Number.isFinite(list[i])) continue;
      low = Math.min(low, list[i]);
      high = Math.max(high, list[i]);
    }
  }
  return low > high ? ifNone : [low, high];
}

/** Multiples of 1, 2 or 5 times a power of ten: about `count` intervals that cover the range. */
export function roundBreaks(range: readonly [number, number], count: number): number[] {
  const [low, high] = widen(range);
  const rough = high / count - low / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => rough / power <= factor * 1.45) ?? 10);
  const first = Math.floor(low / step + 1e-9);
  const length = Math.ceil(high / step - 1e-9) - first + 1;
  return Array.from({ length }, (_, i) => Number(((first + i) * step).toPrecision(14)));
}

/** An axis `pixels` long over a range of values. */
export function makeAxis(scale: Scale, range: [number, number], pixels: number, vertical = false): Axis {
  const position = scale === "log" ? Math.log10 : scale === "level" ? logit : identity;
  if (!range.every((value) => Math.abs(position(value)) < 1e301)) {
    const message = `values from ${range[0]} to ${range[1]} do not fit on a ${scale} scale`;
    throw new PlotError("invalid-option", message, { scale, range });
  }
  const domain =
    scale === "day" ? ([1, 365] as [number, number]) : widen([position(range[0]), position(range[1])]);
  const count = Math.max(2, pixels / (vertical ? 48 : 75));
  const axis: Axis = { position, domain, ticks: [], labels: [] };
  const room = (label: string): number => (vertical ? 8 : textWidth(label) / 2 + 3);
  // Candidates come in order of preference; one that would touch an earlier label is dropped.
  for (const [value, label] of candidates(scale, range, count, pixels)) {
    const at = position(value);
    const share = (at - domain[0]) / (domain[1] - domain[0]);
    const clear = axis.ticks.every(
      (tick, i) =>
        (Math.abs(tick - at) / (domain[1] - domain[0])) * pixels >= room(label) + room(axis.labels[i]),
    );
    if (!(share > -1e-9 && share < 1 + 1e-9 && clear)) continue;
    axis.ticks.push(at);
    axis.labels.push(label);
  }
  return axis;
}

/** Names at the positions 0, 1, 2 and so on. */
export function categoryAxis(names: readonly string[], pixels: number): Axis {
  const every = Math.ceil((names.length * 36) / pixels);
  const ticks = names.map((_, i) => i).filter((i) => i % every === 0);
  const labels = ticks.map((i) => shorten(names[i], (pixels * every) / names.length));
  return { position: identity, domain: [-0.5, names.length - 0.5], ticks, labels };
}

function widen([low, high]: readonly [number, number]): [number, number] {
  const size = Math.max(Math.abs(low), Math.abs(high));
  if (high - low > Math.max(size * 1e-10, 1e-290)) return [low, high];
  const margin = size > 1e-290 ? size * 0.1 : 1;
  return [low - margin, high + margin];
}

function candidates(
  scale: Scale,
  range: [number, number],
  count: number,
  pixels: number,
): [number, string][] {
  const labelled = (values: number[]): [number, string][] => values.map((v) => [v, formatNumber(v)]);
  if (scale === "day") {
    const every = pixels >= 420 ? 1 : pixels >= 220 ? 2 : 3;
    return MONTH_STARTS.flatMap((day, i): [number, string][] => (i % every ? [] : [[day, MONTHS[i]]]));
  }
  if (scale === "level") return labelled([...LEVEL_TICKS, ...range.map((v) => Number(v.toFixed(3)))]);
  if (scale === "time") return timeCandidates(range, count);
  if (scale === "log" && range[1] / range[0] > 4) {
    const [low, high] = range.map((value) => Math.floor(Math.log10(value)));
    const powers = Array.from({ length: high - low + 1 }, (_, i) => 10 ** (low + i));
    return labelled((high - low > 3 ? [1] : [1, 5, 2]).flatMap((factor) => powers.map((p) => p * factor)));
  }
  return labelled(roundBreaks(range, count));
}

function timeCandidates([low, high]: [number, number], count: number): [number, string][] {
  const iso = (time: number): string => new Date(time).toJSON() ?? "";
  const whole = (unit: number, intervals: number): number[] =>
    roundBreaks([low / unit, high / unit], intervals).filter(Number.isInteger);
  if (high - low < 90 * DAY) return whole(DAY, count * 0.7).map((d) => [d * DAY, iso(d * DAY).slice(0, 10)]);
  if (high - low < 1100 * DAY) {
    const months = whole(30.436875 * DAY, count).map((month) => Date.UTC(1970, month));
    return months.map((time) => [time, iso(time).slice(0, 7)]);
  }
  return whole(365.2425 * DAY, count).map((year) => [Date.UTC(1970, 12 * year), String(1970 + year)]);
}
