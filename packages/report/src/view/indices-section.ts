import { type Answer, endsOf, intervalText, isNoise, medianOf } from "./answers.js";
import { section, table, type View } from "./blocks.js";
import { type Html, html } from "./html.js";
import type { IndexSummary, LocationData } from "./report-data.js";
import { capitalise, fixed, signed, unitSymbol } from "./wording.js";

function indexName({ name, longName, units }: IndexSummary): Html {
  return html`${capitalise(longName)} <small>${name}, in ${unitSymbol(units)}</small>`;
}

/** One decimal, or none for large numbers. */
function sizeOf({ base, change }: IndexSummary): number {
  return Math.max(1, Math.abs(base), Math.abs(base + change.value));
}

/** The median of the models, and their range. */
export function indicesAcrossModels(answers: readonly Answer[]): Html | null {
  const all = answers
    .flatMap(({ location }) => location.indices)
    .filter(({ change }) => !Number.isNaN(change.value));
  const rows = [...new Set(all.map(({ name }) => name))].map((name) => {
    const own = all.filter((index) => index.name === name);
    const changes = own.map(({ change }) => change.value).sort((a, b) => a - b);
    const [{ base }] = own;
    const [median, scale] = [medianOf(changes), sizeOf(own[0])];
    const range = endsOf(changes)
      .map((end) => signed(end, scale))
      .join(" to ");
    return [
      indexName(own[0]),
      fixed(base, scale),
      fixed(base + median, scale),
      html`${signed(median, scale)}<small>${range}</small>`,
    ];
  });
  const caption = "Indices in a mean year: the median of the models, and their range";
  return rows.length > 0 ? table(caption, ["Index", "Observed", "Projected", "Change"], rows) : null;
}

export function indicesSection({ data }: View, { indices }: LocationData): Html | null {
  if (indices.length === 0 || !data.projection) return null;
  const rows = indices.map((index) => {
    const { base, change } = index;
    const scale = sizeOf(index);
    const doubt = [
      intervalText(change, scale),
      isNoise(change) && change.lower !== change.upper && "within the noise",
    ];
    return [
      indexName(index),
      fixed(base, scale),
      fixed(base + change.value, scale),
      html`${signed(change.value, scale)}${doubt.map((line) => line && html`<small>${line}</small>`)}`,
    ];
  });
  const remarks = [
    indices[0].change.lower === undefined
      ? "These have no intervals. For them, fit with --method adaptive."
      : "Under each change is its 90% interval.",
    indices.some(({ base }) => Number.isNaN(base)) &&
      "An index is blank if over half of its years have too many gaps.",
    "For other indices or thresholds, give --index, or run tauline summary.",
  ];
  const caption = `A mean year of ${data.periods.base}, and of ${data.periods.future}`;
  return section(
    "indices",
    "Indices",
    table(caption, ["Index", "Observed", "Projected", "Change"], rows),
    html`<p class="quiet">${remarks.filter(Boolean).join(" ")}</p>`,
  );
}
