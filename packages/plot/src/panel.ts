import * as Plot from "@observablehq/plot";
import type { Axis } from "./axis.js";
import type { Size } from "./figure.js";
import { element, type SvgElement, svgDocument } from "./svg-element.js";
import { textWidth } from "./text.js";

export interface Margins {
  left: number;
  right: number;
}

/** Data positions to pixels. */
export interface Pixels {
  x(position: number): number;
  y(position: number): number;
}

export const MARGIN_TOP = 8;
export const MARGIN_BOTTOM = 24;

export function labelRoom(labels: readonly string[]): number {
  return Math.ceil(Math.max(0, ...labels.map((label) => textWidth(label)))) + 9;
}

/** A mark that draws its own elements, where one element for each datum would be too large. */
export function customMark(draw: (pixels: Pixels) => SvgElement): Plot.Markish {
  return ((_index: unknown, scales: Pixels): SvgElement => draw(scales)) as unknown as Plot.Markish;
}

/** Cuts a mark at the frame. A nested `<svg>` does so without the id that a clip path needs. */
export const clipToFrame: Plot.RenderFunction = (index, scales, values, size, context, next) => {
  const { marginLeft: x, marginTop: y } = size;
  const [width, height] = [size.width - x - size.marginRight, size.height - y - size.marginBottom];
  const mark = next?.(index, scales, values, size, context) as unknown as SvgElement;
  return element("svg", { x, y, width, height, viewBox: `${x} ${y} ${width} ${height}` }, mark) as never;
};

/** Draws marks, given in axis positions, between two axes. */
export function drawPanel(size: Size, margins: Margins, x: Axis, y: Axis, marks: Plot.Markish[]): SvgElement {
  const muted = { fillOpacity: 0.75, label: null, fontVariant: "tabular-nums" };
  const svg = Plot.plot({
    document: svgDocument as never,
    ...size,
    marginTop: MARGIN_TOP,
    marginBottom: MARGIN_BOTTOM,
    marginLeft: margins.left,
    marginRight: margins.right,
    x: { type: "linear", domain: x.domain, axis: null },
    y: { type: "linear", domain: y.domain, axis: null },
    color: { type: "identity" },
    marks: [
      Plot.gridY(y.ticks, { strokeOpacity: 0.11 }),
      Plot.axisY(y.ticks, { ...muted, tickSize: 0, tickPadding: 6, text: y.labels }),
      Plot.axisX(x.ticks, { ...muted, tickSize: 4, strokeOpacity: 0.45, text: x.labels }),
      Plot.frame({ anchor: "bottom", strokeOpacity: 0.45 }),
      ...marks,
    ],
  }) as unknown as SvgElement;
  const groups = svg.children.filter((child) => typeof child !== "string" && child.tagName !== "style");
  return element("g", { "text-anchor": "middle" }, ...groups);
}
