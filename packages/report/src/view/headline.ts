import {
  type Answer,
  type Change,
  changesOf,
  endsOf,
  intervalText,
  isNoise,
  measureIn,
  medianOf,
  modelName,
  rangeText,
  scaleOf,
} from "./answers.js";
import { type Html, html } from "./html.js";
import type { ReportData } from "./report-data.js";
import {
  capitalise,
  count,
  fixed,
  futureName,
  intervalName,
  isTemperature,
  listAll,
  measureOf,
  seriesNoun,
  signed,
  wholeSpan,
  withUnit,
  YEAR_AND_SEASONS,
} from "./wording.js";

const MAIN = 1;
const COUNTS = ["none", "one", "two", "three", "four"];
const FOUR_SEASONS = [1, 2, 3, 4];
/** Seasons differ if the gap between them is this share of the largest change, and is more than noise. */
const MATERIAL = 0.2;

const partsOf = (answers: readonly Answer[]): ReportData[] => [...new Set(answers.map(({ data }) => data))];
const placesOf = (answers: readonly Answer[]): string[] => [
  ...new Set(answers.map(({ location }) => location.label)),
];
const placeNoun = ({ data, location }: Answer): string =>
  data.overview?.kind === "cell" && !location.observed ? "grid cell" : "location";

/** Such as "In CanESM2 under RCP8.5", and ", at Vancouver" or ", across 30 grid cells". */
function setting(answers: readonly Answer[]): string {
  const parts = partsOf(answers);
  const [data] = parts;
  const { models, scenarios } = data.source;
  const unnamed =
    data.runs === 1
      ? `this ${data.isModel === false ? "record" : "model run"}`
      : `these ${data.runs} model runs`;
  const pooled = models.length > 1 ? `${models.length} pooled models` : (models[0] ?? unnamed);
  const under = scenarios.length > 0 && scenarios[0] !== "historical" ? ` under ${listAll(scenarios)}` : "";
  const places = placesOf(answers);
  const shown = { fitted: places.length, sampled: places.length, all: data.projected };
  const {
    fitted = 0,
    sampled = 0,
    all = 0,
  } = answers[0].location.observed ? shown : (data.overview?.counts ?? {});
  const across = count(
    fitted > 1 ? fitted : places.length,
    `${sampled < all ? "sampled " : ""}${placeNoun(answers[0])}`,
  );
  const where = places.length > 1 ? `, across ${across}` : places[0] && `, at ${places[0]}`;
  return `In ${parts.length > 1 ? `${parts.length} models` : pooled}${under}${where}`;
}

/** The subject of the headline, its verb, and its words for less and more. */
function grammar({ data, location }: Answer): { subject: string; verb: string; words: string[] } {
  const name = location.observed
    ? isTemperature(data.units)
      ? "days"
      : "values"
    : measureOf(data, MAIN).name;
  if (data.kind === "zeros") return { subject: "the climate", verb: "is", words: ["drier", "wetter"] };
  if (isTemperature(data.units) && !data.quantity.includes("range")) {
    const subject = { "maximum temperature": "highs", "minimum temperature": "lows" }[data.quantity];
    return {
      subject: subject ? name.replace(/\S+$/, subject) : name,
      verb: "are",
      words: ["cooler", "warmer"],
    };
  }
  return { subject: `${name} of ${data.quantity}`, verb: "are", words: ["lower", "higher"] };
}

/** Such as "2.1 to 8.6 °C warmer", "up to 8% wetter" or "between 20% drier and 5% wetter". */
function amount(answer: Answer, least: number, most: number): Html {
  const { data } = answer;
  const { words } = grammar(answer);
  const { units } = measureIn(answer, MAIN);
  const size = (value: number): string => fixed(Math.abs(value), scaleOf(least, most, units));
  const marked = (text: string, up: boolean): Html =>
    html`<em class="${up === (data.kind === "zeros") ? "down" : "up"}">${withUnit(text, units)} ${words[+up]}</em>`;
  const [leastShows, mostShows] = [least, most].map((end) => Number(size(end)) !== 0);
  if (leastShows !== mostShows) return html`up to ${marked(size(mostShows ? most : least), mostShows)}`;
  if (least < 0 && most > 0)
    return html`between ${marked(size(least), false)} and ${marked(size(most), true)}`;
  const [near, far] = most > 0 ? [size(least), size(most)] : [size(most), size(least)];
  return marked(near === far ? far : `${near} to ${far}`, most > 0);
}

