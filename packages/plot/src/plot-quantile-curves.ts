import { extent, SCALES, type Scale } from "./axis.js";
import {
  checkAtMost,
  checkBand,
  checkChoice,
  checkFilled,
  checkLength,
  checkLevels,
  checkShape,
} from "./checks.js";
import { levelColors } from "./colors.js";
import { drawFigure, type FigureOptions } from "./figure.js";
import { drawLinePanel, type Line } from "./line-panel.js";
import { MOST_DOTS } from "./scatter.js";
import { formatNumber } from "./text.js";

/** Matrices are indexed `[tau][x]`. */
export interface QuantileCurves {
  /** The heading of this panel. */
  title?: string;
  tau: ArrayLike<number>;
  /** Where the curves were evaluated, in any order. */
  x: ArrayLike<number>;
  curves: readonly ArrayLike<number>[];
  lower?: readonly ArrayLike<number>[];
  upper?: readonly ArrayLike<number>[];
  /** The data, drawn under the curves. Above 3,000 points they are shown as a density. */
  points?: { x: ArrayLike<number>; y: ArrayLike<number> };
}

export interface QuantileCurveOptions extends FigureOptions {
  /** Default `"linear"`. */
  xScale?: Scale;
  /** Names for the x values 0, 1, 2 and so on, when the predictor is categorical. */
  categories?: readonly string[];
  /** Give all panels the same y axis. Default true. */
  shareY?: boolean;
  /** Draw a horizontal rule at this value. */
  reference?: number;
}

/** Quantile curves, each labelled with its level, over the data. An array gives one panel each. */
export function plotQuantileCurves(
  data: QuantileCurves | readonly QuantileCurves[],
  options: QuantileCurveOptions = {},
): string {
  const all = [data].flat();
  const { xScale, reference, shareY = true } = options;
  checkChoice("xScale", xScale, SCALES);
  checkAtMost("panels", checkFilled("data", all), 24);
  const categories = options.categories && [...options.categories];
  const lines = all.map((curves) => linesOf(curves, categories !== undefined));
  const yRange = shareY
    ? extent([...lines.flat().flatMap((l) => [l.y, l.lower, l.upper]), ...all.map(({ points }) => points?.y)])
    : undefined;
  const panels = all.map(({ title, points }, i) => ({
    title,
    draw: drawLinePanel.bind(null, { lines: lines[i], points, xScale, categories, yRange, reference }),
  }));
  const dense = all.some(({ points }) => points && points.x.length > MOST_DOTS);
  const note = dense ? "The data are counted in cells: a stronger shade holds more points." : undefined;
  return drawFigure({ kind: "Quantile curves", panels, note }, options);
}

function linesOf(data: QuantileCurves, apart: boolean): Line[] {
  checkLevels(data.tau);
  const tau = Array.from(data.tau);
  checkAtMost("levels", tau.length, 200);
  checkShape("curves", data.curves, tau.length, checkFilled("x", data.x));
  checkBand(data, tau.length, data.x.length);
  if (data.points) checkLength("points.y", data.points.y, data.points.x?.length);
  const colors = levelColors(tau);
  return tau.map((level, i) => ({
    x: apart ? Array.from(data.x, (at) => at + 0.1 + (0.3 * i) / tau.length) : data.x,
    y: data.curves[i],
    lower: data.lower?.[i],
    upper: data.upper?.[i],
    color: colors[i],
    label: formatNumber(Number(level.toPrecision(5))),
    apart,
  }));
}
