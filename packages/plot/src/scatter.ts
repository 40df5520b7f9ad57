import * as Plot from "@observablehq/plot";
import type { Axis } from "./axis.js";
import { INK } from "./colors.js";
import { customMark } from "./panel.js";
import { element } from "./svg-element.js";

export interface Points {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
}

/** Above this many points, a scatter is drawn as counts in cells. */
export const MOST_DOTS = 3000;
const CELLS_ACROSS = 150;
const CELLS_UP = 80;
const SHADES = 6;

/** The data as dots, or as a grid shaded by the logarithm of the count, in which a lone outlier still shows. */
export function scatterMark(points: Points, x: Axis, y: Axis): Plot.Markish {
  const count = points.x.length;
  if (count <= MOST_DOTS) {
    const pairs = Array.from(points.x, (value, i) => [x.position(value), y.position(points.y[i])]).filter(
      (_, i) => Number.isFinite(points.x[i]) && Number.isFinite(points.y[i]),
    );
    return Plot.dot(pairs, { fill: INK, r: count > 500 ? 1.7 : 2.4, fillOpacity: count > 500 ? 0.22 : 0.35 });
  }

  const cell = (axis: Axis, value: number, cells: number): number => {
    const share = (axis.position(value) - axis.domain[0]) / (axis.domain[1] - axis.domain[0]);
    return Math.max(0, Math.min(cells - 1, Math.floor(share * cells)));
  };
  const counts = new Uint32Array(CELLS_ACROSS * CELLS_UP);
  let most = 2;
  for (let i = 0; i < count; i++) {
    if (!Number.isFinite(points.x[i]) || !Number.isFinite(points.y[i])) continue;
    const at = cell(y, points.y[i], CELLS_UP) * CELLS_ACROSS + cell(x, points.x[i], CELLS_ACROSS);
    most = Math.max(most, ++counts[at]);
  }
  return customMark((pixels) => {
    const [left, right] = x.domain.map(pixels.x);
    const [bottom, top] = y.domain.map(pixels.y);
    const paths = Array.from({ length: SHADES }, () => "");
    for (const [at, inCell] of counts.entries()) {
      if (inCell === 0) continue;
      const across = left + (((at % CELLS_ACROSS) + 0.5) * (right - left)) / CELLS_ACROSS;
      const up = bottom + ((Math.floor(at / CELLS_ACROSS) + 0.5) * (top - bottom)) / CELLS_UP;
      paths[Math.round((Math.log(inCell) / Math.log(most)) * (SHADES - 1))] += `M${across},${up}h0`;
    }
    const diameter = Math.max(2, Math.min((right - left) / CELLS_ACROSS, (bottom - top) / CELLS_UP));
    const shades = paths.map((d, i) =>
      element("path", { d, "stroke-opacity": (0.16 + 0.07 * i).toFixed(2) }),
    );
    return element(
      "g",
      { stroke: INK, "stroke-width": diameter.toFixed(1), "stroke-linecap": "round" },
      ...shades,
    );
  });
}
