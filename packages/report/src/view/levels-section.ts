import { type Answer, endsOf, intervalText, medianOf } from "./answers.js";
import { section, table, type View } from "./blocks.js";
import { type Html, html } from "./html.js";
import type { Banded, LevelSummary, LocationData, ReportData } from "./report-data.js";
import { fixed, seriesNoun, signed, unitSymbol } from "./wording.js";

const HEAD = ["Once in", "Base", "Later", "Change", "The base level then comes once in"];
/** No record can tell longer return periods apart. */
const LONGEST = 10_000;

function yearsText(years: number): string {
  if (years < 1.05) return "a year";
  return years > LONGEST
    ? "over 10,000 years"
    : `${years < 10 ? years.toFixed(1) : Number(years.toPrecision(2)).toLocaleString("en-US")} years`;
}

function subjectOf({ kind, minima, quantity, units }: ReportData): string {
  const unit =
    kind === "zeros" ? unitSymbol(units).replace(/ ?(\/ ?d(ay)?|d(ay)?-1)$/, "") : unitSymbol(units);
  return `${kind === "zeros" ? `The most ${quantity} in a day` : `The ${minima ? "lowest" : "highest"} daily ${quantity}`}${unit && `, in ${unit}`}`;
}

/** The size that sets the decimals. Values in kelvins are far from zero, so it is their spread. */
function scaleOf(levels: readonly LevelSummary[]): number {
  return Math.abs(levels[levels.length - 1].base.value - levels[0].base.value);
}

/** The median of the models, and their range. */
export function levelsAcrossModels(answers: readonly Answer[]): Html | null {
  const models = answers.map(({ location }) => location.returnLevels).filter(({ length }) => length > 0);
  if (models.length < 2) return null;
  const scale = scaleOf(models[0]);
  const rows = models[0].map(({ period }, k) => {
    const sorted = (pick: (level: LevelSummary) => number): number[] =>
      models.map((levels) => pick(levels[k])).sort((a, b) => a - b);
    const [base, future, change] = (["base", "future", "change"] as const).map((name) =>
      sorted((level) => level[name].value),
    );
    const range = endsOf(change)
      .map((end) => signed(end, scale))
      .join(" to ");
    return [
      `${period} years`,
      fixed(medianOf(base), scale),
      fixed(medianOf(future), scale),
      html`${signed(medianOf(change), scale)}<small>${range}</small>`,
      yearsText(medianOf(sorted(({ returnPeriod }) => returnPeriod))),
    ];
  });
  return html`<div class="levels">${table(`${subjectOf(answers[0].data)}: the median of ${models.length} models, and their range`, HEAD, rows)}</div>`;
}

export function levelsSection({ data }: View, { returnLevels, observed }: LocationData): Html | null {
  if (data.unread && !data.monthly)
    return section(
      "levels",
      "Return levels",
      html`<p>These need the ${seriesNoun(data)}'s files, which ${data.unread}. Run tauline extremes.</p>`,
    );
  if (returnLevels.length === 0) return null;
  const scale = scaleOf(returnLevels);
  const level = ({ value, lower = value, upper = value }: Banded<number>): Html =>
    html`${fixed(value, scale)}<small>${fixed(lower, scale)} to ${fixed(upper, scale)}</small>`;
  const rows = returnLevels.map(({ period, base, future, change, returnPeriod }) => [
    `${period} years`,
    level(base),
    level(future),
    html`${signed(change.value, scale)}<small>${intervalText(change, scale)}</small>`,
    yearsText(returnPeriod),
  ]);
  const whose = observed
    ? "The base level is that of the observations, and the change is the model's."
    : data.isModel && "These are the model's own levels, with its bias.";
  return section(
    "levels",
    "Return levels",
    html`<div class="levels">${table(`${subjectOf(data)}, in ${data.periods.base} and in ${data.periods.future}`, HEAD, rows)}</div>
<p class="quiet">${whose} They come from an extreme-value fit to every year, and have 90% intervals. For other durations or periods, run tauline extremes.</p>`,
  );
}
