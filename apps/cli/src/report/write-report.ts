import { extname } from "node:path";
import { selectCells } from "@tauline/netcdf";
import { checkYears } from "../climate/evaluation.js";
import { type FitFile, withFit } from "../climate/files/read-fit.js";
import { withInputFlags } from "../inputs/load-dataset.js";
import { checkOutput, writeFileAtomically } from "../shell/atomic-file.js";
import { UsageError } from "../shell/errors.js";
import { note, plural, say, warn } from "../shell/notes.js";
import { formatYears } from "../shell/parsers.js";
import { openShownProjection, type ShownProjection } from "./inputs/projection.js";
import { readValidation } from "./inputs/validation.js";
import { reportDocument } from "./page/document.js";
import { reportPicture } from "./page/picture.js";
import { defaultPeriods, makePlan, type Plan } from "./summary/plan.js";
import { summarise } from "./summary/summarise.js";

export interface ReportRequest {
  /** Paths. */
  fit: string;
  out: string;
  projection?: string;
  validation?: string;
  title?: string;
  credit?: string;
  /** The periods to compare. Default: the projection's, or else the start and the end of the fit. */
  baseYears?: number[];
  years?: number[];
  /** The locations of the fit to show. Default: all. */
  location?: string[];
  lat?: number[];
  lon?: number[];
}

/** `tauline report`. */
export async function writeReport(request: ReportRequest): Promise<void> {
  const { out, location: locations, lat, lon, title = null, credit = null } = request;
  const extension = extname(out).toLowerCase();
  if ([".nc", ".nc4", ".csv", ".json", ".pdf", ".png"].includes(extension)) {
    throw new UsageError(
      "bad-path",
      `Cannot write ${out}: a report is an HTML page. End its name in .html, or in .svg for one figure.`,
    );
  }
  checkOutput(
    out,
    [request.fit, request.projection, request.validation].filter((path) => path !== undefined),
  );

  const data = await withFit(request.fit, async (fit) => {
    const selection = await withInputFlags(async () => selectCells(fit.layout, { locations, lat, lon }));
    if (extension === ".svg" && selection.cells.length > 1) {
      throw new UsageError(
        "several-locations",
        `${out} can show one location, not ${selection.cells.length}. Choose one with --location, or with --lat and --lon.`,
      );
    }
    const validation = request.validation === undefined ? null : readValidation(request.validation, fit);
    const projection =
      request.projection === undefined ? null : await openShownProjection(request.projection, fit);
    try {
      const plan = planPeriods(fit, projection, request);
      const warnings = projection?.warnings ?? [];
      for (const warning of warnings) warn(warning);
      return summarise({
        fit,
        selection,
        plan,
        projection,
        validation,
        warnings,
        title,
        credit,
      });
    } finally {
      projection?.close();
    }
  });

  for (const omission of data.omissions) note(omission);
  const page = extension === ".svg" ? reportPicture(data) : reportDocument(data);
  if (out === "-") return void process.stdout.write(page);
  await writeFileAtomically(out, page);
  const megabytes = Math.max(0.1, Buffer.byteLength(page) / 1e6).toFixed(1);
  say(`Wrote ${out}: ${plural(data.locations.length, "location")}, ${megabytes} MB. Open it in a browser.`);
}

function planPeriods(fit: FitFile, projection: ShownProjection | null, request: ReportRequest): Plan {
  const usual = projection ?? defaultPeriods(fit.settings.yearRange);
  const { baseYears = usual.baseYears, years = usual.years } = request;
  checkYears(fit, request.baseYears ? "--base-years" : `${request.projection}`, baseYears);
  checkYears(fit, request.years ? "--years" : `${request.projection}`, years);
  if (!projection && !(request.baseYears && request.years)) {
    note(
      `Comparing ${formatYears(years)} with ${formatYears(baseYears)}. Choose others with --years and --base-years.`,
    );
  }
  return makePlan(fit.settings, baseYears, years);
}
