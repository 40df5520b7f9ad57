import { type Html, html } from "./html.js";
import type { LocationData, Overview, ReportData } from "./report-data.js";
import {
  capitalise,
  count,
  featuredLevel,
  featuredName,
  fixed,
  intervalName,
  isTemperature,
  levelText,
  SEASONS,
  signed,
  withUnit,
} from "./wording.js";

/** What changed, in a sentence. `where` leads it, as in "At Vancouver". */
function changeSentence(data: ReportData, where: string | null, change: number): Html {
  const words = isTemperature(data.units) ? ["cooler", "warmer"] : ["lower", "higher"];
  const subject = `${featuredName(data, 1)}${isTemperature(data.units) ? "" : ` of ${data.variable}`}`;
  const lead = where ? `${where}, ${subject}` : capitalise(subject);
  const [future, base] = [data.periods.future, data.periods.base].map((years) => html`<span>${years}</span>`);
  if (change === 0) return html`${lead} are the same in ${future} as in ${base}.`;
  const amount = `${withUnit(fixed(Math.abs(change)), data.units)} ${words[change < 0 ? 0 : 1]}`;
  return html`${lead} are <em class="${change < 0 ? "down" : "up"}">${amount}</em> in ${future} than in ${base}.`;
}

export function locationSentence(data: ReportData, location: LocationData): Html {
  const change = location.seasonalChange.value[0][data.axes.featured[1]];
  return changeSentence(data, location.label ? `At ${location.label}` : null, change);
}

export function overviewSentence(data: ReportData, { counts, kind, change }: Overview): Html {
  const sampled = counts.sampled < counts.all ? "sampled " : "";
  const places = count(counts.fitted, `${sampled}${kind === "cell" ? "grid cell" : "location"}`);
  return changeSentence(data, `On average over ${places}`, change[1].mean);
}

/** Names the season and featured level with the largest change, and those with the smallest. */
export function contrastSentence(data: ReportData, location: LocationData): Html {
  const cases = SEASONS.flatMap((season, s) =>
    data.axes.featured.map((level, f) => ({
      name: html`${featuredName(data, f)} in <span class="whole">${season}</span>`,
      change: location.seasonalChange.value[s + 1][level],
    })),
  ).sort((a, b) => a.change - b.change);
  const [least, most] = [cases[0], cases[cases.length - 1]];
  const scale = Math.max(-least.change, most.change);
  const [from, to] = [least, most].map(({ change }) => withUnit(signed(change, scale), data.units));
  if (from === to) return html`The change is ${from} in every season.`;
  return html`By season, the change runs from ${from} for ${least.name} to ${to} for ${most.name}.`;
}

/** The change in each featured level, with a range under it if there is one. */
function tiles(
  data: ReportData,
  changes: number[],
  ranges: number[][] | undefined,
  rangeName: string | null,
): Html {
  const size = Math.max(...changes.map(Math.abs));
  // One more figure keeps the two ends of a narrow range apart.
  const scale = ranges?.some(([low, high]) => high - low < size / 20) ? size / 10 : size;
  const items = changes.map((change, f) => {
    const range = ranges?.[f].map((end) => signed(end, scale)).join(" to ");
    return html`<div><dt>${capitalise(featuredName(data, f))}
<small>level ${levelText(featuredLevel(data, f))}</small></dt><dd>${withUnit(signed(change, size), data.units)}
${range && html`<small>${range} <span class="aside">${rangeName}</span></small>`}</dd></div>`;
  });
  return html`<dl class="tiles">${items}</dl>`;
}

export function locationTiles(data: ReportData, { seasonalChange }: LocationData): Html {
  const { featured } = data.axes;
  const { value, lower, upper } = seasonalChange;
  const ranges = lower && upper && featured.map((level) => [lower[0][level], upper[0][level]]);
  return tiles(
    data,
    featured.map((level) => value[0][level]),
    ranges,
    `(${intervalName(data)})`,
  );
}

export function overviewTiles(data: ReportData, { change, kind }: Overview): Html {
  const ranges = change.map(({ least, most }) => [least, most]);
  return tiles(
    data,
    change.map(({ mean }) => mean),
    ranges,
    `across ${kind}s`,
  );
}

/** What the reader should know when there are no intervals to say it. */
export function uncertaintyRemark({ runs, bootstrap }: ReportData): Html | null {
  if (bootstrap) return null;
  const remark =
    runs === 1
      ? "With one run, part of each change is the model's own variability, most of all in the tails and over short periods."
      : "This fit has no intervals. For them, fit again with --bootstrap 50.";
  return html`<p class="quiet">${remark}</p>`;
}
