import type { FitFile, ProjectedSet } from "@tauline/archive";
import { checkYears } from "@tauline/archive/internal/fit/fit-years";
import { withAdvice } from "@tauline/archive/internal/series/advice";
import { asOption, type NameOption } from "@tauline/archive/internal/wording";
import { formatYears, listYears } from "@tauline/archive/internal/years";
import { type PlaceSelection, selectCells } from "@tauline/netcdf";
import type { Years } from "@tauline/projection";
import { ReportError } from "./errors.js";
import { openShownProjection, type ShownProjection } from "./inputs/projection.js";
import { readValidation } from "./inputs/validation.js";
import { reportDocument } from "./page/document.js";
import { reportPicture } from "./page/picture.js";
import { defaultPeriods, makePlan, type Plan } from "./summary/plan.js";
import type { ReportProgress } from "./summary/progress.js";
import { summarise } from "./summary/summarise.js";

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
  /** `svg` gives one figure of the change, and needs a single location. Default: `html`. */
  format?: "html" | "svg";
  onProgress?: (progress: ReportProgress) => void;
  /** Is told what was assumed, left out or in doubt. The page says so too. */
  onMessage?: (message: { kind: "note" | "warning"; text: string }) => void;
  /** @internal */
  nameOption?: NameOption;
}

/** Shows a fit, and a projection from it, as the text of one HTML page that works offline. */
export async function renderReport(fit: FitFile, options: ReportOptions = {}): Promise<string> {
  const {
    title = null,
    credit = null,
    format = "html",
    onProgress,
    onMessage,
    nameOption: name = asOption,
  } = options;
  if (format !== "html" && format !== "svg")
    throw new ReportError("invalid-option", `format must be "html" or "svg", received ${format}.`, {
      option: "format",
    });
  const selection = await withAdvice(() => selectCells(fit.layout, options), name);
  if (format === "svg" && selection.cells.length > 1) {
    throw new ReportError(
      "several-locations",
      `An SVG figure can show one location, not ${selection.cells.length}. Choose one with ${name("locations")}, or with ${name("lat")} and ${name("lon")}.`,
    );
  }
  const validation = options.validation === undefined ? null : readValidation(options.validation, fit);
  const projection =
    options.projection === undefined ? null : await openShownProjection(options.projection, fit);
  try {
    const plan = planPeriods(fit, projection, options, name);
    const warnings = projection?.warnings ?? [];
    for (const text of warnings) onMessage?.({ kind: "warning", text });
    const data = summarise({
      fit,
      selection,
      plan,
      projection,
      validation,
      warnings,
      title,
      credit,
      onProgress,
    });
    for (const text of data.omissions) onMessage?.({ kind: "note", text });
    return format === "svg" ? reportPicture(data) : reportDocument(data);
  } finally {
    projection?.close();
  }
}

function planPeriods(
  fit: FitFile,
  projection: ShownProjection | null,
  options: ReportOptions,
  name: NameOption,
): Plan {
  const usual = projection ?? defaultPeriods(fit.settings.yearRange);
  const projectionName = typeof options.projection === "string" ? options.projection : "The projection";
  const [baseYears, years] = (["baseYears", "years"] as const).map((option) => {
    const given = options[option];
    const period = given ? listYears(option, given) : usual[option];
    checkYears(fit, given ? name(option) : projectionName, period);
    return period;
  });
  if (!projection && !(options.baseYears && options.years)) {
    const text = `Comparing ${formatYears(years)} with ${formatYears(baseYears)}. Choose others with ${name("years")} and ${name("baseYears")}.`;
    options.onMessage?.({ kind: "note", text });
  }
  return makePlan(fit.settings, baseYears, years);
}
