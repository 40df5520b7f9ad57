import { extname } from "node:path";
import type { FitFile } from "@tauline/archive";
import { checkOutput, writeFileAtomically } from "@tauline/archive/internal/disk/atomic-file";
import { checkYears } from "@tauline/archive/internal/fit/fit-years";
import { withFit } from "@tauline/archive/internal/fit/read-fit";
import { withInputFlags } from "@tauline/archive/internal/series/load-dataset";
import { plural } from "@tauline/archive/internal/wording";
import { formatYears } from "@tauline/archive/internal/years";
import { selectCells } from "@tauline/netcdf";
import { openShownProjection, type ShownProjection } from "@tauline/report/internal/inputs/projection";
import { readValidation } from "@tauline/report/internal/inputs/validation";
import { reportDocument } from "@tauline/report/internal/page/document";
import { reportPicture } from "@tauline/report/internal/page/picture";
import { defaultPeriods, makePlan, type Plan } from "@tauline/report/internal/summary/plan";
import { summarise } from "@tauline/report/internal/summary/summarise";
import { UsageError } from "../../shell/errors.js";
import { note, say, warn } from "../../shell/notes.js";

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
