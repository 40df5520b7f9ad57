import type { FigureOptions } from "@tauline/plot";
import { type Content, Html, html } from "./html.js";
import type { PageData, ReportData } from "./report-data.js";
import { intervalName } from "./wording.js";

/** What the reader has picked, each by its index. `level` and `season` are the map's, and the next two the comparison's. */
export type Choices = Record<"part" | "location" | "level" | "season" | "modelLevel" | "modelSeason", number>;

export interface View extends Choices {
  page: PageData;
  /** The part that the reader has picked. */
  data: ReportData;
  /**
   * The widths to draw at. The file holds a wide and a narrow drawing of each figure, for readers without
   * scripts; the page's script draws one that fits.
   */
  widths: readonly number[];
}

const GUTTER = 32;
const NARROWEST_PAIR = 760;

export function section(id: string, heading: string, ...content: Content[]): Html {
  return html`<section id="${id}"><h2>${heading}</h2>${content}</section>`;
}

/** A plot under its title. `half` is for two figures side by side. */
export function figure(
  view: View,
  text: { title: string; caption: Content; half?: boolean },
  draw: (options: FigureOptions) => string,
): Html {
  const drawings = view.widths.map((full, i) => {
    const width = text.half && full >= NARROWEST_PAIR ? Math.floor((full - GUTTER) / 2) : full;
    const svg = new Html(draw({ width, theme: "inherit", description: text.title }));
    return html`<div class="${view.widths.length === 1 ? "fitted" : ["wide", "narrow"][i]}">${svg}</div>`;
  });
  return html`<figure><div class="figure-head"><h3>${text.title}</h3>
<button type="button" class="save scripted" aria-label="Save as SVG: ${text.title}">SVG ↓</button></div>
${drawings}<figcaption>${text.caption}</figcaption></figure>`;
}

/** The first cell of each row is its heading. */
export function table(
  caption: string,
  head: readonly Content[],
  rows: readonly (readonly Content[])[],
): Html {
  const body = rows.map(
    ([name, ...cells]) =>
      html`<tr><th scope="row">${name}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`,
  );
  return html`<div class="table" tabindex="0"><table><caption>${caption}</caption>
<thead><tr>${head.map((name) => html`<th scope="col">${name}</th>`)}</tr></thead><tbody>${body}</tbody></table></div>`;
}

/** The page restores its own choices, so the browser must not put other ones back in its menus. */
export function menu(
  view: View,
  choice: keyof Choices,
  label: string,
  names: readonly string[],
  id: string = choice,
): Html {
  const options = names.map(
    (name, i) => html`<option value="${i}"${i === view[choice] && " selected"}>${name}</option>`,
  );
  return html`<label>${label} <select id="${id}" data-choice="${choice}" autocomplete="off">${options}</select></label>`;
}

/** The menu of models and variables, if there are several. */
export function partMenu(view: View, id: string): Html | null {
  const names = view.page.parts.map(({ name }) => name);
  return names.length > 1 ? menu(view, "part", "Show", names, id) : null;
}

/** A section of the appendix, which opens on a click. */
export function foldedSection(id: string, heading: string, ...content: Content[]): Html {
  return html`<details id="${id}" class="appendix"><summary>${heading}</summary>${content}</details>`;
}

export function folded(summary: string, content: Content): Html {
  return html`<details><summary>${summary}</summary>${content}</details>`;
}

export function bandCaption(data: ReportData): string {
  return data.confidence ? ` Bands are pointwise ${intervalName(data)}s.` : "";
}
