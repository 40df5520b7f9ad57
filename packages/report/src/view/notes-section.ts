import { foldedSection } from "./blocks.js";
import { type Html, html } from "./html.js";
import type { PageData, ReportData } from "./report-data.js";

export function notesSection(data: ReportData): Html {
  const groups = [...data.notes, { heading: "Left out of this page", items: data.omissions }]
    .filter(({ items }) => items.length > 0)
    .map(
      ({ heading, items }) =>
        html`<h3>${heading}</h3><ul>${items.map((item) => html`<li>${item}</li>`)}</ul>`,
    );
  const settings = data.settings.map(([name, value]) => html`<dt>${name}</dt><dd>${value}</dd>`);
  return foldedSection(
    "notes",
    "Notes and settings",
    groups,
    html`<h3>Settings</h3><dl class="settings">${settings}</dl>`,
    data.commands.length > 0 && html`<h3>Commands</h3>${data.commands.map(command)}`,
  );
}

/** A browser would otherwise break a flag at its hyphens. */
function command(line: string): Html {
  const pieces = line.split(/(?<= )(--[a-z-]{1,24})/);
  return html`<pre>${pieces.map((piece, i) => (i % 2 ? html`<span class="whole">${piece}</span>` : piece))}</pre>`;
}

export function footer({ credit, version, parts }: PageData): Html {
  const uses = (method: ReportData["method"]): boolean => parts.some((part) => part.method === method);
  const papers = html`the method of Haugen, Stein, Moyer and Sriver (2018), <cite>Journal of Climate</cite>, doi:10.1175/JCLI-D-17-0782.1,
and the nested tails and the projection of Haugen, Stein, Sriver and Moyer (2019),
<cite>Advances in Statistical Climatology, Meteorology and Oceanography</cite>, doi:10.5194/ascmo-5-37-2019`;
  return html`<footer>${credit && html`<p>${credit}</p>`}Made by Tauline ${version}, with ${uses("adaptive") && "its adaptive method"}${
    uses("adaptive") && uses("quantproj") && " and "
  }${uses("quantproj") && papers}.${parts.some(({ overview }) => overview?.map) && " Coasts are from Natural Earth."}</footer>`;
}