function seasonsDiffer(seasons: readonly Change[]): boolean {
  if (seasons.length === 0) return false;
  const [least, most] = endsOf(seasons);
  const apart = (least.upper ?? least.value) < (most.lower ?? most.value);
  return apart && most.value - least.value > MATERIAL * Math.max(-least.value, most.value);
}

/** What changed, in a sentence that holds for every one of the answers. */
export function headline(answers: readonly Answer[]): Html {
  const [{ data }] = answers;
  const { subject, verb } = grammar(answers[0]);
  const [future, base] = [futureName(data), data.periods.base].map((years) => html`<span>${years}</span>`);
  const when = html`${data.warming ? "at" : "in"} ${future}`;
  const lead = setting(answers);
  const seasons = changesOf(answers, MAIN, FOUR_SEASONS);
  const bySeason = answers.length === 1 && seasonsDiffer(seasons);
  const changes = bySeason ? seasons : changesOf(answers, MAIN);
  if (changes.length === 0)
    return html`${lead}, there is too little ${data.quantity} in ${base} for its change to have a percentage.`;
  const [least, most] = endsOf(changes);
  if (least.value === 0 && most.value === 0)
    return html`${lead}, ${subject} ${verb} the same ${when} as in ${base}.`;
  if (changes.every(isNoise)) {
    const total = data.seasonal
      ? `the total of ${data.quantity} over ${wholeSpan(data)}`
      : `the yearly total of ${data.quantity}`;
    const what = data.kind === "zeros" ? total : `${subject} over ${wholeSpan(data)}`;
    return html`${lead}, the change in ${what} from ${base} to ${future} is <em>within the noise</em>.`;
  }
  const noisy = changes.filter(isNoise).length;
  const [low, high] = endsOf(changes.filter((change) => !isNoise(change)));
  if (bySeason && noisy > 0 && low.value * high.value > 0) {
    const far = high.value > 0 ? high.value : low.value;
    return html`${lead}, ${subject} ${verb} up to ${amount(answers[0], far, far)} ${when} than in ${base}, depending on the season; in ${COUNTS[noisy]} of the ${COUNTS[changes.length]}, the change is within the noise.`;
  }
  const qualifier = bySeason ? "depending on the season" : `averaged over ${wholeSpan(data)}`;
  const doubt =
    2 * noisy >= changes.length &&
    !bySeason &&
    `, though ${2 * noisy > changes.length ? "most" : "half"} of these changes are within the noise`;
  const untested = !data.confidence && least.value < 0 && most.value > 0 && "; this may be only noise";
  return html`${lead}, ${subject} ${verb} ${amount(answers[0], least.value, most.value)} ${when} than in ${base}, ${qualifier}${doubt}${untested}.`;
}

/** Names the two ends of a range, each with its interval. */
function span(answers: readonly Answer[], changes: readonly Change[]): string {
  const [least, most] = endsOf(changes);
  const { units } = measureIn(least, MAIN);
  const scale = scaleOf(least.lower ?? least.value, most.upper ?? most.value, units);
  const [from, to] = [least, most].map((change, end) => {
    const where = [
      change.season > 0 && `in ${YEAR_AND_SEASONS[change.season].replace("–", "\u2060–\u2060")}`,
      partsOf(answers).length > 1 && `in ${modelName(change.data)}`,
      placesOf(answers).length > 1 && `at ${change.location.label}`,
    ];
    const interval = intervalText(change, scale);
    const name =
      end === 0 && (change.season === 0 || answers.length === 1) ? `${intervalName(change.data)} ` : "";
    const doubt = interval && `(${name}${interval}${isNoise(change) ? ", within the noise" : ""})`;
    return [withUnit(signed(change.value, scale), units), ...where, doubt].filter(Boolean).join(" ");
  });
  return `from ${from} to ${to}`;
}

