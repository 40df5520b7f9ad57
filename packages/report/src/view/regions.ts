import { type Answer, answersOf, ensemblesOf } from "./answers.js";
import { biasSection } from "./bias-section.js";
import { folded, menu, partMenu, type View } from "./blocks.js";
import { calibrationSection } from "./calibration-section.js";
import { changeSection, featuredChangeFigure } from "./change-section.js";
import { headline, leadSentences, tiles, uncertaintyRemark } from "./headline.js";
import { type Html, html } from "./html.js";
import { indicesSection } from "./indices-section.js";
import { levelsSection } from "./levels-section.js";
import { courseFigure, modelsSection } from "./models-section.js";
import { footer, notesSection } from "./notes-section.js";
import { overviewFigures } from "./overview-section.js";
import { checkSection, projectionSection } from "./projection-section.js";
import type { PageData, ReportData } from "./report-data.js";
import { surfacesSection } from "./surfaces-section.js";
import { validationSection } from "./validation-section.js";
import { capitalise, count, futureName, listAll } from "./wording.js";

export type Region = "overview" | "picker" | "compared" | "detail" | "appendix";

const WARNINGS_IN_VIEW = 4;

/** The parts of the page that follow the reader's choices, by the id of the element that the page's script redraws. */
export const REGIONS: Record<Region, (view: View) => Html> = {
  overview: (view) => html`${view.data.overview && overviewFigures(view, view.data.overview)}`,
  picker,
  compared: (view) => html`${modelsSection(view)}`,
  detail,
  appendix,
};

export function firstView(page: PageData, widths: readonly number[]): View {
  const [data] = page.parts;
  return {
    page,
    data,
    widths,
    part: 0,
    location: locationIn(data),
    season: 0,
    level: 1,
    modelSeason: 0,
    modelLevel: 1,
  };
}

/** The location with this label. Failing that, a list opens at its first; a grid's is a corner, so it opens at the cell most like its average. */
export function locationIn({ overview, locations }: ReportData, label?: string): number {
  const same = locations.findIndex((location) => location.label === label);
  if (same >= 0 || overview?.kind !== "cell") return Math.max(0, same);
  const projected = locations.some(({ projection }) => projection);
  const gaps = locations.map(({ measures, projection }) =>
    (projected && !projection) || Number.isNaN(measures.value[0][1])
      ? Infinity
      : Math.abs(measures.value[0][1] - overview.mean[1]),
  );
  return Math.max(0, gaps.indexOf(Math.min(...gaps)));
}

function distinct({ parts }: PageData, pick: (part: ReportData) => string | string[]): string[] {
  return [...new Set(parts.flatMap(pick))];
}

export function reportTitle(page: PageData): string {
  const [base, future] = [page.parts[0].periods.base, futureName(page.parts[0])];
  return (
    page.title ?? `${capitalise(listAll(distinct(page, (part) => part.quantity)))}: ${base} to ${future}`
  );
}

function header(page: PageData): Html {
  const [{ runs, monthly, periods, isModel }] = page.parts;
  const subject = capitalise(listAll(distinct(page, ({ quantity }) => quantity)));
  const [models, members, scenarios] = (["models", "members", "scenarios"] as const).map((field) =>
    distinct(page, ({ source }) => source[field]),
  );
  const source = [
    page.title && subject,
    models.length > 1 ? `${models.length} models` : models[0],
    isModel && models.length < 2 && (members.length === 1 && runs === 1 ? members[0] : count(runs, "run")),
    isModel && (listAll(scenarios) || "scenario not stated"),
    `${monthly ? "monthly" : "daily"}, ${periods.fit}`,
  ];
  return html`<header><strong>${page.title ?? subject}</strong><span>${source.filter(Boolean).join(" · ")}</span></header>`;
}

function summary(answers: readonly Answer[], first: boolean): Html {
  const sentence = headline(answers);
  return html`${first ? html`<h1>${sentence}</h1>` : html`<h2 class="sentence">${sentence}</h2>`}
<p class="lead">${leadSentences(answers)}</p>${tiles(answers)}`;
}

function warnings(page: PageData): Html {
  const named = (part: ReportData): string[] =>
    part.warnings.map((text) => (page.parts.length > 1 ? `${part.name}: ${text}` : text));
  const all = [...page.failures, ...distinct(page, named)].map(
    (text) => html`<p class="warning">${text}</p>`,
  );
  const rest = all.slice(WARNINGS_IN_VIEW);
  return html`${all.slice(0, WARNINGS_IN_VIEW)}${rest.length > 0 && folded(count(rest.length, "more warning"), rest)}`;
}

function hasChoices({ page, data }: View): boolean {
  return page.parts.length > 1 || data.overview !== null;
}

export function body(view: View): Html {
  const { page } = view;
  const region = (id: Region): Html => html`<div id="${id}">${REGIONS[id](view)}</div>`;
  const omissions = view.data.omissions.join(" ");
  return html`<main>${header(page)}${ensemblesOf(page).map((parts, i) => summary(answersOf(parts), i === 0))}
${warnings(page)}${uncertaintyRemark(page.parts)}${region("overview")}${omissions && html`<p class="quiet">${omissions}</p>`}
${region("picker")}${region("compared")}${region("detail")}${region("appendix")}${footer(page)}</main>`;
}

/** The location changes all that follows, so its menu stays in view. */
function picker(view: View): Html {
  const { data } = view;
  const labels = data.locations.map(({ label }) => label);
  const choice =
    data.overview &&
    html`${menu(view, "location", "Location", labels)}<span class="unscripted">Open this file in a browser to pick another.</span>`;
  return html`<div class="picker${!choice && " plain"}">${choice}${contents(view)}</div>`;
}

function contents({ page, data }: View): Html {
  const links = [
    ensemblesOf(page).some((parts) => parts.length > 1) && ["models", "Models"],
    data.locations.some(({ indices }) => indices.length > 0) && ["indices", "Indices"],
    data.locations.some(({ returnLevels }) => returnLevels.length > 0) && ["levels", "Return levels"],
    ["change", "Quantiles"],
    data.locations.some(({ bias }) => bias) && ["bias", "Bias"],
    ["appendix", "Appendix"],
  ];
  return html`<nav aria-label="Sections">${links.map((link) => link && html`<a href="#${link[0]}">${link[1]}</a>`)}</nav>`;
}

function detail(view: View): Html {
  const { page, data } = view;
  const location = data.locations[view.location];
  const answers = [{ data, location }];
  const isAlone = ensemblesOf(page).some((parts) => parts.length === 1 && parts[0] === data);
  const choice =
    page.parts.length > 1 && html`<div class="controls part scripted">${partMenu(view, "part")}</div>`;
  return html`${choice}${hasChoices(view) && html`<div id="chosen">${summary(answers, false)}</div>`}
${location.match && html`<p class="quiet">${location.match}</p>`}
${!location.optimal && html`<p class="warning">Part of this location's fit was not certified to be the optimum.</p>`}
${featuredChangeFigure(view, location)}${isAlone && courseFigure(view, answers, 0)}
${indicesSection(view, location)}${levelsSection(view, location)}${changeSection(view, location)}
${biasSection(view, location)}`;
}

function appendix(view: View): Html {
  const location = view.data.locations[view.location];
  return html`<section><h2>Appendix</h2>${projectionSection(view, location)}${checkSection(view, location)}${surfacesSection(view, location)}${calibrationSection(view, location)}
${validationSection(view)}${notesSection(view.data)}</section>`;
}
