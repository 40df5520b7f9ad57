import type { LineStyle, SymbolName } from "./colors.js";
import type { Drawing } from "./figure.js";
import { element, type SvgElement } from "./svg-element.js";
import { formatNumber, shorten, textWidth } from "./text.js";

const SYMBOL_PATHS: Record<SymbolName, string> = {
  circle: "M-3.2,0a3.2,3.2 0 1 0 6.4,0a3.2,3.2 0 1 0 -6.4,0",
  square: "M-2.8,-2.8h5.6v5.6h-5.6z",
  triangle: "M0,-4.4L3.8,2.2H-3.8z",
  diamond: "M0,-5L3,0L0,5L-3,0z",
};

/** A sample of each line beside its name, in rows that wrap. */
export function lineLegend(entries: readonly (LineStyle & { name: string })[], width: number): Drawing {
  const node = element("g");
  let x = 0;
  let y = 8;
  for (const { name, color, dash, symbol } of entries) {
    const label = shorten(name, width - 32);
    const length = 32 + textWidth(label);
    if (x > 0 && x + length > width) [x, y] = [0, y + 19];
    const stroke = { stroke: color, "stroke-width": 2, "stroke-dasharray": dash };
    node.appendChild(element("path", { d: `M${x},${y}h26`, ...stroke }));
    if (symbol) {
      const transform = `translate(${x + 13},${y})`;
      node.appendChild(element("path", { d: SYMBOL_PATHS[symbol], fill: color, transform }));
    }
    node.appendChild(element("text", { x: x + 32, y: y + 4 }, label));
    x += length + 12;
  }
  return { node, height: y + 11 };
}

/** A stepped colour bar under its label. */
export function colorLegend(
  label: string,
  breaks: readonly number[],
  colors: readonly string[],
  width: number,
): Drawing {
  const labels = breaks.map(formatNumber);
  const widest = Math.max(...labels.map((text) => textWidth(text)));
  const left = textWidth(labels[0]) / 2 + 1;
  const step = Math.min(36, (width - left - widest / 2) / colors.length);
  const every = Math.ceil((widest + 6) / step);
  const nodes: SvgElement[] = [element("text", { y: 12, "fill-opacity": 0.75 }, shorten(label, width))];
  for (const [i, fill] of colors.entries()) {
    nodes.push(element("rect", { x: left + i * step, y: 20, width: step - 1, height: 10, fill }));
  }
  for (const [i, text] of labels.entries()) {
    const style = { x: left + i * step, y: 44, "text-anchor": "middle", "fill-opacity": 0.75 };
    if ((i - Math.max(0, breaks.indexOf(0))) % every === 0) nodes.push(element("text", style, text));
  }
  return { node: element("g", {}, ...nodes), height: 52 };
}
