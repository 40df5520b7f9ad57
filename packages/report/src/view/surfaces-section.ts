import { plotQuantileCurves } from "@tauline/plot";
import { bandCaption, figure, foldedSection, type View } from "./blocks.js";
import { type Html, html } from "./html.js";
import type { LocationData } from "./report-data.js";
import { axisLabel, SEASONS, seriesNoun, step } from "./wording.js";

export function surfacesSection(view: View, location: LocationData): Html {
  const { data } = view;
  const { levels, drawn, days, years } = data.axes;
  const tau = drawn.map((level) => levels[level]);
  const yLabel = axisLabel(data.quantity, data.units);

  const seasons = location.surfaces
    .map(({ value, lower, upper }, s) => ({
      title: SEASONS[s],
      tau,
      x: years,
      curves: value,
      lower,
      upper,
    }))
    .filter(({ curves }) => curves[0].some(Number.isFinite));
  const byYear = figure(
    view,
    {
      title: "Through the years",
      caption: `Each quantile, averaged over the ${step(data)}s of the season. Each panel has its own scale.${location.surfaces[0].lower ? bandCaption(data) : ""}`,
    },
    (options) =>
      plotQuantileCurves(seasons, {
        ...options,
        yLabel,
        xLabel: "Year",
        shareY: false,
        columns: (options.width ?? 0) < 520 ? 1 : 2,
      }),
  );

  const periods = [
    { title: data.periods.base, tau, x: days, curves: location.base },
    { title: data.periods.future, tau, x: days, curves: location.future },
  ];
  const byDay = figure(
    view,
    { title: "Through the seasons", caption: "Each quantile, averaged over the years of the period." },
    (options) => plotQuantileCurves(periods, { ...options, yLabel, xScale: "day" }),
  );

  return foldedSection(
    "surfaces",
    "Quantile surfaces",
    html`<p>The ${seriesNoun(data)}'s distribution for every ${step(data)} of every year. The curve marked 0.9 is the value that
nine ${data.kind === "zeros" && "wet "}${step(data)}s in ten stay below. Where curves draw apart, the weather is more variable.</p>`,
    byYear,
    byDay,
  );
}
