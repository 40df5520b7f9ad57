import type { View } from "./blocks.js";
import { calibrationSection } from "./calibration-section.js";
import { changeSection, featuredChangeFigure } from "./change-section.js";
import {
  contrastSentence,
  locationSentence,
  locationTiles,
  overviewSentence,
  overviewTiles,
  uncertaintyRemark,
} from "./headline.js";
import { type Html, html } from "./html.js";
import { footer, notesSection } from "./notes-section.js";
import { overviewFigures, select } from "./overview-section.js";
import { projectionSection } from "./projection-section.js";
import type { ReportData } from "./report-data.js";
import { surfacesSection } from "./surfaces-section.js";
import { validationSection } from "./validation-section.js";
import { count } from "./wording.js";

export type Region = "overview" | "detail" | "shared";

/** The parts of the page that hold figures, by the id of the element that the page's script redraws. */
export const REGIONS: Record<Region, (view: View) => Html> = {
  overview: (view) => html`${view.data.overview && overviewFigures(view, view.data.overview)}`,
  detail,
  shared: (view) => html`${validationSection(view)}`,
};

export function firstView(data: ReportData, widths: readonly number[]): View {
  return { data, widths, location: openingLocation(data), season: 0, level: 1 };
}

/** A list opens at its first location. A grid's is a corner, so it opens at the cell most like its average. */
function openingLocation({ overview, locations, axes }: ReportData): number {
  if (overview?.kind !== "cell") return 0;
  const projected = locations.some(({ projection }) => projection);
  const gaps = locations.map(({ seasonalChange, projection }) =>
    projected && !projection
      ? Infinity
      : Math.abs(seasonalChange.value[0][axes.featured[1]] - overview.change[1].mean),
  );
  return gaps.indexOf(Math.min(...gaps));
}

export function reportTitle(data: ReportData): string {
  return data.title ?? `${data.longName ?? data.variable}: ${data.periods.base} to ${data.periods.future}`;
}

export function body(view: View): Html {
  const { data } = view;
  const { overview } = data;
  const region = (id: Region): Html => html`<div id="${id}">${REGIONS[id](view)}</div>`;
  const subject = data.longName ? `${data.longName} (${data.variable})` : data.variable;
  const source = `${count(data.runs, "model run")}, ${data.monthly ? "monthly" : "daily"}, ${data.periods.fit}`;
  const opening =
    overview &&
    html`<h1>${overviewSentence(data, overview)}</h1>${overviewTiles(data, overview)}${region("overview")}
${data.omissions.length > 0 && html`<p class="quiet">${data.omissions.join(" ")}</p>`}${picker(view)}`;
  return html`<main><header><strong>${data.title ?? subject}</strong>
<span>${data.title && `${subject} · `}${source}</span></header>
${data.warnings.map((warning) => html`<p class="warning">${warning}</p>`)}
${opening}${region("detail")}${region("shared")}${notesSection(data)}${footer(data)}</main>`;
}

function picker({ data, location }: View): Html {
  const names = data.locations.map(({ label }) => label);
  return html`<div class="picker">${select("location", "Location", names, location)}
<span class="unscripted">Open this file in a browser to pick another.</span>${contents(data)}</div>`;
}

function contents(data: ReportData): Html {
  const links = [
    ["surfaces", "Surfaces"],
    ["change", "Change"],
    data.projection && ["projection", "Projection"],
    ["calibration", "Calibration"],
    data.validation && ["validation", "Validation"],
    ["notes", "Notes"],
  ];
  return html`<nav aria-label="Sections">${links.map((link) => link && html`<a href="#${link[0]}">${link[1]}</a>`)}</nav>`;
}

function detail(view: View): Html {
  const { data } = view;
  const location = data.locations[view.location];
  const sentence = locationSentence(data, location);
  return html`${data.overview ? html`<h2 class="sentence">${sentence}</h2>` : html`<h1>${sentence}</h1>`}
<p class="lead">${contrastSentence(data, location)}</p>
${location.match && html`<p class="quiet">${location.match}</p>`}
${!location.optimal && html`<p class="warning">Part of this location's fit was not certified to be the optimum.</p>`}
${locationTiles(data, location)}${featuredChangeFigure(view, location)}${uncertaintyRemark(data)}
${!data.overview && contents(data)}
${surfacesSection(view, location)}${changeSection(view, location)}${projectionSection(view, location)}
${calibrationSection(view, location)}`;
}
