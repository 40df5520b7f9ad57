// Line colours have a contrast of at least 3:1 on both backgrounds, so that only the ink changes with the
// theme. They differ along the blue-orange axis, which the common kinds of colour blindness preserve, and
// colour is never the only cue: lines also carry a label, or a dash and a symbol.

import { roundBreaks } from "./axis.js";

export const LIGHT = { ink: "#1c2128", paper: "#ffffff" } as const;
export const DARK = { ink: "#e3e8ef", paper: "#14181f" } as const;
export const INK = "currentColor";
export const BLUE = "#2878d0";

const SERIES = [BLUE, "#dd5a12", "#0f9d84", "#b565b0", "#b08c00", "#7d8590"];
const DASHES = [undefined, "7 3", "2 3", "9 3 2 3", "4 4", "12 4", "1 5"];
const SYMBOLS = ["circle", "square", "triangle", "diamond"] as const;
const LOW_LEVELS = ["#389bbc", "#3a72e4"];
const HIGH_LEVELS = ["#c0870e", "#de431e"];

// ColorBrewer schemes (Cynthia Brewer, Penn State), listed there as colour-blind safe.
const WARM = ["#fff3c4", "#fed976", "#feb24c", "#fd8d3c", "#f03b20", "#bd0026", "#67001f"];
const COOL = ["#e6f0f7", "#c6dbef", "#92c5de", "#4393c3", "#2166ac", "#053061"];

export type SymbolName = (typeof SYMBOLS)[number];

export interface LineStyle {
  color: string;
  dash?: string;
  symbol?: SymbolName;
}

export function seriesStyle(index: number): LineStyle {
  return {
    color: SERIES[index % SERIES.length],
    dash: DASHES[index % DASHES.length],
    symbol: SYMBOLS[index % SYMBOLS.length],
  };
}

/** Blues below the median, ink at it and oranges above, deepening with rank towards each tail. */
export function levelColors(tau: readonly number[]): string[] {
  return tau.map((level) => {
    if (level === 0.5) return INK;
    const side = tau.filter((other) => (other - 0.5) * (level - 0.5) > 0);
    const nearer = side.filter((other) => Math.abs(other - 0.5) < Math.abs(level - 0.5)).length;
    return blend(level < 0.5 ? LOW_LEVELS : HIGH_LEVELS, side.length > 1 ? nearer / (side.length - 1) : 1);
  });
}

/** Breaks for a colour bar. It spans at least a third of the values' size, so that a small difference looks small. */
export function changeBreaks([low, high]: readonly [number, number], count: number): number[] {
  const slack = Math.max(0, Math.max(-low, high) / 3 - (high - low)) / 2;
  return roundBreaks([low - slack, high + slack], count);
}

/** One fill for each interval between breaks: warm above zero and cool below, or the reverse; darker away from it. */
export function changeColors(breaks: readonly number[], reverse = false): string[] {
  const middles = breaks.slice(1).map((upper, i) => (upper + breaks[i]) / 2);
  const sizes = middles.map(Math.abs);
  const least = Math.min(...sizes);
  const span = Math.max(...sizes) - least;
  return middles.map((middle, i) =>
    blend(middle < 0 !== reverse ? COOL : WARM, span ? (sizes[i] - least) / span : 0.3),
  );
}

function blend(stops: readonly string[], share: number): string {
  const position = share * (stops.length - 1);
  const at = Math.min(Math.floor(position), stops.length - 2);
  let color = "#";
  for (const offset of [1, 3, 5]) {
    const [from, to] = [at, at + 1].map((i) => Number.parseInt(stops[i].slice(offset, offset + 2), 16));
    const channel = Math.round(from + (to - from) * (position - at));
    color += channel.toString(16).padStart(2, "0");
  }
  return color;
}
