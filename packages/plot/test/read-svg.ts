// For tests: reads SVG text with a strict XML parser, and reads positions off its axes as a person would.
import { SaxesParser } from "saxes";

export interface Node {
  name: string;
  attributes: Record<string, string>;
  /** The `aria-label` of the nearest group that has one: Observable Plot names each mark there. */
  mark: string;
  text: string;
}

export function readSvg(svg: string): Node[] {
  const nodes: Node[] = [];
  const open: Node[] = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const mark = (name === "g" && attributes["aria-label"]) || open.at(-1)?.mark || "";
    open.push({ name, attributes, mark, text: "" });
    nodes.push(open[open.length - 1]);
  });
  parser.on("text", (text) => {
    for (const node of open) node.text += text;
  });
  parser.on("closetag", () => open.pop());
  parser.write(svg).close();
  return nodes;
}

export function texts(svg: string, mark?: string): string[] {
  return readSvg(svg)
    .filter((node) => node.name === "text" && (mark === undefined || node.mark === mark))
    .map((node) => node.text);
}

export function numbers(text: string): number[] {
  return (text.replaceAll("−", "-").match(/-?[\d.]+(e-?\d+)?/g) ?? []).map(Number);
}

/** Turns pixels back into values, from the tick labels of a linear axis in a figure of one panel. */
export function axisReader(svg: string, axis: "x" | "y"): (pixel: number) => number {
  const ticks = readSvg(svg)
    .filter((node) => node.name === "text" && node.mark === `${axis}-axis tick label`)
    .map((node) => [numbers(node.attributes.transform)[axis === "x" ? 0 : 1], numbers(node.text)[0]]);
  const [[p0, v0], [p1, v1]] = [ticks[0], ticks[ticks.length - 1]];
  return (pixel) => v0 + ((pixel - p0) * (v1 - v0)) / (p1 - p0);
}

/** The points of each path of a mark, in the units of the axes. */
export function drawnPaths(svg: string, mark: string): number[][][] {
  const [x, y] = [axisReader(svg, "x"), axisReader(svg, "y")];
  return readSvg(svg)
    .filter((node) => node.name === "path" && node.mark === mark)
    .map((node) => {
      const flat = numbers(node.attributes.d);
      return flat.flatMap((pixel, i) => (i % 2 ? [] : [[x(pixel), y(flat[i + 1])]]));
    });
}

export const range = <T>(length: number, make: (i: number) => T): T[] =>
  Array.from({ length }, (_, i) => make(i));
