import { plotMap, plotSeries } from "@tauline/plot";
import { bandCaption, figure, menu, partMenu, type View } from "./blocks.js";
import { type Html, html } from "./html.js";
import type { MapData, Overview } from "./report-data.js";
import {
  axisLabel,
  capitalise,
  changeUnits,
  measureOf,
  seriesNoun,
  signed,
  withUnit,
  YEAR_AND_SEASONS,
} from "./wording.js";

const MOST_COMPARED = 6;

/** The opening picture of a report on several locations: a map, or for a few, their changes side by side. */
export function overviewFigures(view: View, { map }: Overview): Html {
  const compared = !map || (map.layout === "points" && view.data.locations.length <= MOST_COMPARED);
  if (!map)
    return html`${comparisonFigure(view, false)}<div class="controls scripted">${partMenu(view, "map-part")}</div>`;
  if (!compared) return mapFigure(view, map, false);
  return html`<div class="pair">${comparisonFigure(view, true)}${mapFigure(view, map, true)}</div>`;
}

function mapFigure(view: View, map: MapData, half: boolean): Html {
  const { data, season, level } = view;
  const markers = data.locations.flatMap(({ lat, lon }, i) =>
    lat === null || lon === null ? [] : [{ lat, lon, id: String(i), selected: i === view.location }],
  );
  const values = map.changes[season][level];
  const names = data.axes.featured.map((_, f) => capitalise(measureOf(data, f).name));
  const title = `${names[level]}, ${season ? YEAR_AND_SEASONS[season] : "all year"}`;
  const { name, detail, units } = measureOf(data, level);
  const mean =
    season === 0 &&
    data.overview?.kind === "cell" &&
    ` Its mean over the cells is ${withUnit(signed(data.overview.mean[level]), units)}.`;
  const caption = html`The ${seriesNoun(data)}'s own change in ${name} (${detail})${view.page.parts.length > 1 && `, in ${data.name}`}.${mean} The ring marks the
location shown below.<span class="scripted"> Pick another dot to see it.</span>${
    values.some(Number.isNaN) && " Blank places have no fit, or too little for a percentage."
  }`;
  const drawn = figure(view, { title, caption, half }, (options) =>
    plotMap(
      { ...map, values },
      {
        ...options,
        height: half ? 270 : undefined,
        valueLabel: axisLabel("Change", units),
        reverseColors: data.kind === "zeros",
        outlines: map.coasts,
        markers,
      },
    ),
  );
  return html`<div id="map">${drawn}<div class="controls scripted">${partMenu(view, "map-part")}${menu(view, "level", "Change in", names)}
${menu(view, "season", "Season", YEAR_AND_SEASONS)}</div></div>`;
}

function comparisonFigure(view: View, half: boolean): Html {
  const { data } = view;
  const series = data.locations.slice(0, MOST_COMPARED).map(({ label, seasonalChange }) => ({
    name: label,
    x: data.axes.levels,
    y: seasonalChange.value[0],
    lower: seasonalChange.lower?.[0],
    upper: seasonalChange.upper?.[0],
  }));
  const some =
    data.locations.length > series.length ? ` The first ${series.length} locations are drawn.` : "";
  const caption = `The ${seriesNoun(data)}'s own change${view.page.parts.length > 1 ? `, in ${data.name}` : ""}, as a mean over the year. A flat line means that all levels change alike.${bandCaption(data)}${some}`;
  return figure(view, { title: "Change at each level", caption, half }, (options) =>
    plotSeries(
      { series },
      {
        ...options,
        height: 270,
        xScale: "level",
        xLabel: "Quantile level",
        yLabel: axisLabel("Change", changeUnits(data)),
        reference: 0,
      },
    ),
  );
}
