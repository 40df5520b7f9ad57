import { plotSeries, type Series } from "@tauline/plot";
import { figure, foldedSection, table, type View } from "./blocks.js";
import { type Html, html } from "./html.js";
import type { LocationData, Pair, ProjectionSummary, ReportData } from "./report-data.js";
import {
  axisLabel,
  capitalise,
  count,
  fixed,
  percent,
  SEASONS,
  signed,
  step,
  unitSymbol,
} from "./wording.js";

type Periods = NonNullable<ReportData["projection"]>;

export function projectionSection(view: View, { projection: summary }: LocationData): Html | null {
  const { data } = view;
  if (!data.projection) return null;
  const heading = "Observed and projected distributions";
  if (!summary)
    return foldedSection(
      "projection",
      heading,
      html`<p>The projection has no observed values at this location.</p>`,
    );
  return foldedSection(
    "projection",
    heading,
    densityFigure(view, data.projection, summary),
    introduction(data, data.projection, summary),
  );
}

function introduction(data: ReportData, { base, future }: Periods, { counts }: ProjectionSummary): Html {
  const unit = step(data);
  const beyondFit =
    !Number.isNaN(counts.extrapolated) &&
    ` and ${count(counts.extrapolated)} (${percent(counts.extrapolated / counts.steps)}) lie beyond the outermost fitted quantile, whose change they take`;
  return html`<p class="quiet">The projection's file has observed ${unit}s of ${base}, moved to ${future} by the model's change at their levels.
Of ${count(counts.steps, `projected ${unit}`)}, ${counts.missing ? count(counts.missing) : "none"} lack ${data.seasonal ? "an observation or the model's season" : "an observation"}${beyondFit}.</p>`;
}

/** The model's own change, straight from its values, beside the one that the observations were given. */
export function checkSection({ data }: View, { checks }: LocationData): Html | null {
  if (checks.length === 0 || !data.projection) return null;
  const { units } = data.projection;
  const [{ relative }] = checks;
  const factor = relative ? 100 : 1;
  const scale = factor * Math.max(...checks.map(({ model }) => Math.abs(model)));
  const rows = checks.map(({ name, model, standardError, projected, disagrees }) => [
    html`${capitalise(name)}${disagrees && html` <small><strong>They disagree.</strong></small>`}`,
    `${signed(factor * model, scale)} ± ${fixed(factor * standardError, scale)}`,
    signed(factor * projected, scale),
  ]);
  const unit = relative
    ? "per cent"
    : unitSymbol(units) === "%"
      ? "points"
      : unitSymbol(units) || "the variable's units";
  return foldedSection(
    "check",
    "The change, checked against the model",
    html`${table(`The change, in ${unit}`, ["Measure", "Model's own", "Projected"], rows)}
<p class="quiet">The model's own change is that between its raw values in the two periods, with one standard error.
The projection smooths away most of that noise, and starts from the observed climate, so the two need not be equal.${data.kind === "zeros" && " A season's change counts for more where more of the year's total falls in it."}</p>`,
  );
}

function pairSeries<T>(periods: Periods, pair: Pair<T>, make: (value: T) => Omit<Series, "name">): Series[] {
  return [
    { name: `Observed, ${periods.base}`, ...make(pair.observed) },
    { name: `Projected, ${periods.future}`, ...make(pair.projected) },
  ];
}

function densityFigure(view: View, periods: Periods, { densities }: ProjectionSummary): Html | null {
  const panels = densities.flatMap((density, s) => {
    if (!density) return [];
    const { from, to } = density;
    const series = pairSeries(periods, density, (y) => {
      return {
        x: y.map((_, i) => from + ((to - from) * i) / (y.length - 1)),
        y,
        lower: y.map(() => 0),
        upper: y,
      };
    });
    return [{ title: SEASONS[s], series }];
  });
  if (panels.length === 0) return null;
  const caption =
    view.data.kind === "zeros"
      ? `Smoothed histograms of the wet ${step(view.data)}s, up to their 0.99 quantile.`
      : "Smoothed histograms. Each panel spans its season's values.";
  return figure(view, { title: "Distributions", caption }, (options) =>
    plotSeries(panels, {
      ...options,
      columns: 4,
      xLabel: axisLabel(view.data.quantity, periods.units),
      yLabel: `Density (per ${unitSymbol(periods.units) || "unit"})`,
    }),
  );
}
