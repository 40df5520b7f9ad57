import type * as Plot from "@observablehq/plot";
import type { Axis } from "./axis.js";
import { customMark } from "./panel.js";
import { element } from "./svg-element.js";

interface LabelledLine {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  color: string;
  label?: string;
}

const LINE_HEIGHT = 13;

/** Each line's label at its right end, moved as little as keeps labels apart. */
export function endLabels(lines: readonly LabelledLine[], x: Axis, y: Axis): Plot.Markish {
  return customMark((pixels) => {
    const [bottom, top] = y.domain.map(pixels.y);
    const ends = lines
      .flatMap((line) => {
        const value = lastValue(line);
        return line.label && value !== undefined ? [{ line, at: pixels.y(y.position(value)) }] : [];
      })
      .reverse()
      .sort((a, b) => a.at - b.at);
    const every = Math.ceil((ends.length * LINE_HEIGHT) / (bottom - top));
    const shown = ends.filter((_, i) => i % every === 0);
    const heights = spread(
      shown.map((end) => end.at),
      top,
      bottom,
    );
    const left = pixels.x(x.domain[1]) + 6;
    const labels = shown.map(({ line }, i) =>
      element("text", { x: left, y: heights[i] + 4, fill: line.color }, line.label ?? ""),
    );
    return element("g", { "text-anchor": "start", "font-size": 11, "font-weight": 600 }, ...labels);
  });
}

/** The nearest heights, in least squares, that are a line apart: pool-adjacent-violators on the slack. */
export function spread(wanted: readonly number[], top: number, bottom: number): number[] {
  const blocks: { sum: number; count: number }[] = [];
  for (const [i, height] of wanted.entries()) {
    const block = { sum: height - i * LINE_HEIGHT, count: 1 };
    for (let last = blocks.at(-1); last && last.sum / last.count > block.sum / block.count;) {
      block.sum += last.sum;
      block.count += last.count;
      blocks.pop();
      last = blocks.at(-1);
    }
    blocks.push(block);
  }
  const lowest = bottom - (wanted.length - 1) * LINE_HEIGHT;
  return blocks
    .flatMap(({ sum, count }) => Array<number>(count).fill(Math.max(top, Math.min(lowest, sum / count))))
    .map((slack, i) => slack + i * LINE_HEIGHT);
}

function lastValue({ x, y }: LabelledLine): number | undefined {
  let last = -1;
  for (let i = 0; i < x.length; i++) {
    if (Number.isFinite(x[i]) && Number.isFinite(y[i]) && (last < 0 || x[i] >= x[last])) last = i;
  }
  return last < 0 ? undefined : y[last];
}
