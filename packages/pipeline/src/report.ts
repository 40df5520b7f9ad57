import { existsSync } from "node:fs";
import { extname } from "node:path";
import {
  checkOutput,
  findResult,
  lines,
  locateInput,
  plural,
  sidecarPath,
  withResultFile,
  writeText,
} from "@tauline/archive/internal";
import { type Caller, type Checked, call } from "./call.js";
import { asFlags, PipelineError } from "./errors.js";
import { checkFutures } from "./inputs/futures.js";
import type { ReportOptions } from "./options.js";

/** A fit or a projection, and the inputs that it names, which a report reads again. */
async function withItsInputs(path: string): Promise<string[]> {
  if (!(await findResult(path))) return [path];
  const named = await withResultFile(path, ({ parts, open }) =>
    parts
      .filter(({ failure }) => failure === null)
      .flatMap((part) => {
        const stored = open(part);
        const { stations = [] } = stored.provenance.options;
        const files =
          "file" in stored ? lines(stored.file.attributes.input_files) : (stored.sidecar.files ?? []);
        return [files, stations as string]
          .flat()
          .map((file) => locateInput({ path, provenance: stored.provenance }, file));
      }),
  );
  return [path, sidecarPath(path), ...named];
}

export async function runReport(
  request: Checked<ReportOptions> & { fit: string },
  caller: Caller,
): Promise<{ out: string }> {
  const { out, baseYears, years } = request;
  checkFutures(request, { required: false });
  const extension = extname(out).toLowerCase();
  if ([".nc", ".nc4", ".csv", ".json", ".pdf", ".png"].includes(extension)) {
    throw new PipelineError(
      "bad-path",
      `Cannot write ${out}: a report is an HTML page. End its name in .html, or in .svg for one figure.`,
    );
  }
  const inputs: (string | string[])[] = [request.validation ?? [], request.globalTemperature ?? []];
  for (const path of existsSync(out) ? [request.fit, request.projection ?? []].flat() : [])
    inputs.push(await withItsInputs(path));
  checkOutput(out, inputs.flat());

  const { renderReport } = await import("@tauline/report");
  let shown = 0;
  const page = await renderReport(request.fit, {
    ...request,
    locations: request.location,
    indices: request.index,
    warming: request.warming?.[0],
    baseYears: baseYears && { list: baseYears },
    years: years && { list: years },
    format: extension === ".svg" ? "svg" : "html",
    nameOption: asFlags(),
    onMessage: ({ kind, text }) => (kind === "note" ? caller.note(text) : caller.warn(text)),
    onProgress({ stage, done, total }): void {
      const [doing, unit] = stage === "map" ? ["Mapping", "cell"] : ["Summarising", "location"];
      caller.progress({ stage: doing, unit, done, total });
      if (stage === "locations") shown = total;
    },
  });
  await writeText(out, [page]);
  const megabytes = Math.max(0.1, Buffer.byteLength(page) / 1e6).toFixed(1);
  if (out !== "-")
    caller.done(`Wrote ${out}: ${plural(shown, "location")}, ${megabytes} MB. Open it in a browser.`);
  return { out };
}

/** Shows a fit and its projection as one HTML file that works offline, as `tauline report` does. */
export function report(fit: string, options: ReportOptions): Promise<{ out: string }> {
  return call("report", { fit, ...options }, ["fit", "out"], runReport);
}
