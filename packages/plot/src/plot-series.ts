import { extent, SCALES, type Scale } from "./axis.js";
import { checkAtMost, checkChoice, checkFilled, checkLength } from "./checks.js";
import { seriesStyle } from "./colors.js";
import { drawFigure, type FigureContent, type FigureOptions } from "./figure.js";
import { lineLegend } from "./legend.js";
import { drawLinePanel, type Line } from "./line-panel.js";

export interface Series {
  /** Shown in the legend. Series of one name look the same in every panel. */
  name: string;
  /** Numbers give a line with a band. Names give points side by side, with bars. */
  x: ArrayLike<number> | readonly string[];
  y: ArrayLike<number>;
  lower?: ArrayLike<number>;
  upper?: ArrayLike<number>;
}

export interface SeriesPanel {
  title?: string;
  series: readonly Series[];
}

export interface SeriesOptions extends FigureOptions {
  /** Default `"linear"`. */
  xScale?: Scale;
  /** Default `"linear"`. */
  yScale?: "linear" | "log";
  /** Give all panels the same y axis. Default true. */
  shareY?: boolean;
  /** Values that the y axis must reach, besides the data. */
  yCover?: readonly number[];
  /** Draw a horizontal rule at this value. */
  reference?: number;
}

const MOST_SYMBOLS = 15;

/** Compares named series, told apart by colour, dash and symbol. An array gives one panel each. */
export function plotSeries(data: SeriesPanel | readonly SeriesPanel[], options: SeriesOptions = {}): string {
  const all = [data].flat();
  const { xScale, yScale, reference, shareY = true } = options;
  checkChoice("xScale", xScale, SCALES);
  checkChoice("yScale", yScale, ["linear", "log"]);
  checkAtMost("panels", checkFilled("data", all), 24);
  for (const panel of all) checkAtMost("series", checkFilled("series", panel.series), 12);
  const everySeries = all.flatMap((panel) => panel.series);
  everySeries.forEach(checkSeries);
  const names = [...new Set(everySeries.map((series) => series.name))];
  checkAtMost("series", names.length, 12);

  const named = everySeries.some((series) => typeof series.x[0] === "string");
  const marked = named || everySeries.every((series) => series.x.length <= MOST_SYMBOLS);
  const styles = names.map((name, i) => {
    const { color, dash, symbol } = seriesStyle(i);
    return { name, color, dash: named ? undefined : dash, symbol: marked ? symbol : undefined };
  });
  const covered = [
    options.yCover,
    ...(shareY ? everySeries.flatMap(({ y, lower, upper }) => [y, lower, upper]) : []),
  ];
  const yRange = extent(covered, [Number.NaN, Number.NaN]);

  const panels = all.map(({ title, series }) => {
    const categories = named
      ? [...new Set(series.flatMap(({ x }) => Array.from<unknown, string>(x, String)))]
      : undefined;
    checkAtMost("categories", categories?.length ?? 0, 200);
    const lines = series.map((one, i): Line => {
      const dodge = (i - (series.length - 1) / 2) * Math.min(0.16, 0.7 / series.length);
      const x = categories
        ? Array.from<unknown, number>(one.x, (name) => categories.indexOf(String(name)) + dodge)
        : (one.x as ArrayLike<number>);
      return {
        ...styles[names.indexOf(one.name)],
        x,
        y: one.y,
        lower: one.lower,
        upper: one.upper,
        apart: named,
      };
    });
    return {
      title,
      draw: drawLinePanel.bind(null, { lines, categories, xScale, yScale, yRange, reference }),
    };
  });
  const content: FigureContent = { kind: `Comparison of ${names.join(", ")}`, panels };
  if (names.length > 1) content.legend = lineLegend.bind(null, styles);
  return drawFigure(content, options);
}

function checkSeries({ name, x, y, lower, upper }: Series): void {
  checkLength(`y of ${name}`, y, checkFilled(`x of ${name}`, x));
  if (!lower && !upper) return;
  checkLength(`lower of ${name}`, lower, x.length);
  checkLength(`upper of ${name}`, upper, x.length);
}
