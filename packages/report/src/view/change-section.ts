import { plotChange, plotQuantileCurves, plotSeries } from "@tauline/plot";
import { bandCaption, figure, folded, section, table, type View } from "./blocks.js";
import { type Html, html } from "./html.js";
import type { LocationData } from "./report-data.js";
import {
  axisLabel,
  changeUnits,
  featuredName,
  intervalName,
  levelText,
  SEASONS,
  seriesNoun,
  signed,
  step,
  YEAR_AND_SEASONS,
} from "./wording.js";

/** The picture under a location's opening sentence. */
export function featuredChangeFigure(view: View, { featuredChange }: LocationData): Html {
  const { data } = view;
  const { value, lower, upper } = featuredChange;
  const tau = data.axes.featured.map((level) => data.axes.levels[level]);
  const names = tau.map((level, f) => `${featuredName(data, f)} (${levelText(level)})`);
  const caption = `The ${seriesNoun(data)}'s own change in three quantiles: ${names[0]}, ${names[1]} and ${names[2]} for the time of year. Where the curves part, the distribution changes its shape as well as its centre.${bandCaption(data)}`;
  return figure(view, { title: "Change through the year", caption }, (options) =>
    plotQuantileCurves(
      { tau, x: data.axes.days, curves: value, lower, upper },
      {
        ...options,
        height: Math.min(320, 130 + 0.3 * (options.width ?? 0)),
        xScale: "day",
        yLabel: axisLabel("Change", changeUnits(data)),
        reference: 0,
      },
    ),
  );
}

function wetShareFigure(view: View, { wetShare }: LocationData): Html | null {
  if (!wetShare) return null;
  const { data } = view;
  const series = [data.periods.base, data.periods.future].map((name, period) => ({
    name,
    x: data.axes.days,
    y: wetShare[period],
  }));
  const text = {
    title: `The share of wet ${step(data)}s`,
    caption: `In the ${seriesNoun(data)}, averaged over the years of each period.`,
  };
  return figure(view, text, (options) =>
    plotSeries(
      { series },
      { ...options, height: 220, xScale: "day", yLabel: `Wet ${step(data)}s (%)`, yCover: [0] },
    ),
  );
}

export function changeSection(view: View, location: LocationData): Html {
  const { data } = view;
  const { levels, days, featured, drawn } = data.axes;
  const { value, lower, upper } = location.seasonalChange;
  const label = axisLabel("Change", changeUnits(data));

  const isRatio = changeUnits(data) === "%";

  const contours =
    levels.length > 1 &&
    figure(
      view,
      {
        title: `By level and ${step(data)} of the year`,
        caption:
          "The level axis is stretched to show the tails, where the estimates rest on the fewest values.",
      },
      (options) =>
        plotChange(
          { tau: levels, day: days, change: location.change },
          { ...options, valueLabel: label, reverseColors: data.kind === "zeros" },
        ),
    );

  const panels = SEASONS.map((title, s) => ({
    title,
    series: [{ name: "Change", x: levels, y: value[s + 1], lower: lower?.[s + 1], upper: upper?.[s + 1] }],
  })).filter(({ series }) => series[0].y.some(Number.isFinite));
  const bySeason = figure(
    view,
    {
      title: "By level, in each season",
      caption: `${isRatio ? "A rising line means that high values grow by a larger share than low ones." : "A rising line means that the distribution widens, and a falling line that it narrows."}${bandCaption(data)}`,
    },
    (options) =>
      plotSeries(panels, {
        ...options,
        columns: 4,
        xScale: "level",
        xLabel: "Quantile level",
        yLabel: label,
        reference: 0,
      }),
  );

  const columns = [...new Set([drawn[0], ...featured, drawn[drawn.length - 1]])];
  const scale = Math.max(...value.flatMap((row) => columns.map((level) => Math.abs(row[level]) || 0)));
  const rows = YEAR_AND_SEASONS.map((name, s) => [
    html`<span class="whole">${s === 0 && data.seasonal ? "All" : name}</span>`,
    ...columns.map((level) => {
      const limits =
        lower &&
        upper &&
        Number.isFinite(value[s][level]) &&
        `${signed(lower[s][level], scale)} to ${signed(upper[s][level], scale)}`;
      return html`${signed(value[s][level], scale)}${limits && html`<small>${limits}</small>`}`;
    }),
  ]);

  return section(
    "change",
    `Change in the ${seriesNoun(data)}'s quantiles`,
    html`<p>The mean of each surface over ${data.periods.future}, ${isRatio ? "against" : "less"} its mean over ${data.periods.base}.${data.kind === "zeros" && ` The quantiles are those of wet ${step(data)}s.`}</p>`,
    contours,
    folded("By season and level", [
      wetShareFigure(view, location),
      bySeason,
      table(
        `${label} by season and level${data.confidence ? `, with its ${intervalName(data)}` : ""}`,
        ["Season", ...columns.map((level) => levelText(levels[level]))],
        rows,
      ),
    ]),
  );
}
