import * as Plot from "@observablehq/plot";
import { type Axis, categoryAxis, extent, makeAxis, type Scale } from "./axis.js";
import type { LineStyle } from "./colors.js";
import { endLabels } from "./end-labels.js";
import type { Size } from "./figure.js";
import { drawPanel, labelRoom, MARGIN_BOTTOM, MARGIN_TOP } from "./panel.js";
import { type Points, scatterMark } from "./scatter.js";
import type { SvgElement } from "./svg-element.js";
import { thinnedOrder } from "./thinning.js";

export interface Line extends LineStyle {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  lower?: ArrayLike<number>;
  upper?: ArrayLike<number>;
  /** Written at the line's right end. */
  label?: string;
  /** Draw separate points with bars, in place of a line with a band. */
  apart?: boolean;
}

export interface LinePanel {
  lines: Line[];
  points?: Points;
  xScale?: Scale;
  yScale?: "linear" | "log";
  /** Names for the x positions 0, 1, 2 and so on. */
  categories?: string[];
  /** Ranges to cover besides the data's. */
  xRange?: [number, number];
  yRange?: [number, number];
  /** Where to draw a horizontal rule. */
  reference?: number;
}

const POINTS_IN_A_PANEL = 12_000;

export function valueRange(lines: readonly Line[]): [number, number] {
  return extent(lines.flatMap((line) => [line.y, line.lower, line.upper]));
}

/** Lines with their bands, over optional points. Values that are not finite leave gaps. */
export function drawLinePanel(panel: LinePanel, size: Size): SvgElement {
  const { lines, points, reference, xScale = "linear", yScale = "linear" } = panel;
  const values = lines.flatMap((line) => [line.y, line.lower, line.upper]);
  const yRange = extent([...values, points?.y, panel.yRange, [reference ?? Number.NaN]]);
  const y = makeAxis(yScale, pad(yRange, yScale), size.height - MARGIN_TOP - MARGIN_BOTTOM, true);
  const labels = lines.flatMap((line) => line.label ?? []);
  const margins = { left: Math.max(30, labelRoom(y.labels)), right: Math.max(18, labelRoom(labels)) };
  const length = size.width - margins.left - margins.right;
  const xRange = extent([...lines.map((line) => line.x), points?.x, panel.xRange]);
  const x = panel.categories ? categoryAxis(panel.categories, length) : makeAxis(xScale, xRange, length);

  const limit = Math.min(1000, Math.max(80, POINTS_IN_A_PANEL / lines.length));
  const drawn = lines.map((line) => lineMarks(line, x, y, limit, lines.length));
  return drawPanel(size, margins, x, y, [
    points && scatterMark(points, x, y),
    ...drawn.map((marks) => marks.band),
    reference === undefined ? null : Plot.ruleY([y.position(reference)], { strokeOpacity: 0.6 }),
    ...drawn.flatMap((marks) => marks.line),
    labels.length > 0 ? endLabels(lines, x, y) : null,
  ]);
}

function pad([low, high]: [number, number], scale: Scale): [number, number] {
  if (scale === "log")
    return low > 0 ? [low / (high / low) ** 0.04, high * (high / low) ** 0.04] : [low, high];
  const margin = high * 0.04 - low * 0.04;
  return [low === 0 ? 0 : low - margin, high + margin];
}

function lineMarks(
  line: Line,
  x: Axis,
  y: Axis,
  limit: number,
  lines: number,
): { band: Plot.Markish; line: Plot.Markish[] } {
  const order = thinnedOrder(line.x, line.y, limit);
  const positions = (values: ArrayLike<number>, axis: Axis): number[] =>
    order.map((i) => (Number.isFinite(values[i]) ? axis.position(values[i]) : Number.NaN));
  const at = { x: positions(line.x, x), y: positions(line.y, y) };
  const apart = line.apart || order.length === 1;
  const { color } = line;

  let band: Plot.Markish = null;
  if (line.lower && line.upper) {
    const limits = { x: at.x, y1: positions(line.lower, y), y2: positions(line.upper, y) };
    band = apart
      ? Plot.ruleX(order, { ...limits, stroke: color, strokeWidth: 2, strokeOpacity: 0.7 })
      : Plot.areaY(order, { ...limits, fill: color, fillOpacity: lines > 2 ? 0.2 : 0.23 });
  }
  const stroke = { stroke: color, strokeWidth: lines > 9 ? 1.4 : 2, strokeDasharray: line.dash };
  const symbol = line.symbol ?? (apart ? "circle" : undefined);
  return {
    band,
    line: [
      apart ? null : Plot.line(order, { ...at, ...stroke }),
      symbol ? Plot.dot(order, { ...at, fill: color, r: apart ? 4 : 3, symbol }) : null,
    ],
  };
}
