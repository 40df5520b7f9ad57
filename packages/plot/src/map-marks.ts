import { INK } from "./colors.js";
import type { MapFrame } from "./map-frame.js";
import type { Pixels } from "./panel.js";
import { element, type SvgElement } from "./svg-element.js";

type Edges = readonly (readonly [number, number])[];

/** One path for each colour, in which neighbours along a row are one rectangle. */
export function cellShapes(
  rows: Edges,
  columns: Edges,
  fill: (row: number, column: number) => string | undefined,
  pixels: Pixels,
): SvgElement {
  const order = columns.map((_, j) => j).sort((a, b) => columns[a][0] - columns[b][0]);
  const paths = new Map<string, string>();
  for (const [i, edges] of rows.entries()) {
    const [bottom, top] = edges.map((lat) => pixels.y(Math.max(-90, Math.min(90, lat))));
    for (let start = 0, end = 1; start < order.length; start = end++) {
      const color = fill(i, order[start]);
      while (end < order.length && fill(i, order[end]) === color) end++;
      if (color === undefined) continue;
      const [left, right] = [columns[order[start]][0], columns[order[end - 1]][1]].map(pixels.x);
      paths.set(color, `${paths.get(color) ?? ""}M${left},${top}H${right}V${bottom}H${left}z`);
    }
  }
  const shapes = [...paths].map(([color, d]) => element("path", { d, fill: color }));
  return element("g", { "shape-rendering": "crispEdges" }, ...shapes);
}

/** Lines of `[lon, lat]` pairs, cut to the frame and thinned to the pixel. */
export function outlineShapes(
  lines: readonly (readonly ArrayLike<number>[])[],
  frame: MapFrame,
  pixels: Pixels,
): SvgElement {
  const [x, y] = [pixels.x(frame.west), pixels.y(frame.north)];
  const [width, height] = [pixels.x(frame.east) - x, pixels.y(frame.south) - y];
  let d = "";
  for (const turn of [-360, 0, 360]) {
    for (const line of lines) {
      let pen: number[] | undefined;
      for (let i = 1; i < line.length; i++) {
        const [from, to] = [line[i - 1], line[i]].map((p) => [pixels.x(p[0] + turn) - x, pixels.y(p[1]) - y]);
        const outside = [width, height].some(
          (end, k) => Math.max(from[k], to[k]) < 0 || Math.min(from[k], to[k]) > end,
        );
        if (outside || !(Math.abs(line[i][0] - line[i - 1][0]) < 180)) {
          pen = undefined;
          continue;
        }
        if (!pen) d += `M${from}`;
        pen ??= from;
        if (i < line.length - 1 && Math.hypot(to[0] - pen[0], to[1] - pen[1]) < 1.5) continue;
        d += `L${to}`;
        pen = to;
      }
    }
  }
  // A pale line under a dark one shows on every fill and on both backgrounds. The inner <svg> clips them.
  const under = element("path", { d, stroke: "#fff", "stroke-opacity": 0.5, "stroke-width": 1.8 });
  const over = element("path", { d, stroke: "#39424e", "stroke-width": 0.7 });
  return element("svg", { x, y, width, height, fill: "none", "stroke-linejoin": "round" }, under, over);
}

export interface Spot {
  x: number;
  y: number;
  /** A coloured spot is a value; one without is a small marker. */
  fill?: string;
  id?: string;
}

export function spotShapes(spots: readonly Spot[], radius: number): SvgElement {
  const circles = spots.map(({ x, y, fill, id }) =>
    element("circle", { cx: x, cy: y, r: radius.toFixed(1), fill, "data-id": id }),
  );
  const style = { fill: "#1c2128", stroke: "#fff", "stroke-width": 0.7 };
  const valued = spots.some((spot) => spot.fill);
  return element(
    "g",
    valued ? { fill: "none", stroke: INK, "stroke-width": spots.length <= 100 ? 0.7 : 0 } : style,
    ...circles,
  );
}

export function ringShape({ x, y }: Spot): SvgElement {
  const ring = (stroke: string, width: number): SvgElement =>
    element("circle", { cx: x, cy: y, r: 10, stroke, "stroke-width": width });
  return element("g", { fill: "none" }, ring("#fff", 5), ring("#1c2128", 2.2));
}
