import type { FitFile, Part, ProjectedSet } from "@tauline/archive";
import {
  asOption,
  checkLabelled,
  checkYears,
  formatYears,
  type GlobalTemperatures,
  globalSeriesOf,
  isInputError,
  listYears,
  type NameOption,
  type ResultFile,
  readFit,
  readGlobalTemperatures,
  warmingFutures,
  withAdvice,
  withResultFile,
} from "@tauline/archive/internal";
import { type PlaceSelection, selectCells } from "@tauline/netcdf";
import type { AnnualSeries, Years } from "@tauline/projection";
import { ReportError } from "./errors.js";
import { openShownProjection, type ShownProjection } from "./inputs/projection.js";
import { readValidation } from "./inputs/validation.js";
import { reportDocument } from "./page/document.js";
import { reportPicture } from "./page/picture.js";
import { chooseDisplay } from "./summary/display.js";
import { suitableIndices } from "./summary/index-summary.js";
import { clip, LONGEST_ITEM } from "./summary/limits.js";
import { plainName } from "./summary/notes.js";
import { defaultPeriods, makePlan, type Plan } from "./summary/plan.js";
import type { ReportProgress } from "./summary/progress.js";
import { summarise } from "./summary/summarise.js";
import { VERSION } from "./version.js";
import type { ReportData } from "./view/report-data.js";

export interface ReportOptions extends PlaceSelection {
  /** A projection from this fit: the result of `projectSeries` or `openProjection`, or a file's path. Default: none. */
  projection?: ProjectedSet | string;
  /** The path of the JSON file that `tauline validate` wrote. Default: none. */
  validation?: string;
  /** A name for the report, shown at its top. Default: none. */
  title?: string;
  /** Who made the data, shown at its foot. Default: none. */
  credit?: string;
  /** The years to start from. Default: the projection's, or else the fit's first 30. */
  baseYears?: Years;
  /** The future years. Default: the projection's, or else the fit's last 30. */
  years?: Years;
  /** A level of global warming in °C, in place of `years`. Default: the projection's, if it has one. */
  warming?: number;
  /** The path of each model's global mean temperature, which `warming` needs, and which return levels then follow. */
  globalTemperature?: string;
  /** `svg` gives one figure of the change, and needs a single location. Default: `html`. */
  format?: "html" | "svg";
  /** The width of an SVG figure in pixels. About 380 can be read on a phone. Default: 860. */
  width?: number;
  /** The indices to show, as for `writeIndices`. Each is shown for the variables that it suits. Default: the usual ones. */
  indices?: readonly string[];
  onProgress?: (progress: ReportProgress) => void;
  /** Is told what was assumed or left out. The page says so too. */
  onMessage?: (message: { kind: "note" | "warning"; text: string }) => void;
  /** @internal */
  nameOption?: NameOption;
}

type Request = ReportOptions & { temperatures?: GlobalTemperatures };

/** One part's summary, and why each index that was asked for does not suit it. */
interface Shown {
  data: ReportData;
  refusals: Map<string, Error>;
}

async function showPart(fit: FitFile, part: Partial<Part>, parts: number, options: Request): Promise<Shown> {
  const { onProgress, onMessage, nameOption: name = asOption } = options;
  const selection = await withAdvice(() => selectCells(fit.layout, options), name);
  if (options.format === "svg" && selection.cells.length > 1) {
    throw new ReportError(
      "several-locations",
      `An SVG figure can show one location, not ${selection.cells.length}. Choose one with ${name("locations")}, or with ${name("lat")} and ${name("lon")}.`,
    );
  }
  const validation = options.validation === undefined ? null : readValidation(options.validation, fit, part);
  const projection =
    options.projection === undefined ? null : await openShownProjection(options.projection, fit, part);
  try {
    const plan = planPeriods(fit, part, projection, options);
    const suited = projection?.whole && suitableIndices(projection.whole, options.indices, name);
    projection?.whole?.indices.push(...(suited?.indices ?? []));
    const data = await summarise({ fit, part, parts, selection, plan, projection, validation, onProgress });
    for (const text of projection?.warnings ?? []) onMessage?.({ kind: "warning", text });
    for (const text of data.omissions) onMessage?.({ kind: "note", text });
    return { data, refusals: suited?.refusals ?? new Map() };
  } finally {
    projection?.close();
  }
}

