import { plotSeries } from "@tauline/plot";
import {
  type Answer,
  answersOf,
  type Change,
  changesOf,
  endsOf,
  ensemblesOf,
  intervalText,
  isNoise,
  measureIn,
  medianOf,
  modelName,
  rangeText,
  scaleOf,
} from "./answers.js";
import { figure, folded, menu, section, table, type View } from "./blocks.js";
import { type Html, html } from "./html.js";
import { indicesAcrossModels } from "./indices-section.js";
import { levelsAcrossModels } from "./levels-section.js";
import {
  axisLabel,
  capitalise,
  changeUnits,
  intervalName,
  listAll,
  seriesNoun,
  signed,
  withUnit,
  YEAR_AND_SEASONS,
} from "./wording.js";

/** Each model's change as a dot on its interval. It is a table, so that it keeps its size on a phone. */
function intervalTable(changes: readonly Change[], measure: number, caption: string): Html {
  const reach = changes.flatMap(({ value, lower = value, upper = value }) => [lower, upper]);
  const [from, to] = [Math.min(0, ...reach), Math.max(0, ...reach)];
  const at = (value: number): string => `${((100 * (value - from)) / (to - from || 1)).toFixed(1)}%`;
  const [least, most] = endsOf(changes);
  const { units } = measureIn(least, measure);
  const scale = scaleOf(least.value, most.value, units);
  const rows = changes.map((change) => {
    const { data, value, lower = value, upper = value } = change;
    const track = html`<div class="track ${value > 0 === (data.kind === "zeros") ? "down" : "up"}" aria-hidden="true"><i class="zero" style="left:${at(0)}"></i>
<i class="bar" style="left:${at(lower)};width:${at(from + upper - lower)}"></i><i class="dot${isNoise(change) && " noise"}" style="left:${at(value)}"></i></div>`;
    const runs = data.warming ? data.periods.future : data.runs > 1 && `${data.runs} runs`;
    return [
      html`${modelName(data)}${runs && html` <small>${runs}</small>`}`,
      html`${withUnit(signed(value, scale), units)} <small>${intervalText(change, scale)}</small>`,
      track,
    ];
  });
  return html`<div class="intervals">${table(caption, ["Model", "Change", ""], rows)}</div>`;
}

function seasonTable(answers: readonly Answer[], measure: number): Html {
  const { name, units } = measureIn(answers[0], measure);
  const tested = answers.every(({ data }) => data.confidence);
  const rows = YEAR_AND_SEASONS.flatMap((season, s) => {
    const changes = changesOf(answers, measure, [s]);
    if (changes.length === 0) return [];
    const [least, most] = endsOf(changes);
    const clear = changes.filter((change) => !isNoise(change));
    const tally = [
      clear.filter(({ value }) => value > 0).length,
      clear.filter(({ value }) => value < 0).length,
      changes.length - clear.length,
    ];
    const median = signed(
      medianOf(changes.map(({ value }) => value)),
      scaleOf(least.value, most.value, units),
    );
    return [
      [
        html`<span class="whole">${season}</span>`,
        html`${withUnit(median, units)}<small>${rangeText(least.value, most.value, units)}</small>`,
        ...tally.slice(0, tested ? 3 : 2),
      ],
    ];
  });
  return table(
    `${capitalise(name)}: how far the models agree`,
    ["Season", "Median and range", "Up", "Down", ...(tested ? ["Within the noise"] : [])],
    rows,
  );
}

/** Each model's own mean through the years, in the season that is picked. */
export function courseFigure(view: View, answers: readonly Answer[], season: number): Html | null {
  const series = answers.flatMap(({ data, location: { course, slight } }) =>
    course?.[season].some(Number.isFinite) && !slight[season]
      ? [{ name: modelName(data), x: data.axes.years, y: course[season] }]
      : [],
  );
  if (series.length === 0) return null;
  const [{ data }] = answers;
  const caption = `The mean of ${series.length > 1 ? "each" : "the"} ${seriesNoun(data)}'s own values over 20 years, against that of ${data.periods.base}.`;
  const title = `${capitalise(data.quantity)} through time, ${season ? YEAR_AND_SEASONS[season] : "all year"}`;
  return figure(view, { title, caption }, (options) =>
    plotSeries(
      { series },
      {
        ...options,
        height: 240,
        xLabel: "Year",
        yLabel: axisLabel("Change", changeUnits(data)),
        reference: 0,
      },
    ),
  );
}

/** One variable under one scenario, with the menus of its measure and season. */
function ensembleBlock(view: View, answers: readonly Answer[], index: number): Html {
  const { modelLevel: measure, modelSeason: season } = view;
  const [{ data }] = answers;
  const names = [0, 1, 2].map((own) => capitalise(measureIn(answers[0], own).name));
  const changes = changesOf(answers, measure, [season]);
  const caption = `${names[measure]}, ${season ? YEAR_AND_SEASONS[season] : "all year"}${data.confidence ? `, with ${intervalName(data)}s` : ""}`;
  const heading = capitalise([data.quantity, listAll(data.source.scenarios)].filter(Boolean).join(" under "));
  return html`<h3 class="ensemble">${heading}</h3>
<div class="controls scripted">${menu(view, "modelLevel", "Change in", names, `model-level-${index}`)}${menu(view, "modelSeason", "Season", YEAR_AND_SEASONS, `model-season-${index}`)}</div>
${changes.length > 0 ? intervalTable(changes, measure, caption) : html`<p>${caption}: there is too little, or none, for a change.</p>`}
${folded("How far the models agree in each season", seasonTable(answers, measure))}${courseFigure(view, answers, season)}${indicesAcrossModels(answers)}${levelsAcrossModels(answers)}`;
}

/** Every model at the location that is picked, for each variable and scenario. */
export function modelsSection(view: View): Html | null {
  const { page, data, location } = view;
  const { label } = data.locations[location];
  const ensembles = ensemblesOf(page)
    .map((parts) => answersOf(parts, label))
    .filter(({ length }) => length > 1);
  if (ensembles.length === 0) return null;
  return section(
    "models",
    capitalise(`each model's answer${data.overview ? ` at ${label}` : ""}`),
    html`<p>Each model is fitted on its own, and counts once. The upright line is no change, and a hollow dot is within the noise.
Models share code and ideas, so their range is not a probability.</p>`,
    ensembles.map((answers, index) => ensembleBlock(view, answers, index)),
  );
}
