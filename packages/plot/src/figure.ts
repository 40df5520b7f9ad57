import { checkChoice } from "./checks.js";
import { DARK, INK, LIGHT } from "./colors.js";
import { PlotError } from "./errors.js";

import { type Attributes, element, type SvgElement, svgRoot } from "./svg-element.js";
import { FONT_SIZE, shorten, wrap } from "./text.js";

export interface FigureOptions {
  title?: string;
  subtitle?: string;
  /** Small print under the figure, such as the data's credit. */
  caption?: string;
  /** What a screen reader says. Default: the title, or else the kind of plot. */
  description?: string;
  xLabel?: string;
  yLabel?: string;
  /** In pixels, 240 to 4000. Panels wrap to fit it. Default 720. */
  width?: number;
  /** Of each panel in pixels, 100 to 4000. Default: in proportion to the panel's width. */
  height?: number;
  /** Panels in a row, if each can be 150 pixels wide. Default: as many as fit comfortably. */
  columns?: number;
  /**
   * `"auto"` has its own background, light or dark as the reader prefers. `"inherit"` has none and takes
   * the text colour of the page that it is inlined in. Default `"auto"`.
   */
  theme?: "auto" | "light" | "dark" | "inherit";
}

export interface Size {
  width: number;
  height: number;
}

export interface Drawing {
  node: SvgElement;
  height: number;
}

export interface FigureContent {
  kind: string;
  panels: { title?: string; draw(size: Size): SvgElement }[];
  legend?(width: number): Drawing;
  /** The height of a panel of this width, unless the options give one. */
  panelHeight?(width: number): number;
  /** Says what was left out or simplified. */
  note?: string;
}

const GAP = 18;
const NARROWEST_PANEL = { comfortable: 215, legible: 150 };
const AUTO_THEME =
  "@media (prefers-color-scheme:dark){" +
  `.tauline-auto{color:${DARK.ink}}.tauline-auto .tauline-paper{fill:${DARK.paper}}}`;

/** Stacks the titles, legend, panels and captions, and returns the SVG text. */
export function drawFigure(content: FigureContent, options: FigureOptions): string {
  const { width = 720, theme = "auto" } = options;
  checkChoice("theme", theme, ["auto", "light", "dark", "inherit"]);
  checkPixels("width", width, 240);
  if (options.height !== undefined) checkPixels("height", options.height, 100);

  const padding = theme === "inherit" ? 0 : 16;
  const inner = width - 2 * padding;
  const nodes: SvgElement[] = [];
  let top = padding;
  const place = (node: SvgElement, x: number, y: number): void => {
    nodes.push(element("g", { transform: `translate(${padding + x},${y})` }, node));
  };
  const write = (text: string | undefined, size: number, style: Attributes, after: number): void => {
    if (!text) return;
    for (const line of wrap(text, inner, size)) {
      nodes.push(element("text", { x: padding, y: top + size, "font-size": size, ...style }, line));
      top += size * 1.35;
    }
    top += after;
  };
  const muted = { "fill-opacity": 0.75 };

  write(options.title, 17, { "font-weight": 600 }, 3);
  write(options.subtitle, 13, muted, 4);
  if (top > padding) top += 6;
  const legend = content.legend?.(inner);
  if (legend) {
    place(legend.node, 0, top);
    top += legend.height + 6;
  }
  write(options.yLabel, FONT_SIZE, muted, 3);

  const columns = columnCount(content.panels.length, inner, options.columns);
  const panelWidth = Math.floor((inner - GAP * (columns - 1)) / columns);
  const natural = content.panelHeight?.(panelWidth) ?? Math.min(380, Math.max(160, panelWidth * 0.38 + 90));
  const size = { width: panelWidth, height: Math.round(options.height ?? natural) };
  const heading = content.panels.some((panel) => panel.title) ? 20 : 0;
  const rowHeight = heading + size.height + 10;
  for (const [i, panel] of content.panels.entries()) {
    const x = (i % columns) * (panelWidth + GAP);
    const y = top + Math.floor(i / columns) * rowHeight;
    if (panel.title) {
      const style = { y: 14, "font-size": 13, "font-weight": 600 };
      place(element("text", style, shorten(panel.title, panelWidth, 13.5)), x, y);
    }
    place(panel.draw(size), x, y + heading);
  }
  top += Math.ceil(content.panels.length / columns) * rowHeight - 10;

  write(options.xLabel, FONT_SIZE, { ...muted, x: width / 2, "text-anchor": "middle" }, 2);
  if (content.note || options.caption) top += 6;
  write(content.note, 11, muted, 0);
  write(options.caption, 11, muted, 0);

  const height = Math.ceil(top + padding);
  const { ink, paper } = theme === "dark" ? DARK : LIGHT;
  if (theme !== "inherit")
    nodes.unshift(element("rect", { class: "tauline-paper", width, height, fill: paper }));
  if (theme === "auto") nodes.unshift(element("style", {}, AUTO_THEME));
  const attributes = {
    class: `tauline-plot tauline-${theme}`,
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "aria-label": options.description ?? options.title ?? content.kind,
    color: theme === "inherit" ? undefined : ink,
    fill: INK,
    "font-family": "system-ui, -apple-system, Segoe UI, Helvetica, Arial, sans-serif",
    "font-size": FONT_SIZE,
    style: "max-width:100%;height:auto",
  };
  return String(svgRoot(attributes, ...nodes));
}

/** As many columns as fit, but no more than fill the rows evenly: four panels make two rows of two. */
function columnCount(panels: number, width: number, most = Infinity): number {
  if (!(most >= 1)) {
    throw new PlotError("invalid-option", `columns must be at least 1, received ${most}`, { received: most });
  }
  const narrowest = NARROWEST_PANEL[most === Infinity ? "comfortable" : "legible"];
  const fitting = Math.max(1, Math.floor(Math.min(most, (width + GAP) / (narrowest + GAP))));
  return Math.ceil(panels / Math.ceil(panels / fitting));
}

function checkPixels(name: string, received: number, least: number): void {
  if (typeof received === "number" && received >= least && received <= 4000) return;
  const message = `${name} must be from ${least} to 4000 pixels, received ${received}`;
  throw new PlotError("invalid-option", message, { name, received });
}
