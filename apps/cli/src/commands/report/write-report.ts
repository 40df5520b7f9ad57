import { extname } from "node:path";
import { checkOutput, writeFileAtomically } from "@tauline/archive/internal/disk/atomic-file";
import { plural } from "@tauline/archive/internal/wording";
import { type ReportOptions, renderReport } from "@tauline/report";
import { asFlags } from "../../climate/flag-names.js";
import { UsageError } from "../../shell/errors.js";
import { note, say, warn } from "../../shell/notes.js";
import { type Progress, startProgress } from "../../shell/progress.js";

export interface ReportRequest {
  /** Paths. */
  fit: string;
  out: string;
  projection?: string;
  validation?: string;
  title?: string;
  credit?: string;
  index?: string[];
  width?: number;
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
  const { out, baseYears, years } = request;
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

  let progress: Progress | undefined;
  let shown = 0;
  const options: ReportOptions = {
    ...request,
    locations: request.location,
    indices: request.index,
    baseYears: baseYears && { list: baseYears },
    years: years && { list: years },
    format: extension === ".svg" ? "svg" : "html",
    nameOption: (option, value) => asFlags()(option === "indices" ? "index" : option, value),
    onMessage: ({ kind, text }) => (kind === "note" ? note : warn)(text),
    onProgress({ stage, done, total }): void {
      if (done === 1)
        progress =
          stage === "map"
            ? startProgress("Mapping", total)
            : startProgress("Summarising", total, { unit: "location" });
      progress?.reach(done);
      if (done === total) progress?.stop();
      if (stage === "locations") shown = total;
    },
  };
  const page = await renderReport(request.fit, options).finally(() => progress?.stop());
  if (out === "-") return void process.stdout.write(page);
  await writeFileAtomically(out, page);
  const megabytes = Math.max(0.1, Buffer.byteLength(page) / 1e6).toFixed(1);
  say(`Wrote ${out}: ${plural(shown, "location")}, ${megabytes} MB. Open it in a browser.`);
}