/** What stands behind the headline: the ends of its range, the seasons, and how much is noise. */
export function leadSentences(answers: readonly Answer[]): Html {
  const [year, seasons] = [changesOf(answers, MAIN), changesOf(answers, MAIN, FOUR_SEASONS)];
  if (year.length === 0 || seasons.length === 0) return html``;
  const [{ data }] = answers;
  const said = [`By season, ${year.length > 1 ? "it" : "the change"} runs ${span(answers, seasons)}.`];
  const slight = FOUR_SEASONS.filter((season) => answers.every(({ location }) => location.slight?.[season]));
  if (slight.length > 0)
    said.push(
      `${listAll(slight.map((season) => YEAR_AND_SEASONS[season]))} ${slight.length > 1 ? "have" : "has"} too little for a percentage.`,
    );
  if (year.length === 1) return html`${said.join(" ")}`;
  said.unshift(`Over ${wholeSpan(data)}, the change runs ${span(answers, year)}.`);
  const [models, places] = [partsOf(answers).length, placesOf(answers).length];
  const { units } = measureIn(answers[0], MAIN);
  const median = medianOf(year.map(({ value }) => value));
  if (places === 1)
    said.push(`The median of the models over ${wholeSpan(data)} is ${rangeText(median, median, units)}.`);
  const noisy = year.filter(isNoise).length;
  const noun =
    places === 1 ? "models" : models === 1 ? `${placeNoun(answers[0])}s shown` : "pairs of model and place";
  if (noisy > 0)
    said.push(
      `The yearly change is within the noise for ${noisy < year.length ? `${noisy} of the` : "all"} ${year.length} ${noun}.`,
    );
  return html`${said.join(" ")}`;
}

/** The three measures over the year: one answer's, with its interval, or the range of several. */
export function tiles(answers: readonly Answer[]): Html {
  const [{ data }] = answers;
  const over = listAll(
    [
      partsOf(answers).length > 1 ? "models" : "",
      placesOf(answers).length > 1 ? `${placeNoun(answers[0])}s` : "",
    ].filter(Boolean),
  );
  const items = [0, 1, 2].map((measure) => {
    const { name, detail, units } = measureIn(answers[0], measure);
    const changes = changesOf(answers, measure);
    if (changes.length === 0) return null;
    const [least, most] = endsOf(changes);
    const noisy = changes.filter(isNoise).length;
    const outer = { value: 0, lower: least.lower, upper: most.upper };
    const scale = scaleOf(least.lower ?? least.value, most.upper ?? most.value, units);
    const interval = intervalText(outer, scale);
    const lines = [
      over && `across ${over}`,
      interval
        ? `${interval} ${over ? `with ${intervalName(data)}s` : `(${intervalName(data)})`}`
        : "no interval",
      noisy > 0 &&
        (changes.length > 1 ? `${noisy} of ${changes.length} within the noise` : "within the noise"),
    ];
    return html`<div><dt>${capitalise(name)} <small>${detail}, ${data.seasonal ? `in ${wholeSpan(data)}` : "all year"}</small></dt>
<dd>${rangeText(least.value, most.value, units, scale)}${lines.map((line) => line && html` <small>${line}</small>`)}</dd></div>`;
  });
  return html`<dl class="tiles${data.kind === "zeros" && " plain"}">${items}</dl>`;
}

/** What the intervals cover, or how to get some. */
export function uncertaintyRemark(parts: readonly ReportData[]): Html {
  const bare = parts.find(({ confidence }) => !confidence);
  if (bare) {
    const which = parts.length > 1 ? `The fit of ${bare.variable}` : "This fit";
    const how = bare.runs === 1 ? "--method adaptive" : "--method adaptive, or with --bootstrap 50";
    return html`<p class="warning">${which} has no intervals, so it cannot tell a change from the ${seriesNoun(bare)}'s own variability, which is largest in the tails and over short periods. For intervals, fit again with ${how}.</p>`;
  }
  const models = new Set(parts.map(({ source }) => String(source.models))).size;
  const beyond =
    models > 1
      ? "The spread between the models is a further doubt, and they may all share an error."
      : parts[0].isModel &&
        "Another model or scenario would give another answer, and the intervals leave that out.";
  const isObserved = parts.some(({ locations }) => locations.some(({ observed }) => observed));
  return html`<p class="quiet">${isObserved && "These are the observed base years, each moved by a model's change. "}Intervals cover the noise of ${parts[0].isModel ? "a model's own" : "the"} weather${isObserved && ", and of so few observed years"}; a change is within the noise if its interval includes zero. ${beyond}</p>`;
}