/** One part that cannot be shown does not stop the others. */
async function showFile(
  { path, parts, open }: ResultFile,
  options: Request,
  failures: string[],
): Promise<Shown[]> {
  if (options.format === "svg" && parts.length > 1)
    throw new ReportError(
      "several-parts",
      `An SVG figure can show one model and variable, but ${path} has ${parts.length}.`,
    );
  if (options.warming !== undefined && options.temperatures) checkLabelled(options.temperatures, parts);
  const shown: Shown[] = [];
  let refusal: Error | undefined;
  for (const part of parts) {
    if (part.failure !== null) {
      failures.push(`${plainName(part)} has no fit. ${part.failure}`);
      continue;
    }
    const fit = readFit(open(part));
    try {
      shown.push(await showPart(fit, part, parts.length, options));
    } catch (error) {
      if (parts.length === 1 || !isInputError(error)) throw error;
      refusal ??= error;
      failures.push(
        `${plainName(part)} is left out. ${error.code === "failed-part" ? error.message.replace(/^.* has no result for .*?\. /, "") : error.message}`,
      );
    }
  }
  if (shown.length === 0) throw refusal;
  return shown;
}

/**
 * Shows a fit, and a projection from it, as the text of one HTML page that works offline. Given the path of a fit with
 * several models, scenarios or variables, it shows them all.
 */
export async function renderReport(fit: FitFile | string, given: ReportOptions = {}): Promise<string> {
  const { title, credit, format = "html", indices, nameOption: name = asOption } = given;
  if (format !== "html" && format !== "svg")
    throw new ReportError("invalid-option", `format must be "html" or "svg", received ${format}.`, {
      option: "format",
    });
  if (indices && !given.projection)
    throw new ReportError("invalid-option", `${name("indices")} needs ${name("projection")}.`, {
      option: "indices",
    });
  const said = new Set<string>();
  const onMessage: ReportOptions["onMessage"] = (message) => {
    if (!said.has(message.text)) given.onMessage?.(message);
    said.add(message.text);
  };
  if (given.warming !== undefined && (given.years || !given.globalTemperature))
    throw new ReportError(
      "invalid-option",
      `${name("warming")} takes the place of ${name("years")}, and needs ${name("globalTemperature")}.`,
      { option: "warming" },
    );
  const temperatures =
    given.globalTemperature === undefined
      ? undefined
      : await readGlobalTemperatures(given.globalTemperature, name);
  const options = { ...given, onMessage, temperatures };
  const failures: string[] = [];
  const shown =
    typeof fit === "string"
      ? await withResultFile(fit, (file) => showFile(file, options, failures))
      : [await showPart(fit, {}, 1, options)];
  for (const index of indices ?? []) {
    const refused = shown.filter(({ data }) => data.projection).map(({ refusals }) => refusals.get(index));
    if (refused.length > 0 && refused.every(Boolean)) throw refused[0];
  }
  for (const text of failures) onMessage({ kind: "warning", text });
  const page = {
    title: title ? clip(title) : null,
    credit: credit ? clip(credit, LONGEST_ITEM) : null,
    parts: shown.map(({ data }) => data),
    failures: failures.map((text) => clip(text, LONGEST_ITEM)),
    version: VERSION,
  };
  return format === "svg" ? reportPicture(page, given.width) : reportDocument(page);
}

/** The model's global temperature, if it was given one. Only a level of warming cannot do without. */
function globalTemperatureOf(
  fit: FitFile,
  part: Partial<Part>,
  { temperatures, warming, nameOption = asOption }: Request,
): AnnualSeries | undefined {
  try {
    return temperatures && globalSeriesOf(temperatures, { part, runs: fit.identities }, nameOption);
  } catch (error) {
    if (warming !== undefined || !isInputError(error)) throw error;
    return undefined;
  }
}

function planPeriods(
  fit: FitFile,
  part: Partial<Part>,
  projection: ShownProjection | null,
  options: Request,
): Plan {
  const { nameOption: name = asOption, warming } = options;
  const { yearRange } = fit.settings;
  const globalTemperature = globalTemperatureOf(fit, part, options);
  const reached =
    warming === undefined
      ? null
      : warmingFutures(globalTemperature as AnnualSeries, [warming], yearRange).futures[0].years;
  const asked = { baseYears: options.baseYears, years: reached ? { list: reached } : options.years };
  const usual = projection ?? defaultPeriods(yearRange);
  const projectionName = typeof options.projection === "string" ? options.projection : "The projection";
  const [baseYears, years] = (["baseYears", "years"] as const).map((option) => {
    const given = asked[option];
    const period = given ? listYears(option, given) : usual[option];
    checkYears(fit, given ? name(option) : projectionName, period);
    return period;
  });
  if (!projection && !(asked.baseYears && asked.years)) {
    const text = `Comparing ${formatYears(years)} with ${formatYears(baseYears)}. Choose others with ${name("years")} and ${name("baseYears")}.`;
    options.onMessage?.({ kind: "note", text });
  }
  const plan = makePlan(fit.settings, baseYears, years, chooseDisplay(fit, projection?.units ?? null));
  return { ...plan, globalTemperature, warming: asked.years ? warming : projection?.whole?.set.warming };
}
