import { type PlaceSelection, selectCells } from "@tauline/netcdf";
import { isAdaptive } from "@tauline/projection";
import { writeText } from "../disk/csv-output.js";
import { hasIntervals } from "../fit/fit-format.js";
import type { FitFile } from "../fit/read-fit.js";
import { DEFAULT_MEMORY, type MemoryOptions } from "../results/blocks.js";
import { isFailure } from "../results/failures.js";
import { type CompressOptions, outputFormat } from "../results/output.js";
import { type Provenance, programProvenance } from "../results/provenance.js";
import { physicalRange } from "../series/variable-kind.js";
import { type Evaluation, withEnds } from "./surface-table.js";
import { csvPieces } from "./surfaces-csv.js";
import { writeAsNetcdf } from "./surfaces-netcdf.js";

export interface SurfaceOptions extends PlaceSelection, MemoryOptions, CompressOptions {
  /** The coverage of the intervals, which are written if the fit is adaptive or has bootstrap replicates. Default: 0.9. */
  confidence?: number;
  /** Called as locations are finished. */
  onProgress?: (progress: { done: number; total: number }) => void;
  /** @internal */
  provenance?: Provenance;
}

export interface WrittenSurfaces {
  /** The number of days or months on which fitted levels crossed, and were sorted. */
  crossings: number;
  /** The number of quantiles outside the physical range of the variable, which quantproj's method does not know of. */
  outside: number;
}

export async function writeSurfaces(
  path: string,
  fit: FitFile,
  evaluation: Evaluation,
  options: SurfaceOptions,
): Promise<WrittenSurfaces> {
  const { confidence = 0.9, memory = DEFAULT_MEMORY, compress, onProgress } = options;
  const { provenance = programProvenance(fit.provenance.notes, fit.provenance.history) } = options;
  const format = outputFormat(path, { inputs: [fit.path], compress });
  const { cells, layout } = selectCells(fit.layout, options);

  const range = evaluation.kind === "quantiles" && !isAdaptive(fit.settings) ? physicalRange(fit) : null;
  let outside = 0;
  let crossings = 0;
  let periodsDone = 0;
  const read = (location: number, first: number, count: number): Float64Array[] | null => {
    const model = fit.read(cells[location]);
    const result = isFailure(model) ? null : evaluation.evaluate(model, first, count, confidence);
    crossings += result?.crossings ?? 0;
    periodsDone += count;
    onProgress?.({ done: Math.floor(periodsDone / evaluation.periods), total: cells.length });
    const matrices = result?.estimates.flatMap((estimate) => {
      if (!estimate) return [];
      const { values, interval } = estimate;
      return interval ? [values.data, interval.lower.data, interval.upper.data] : [values.data];
    });
    if (range) for (const value of matrices?.[0] ?? []) outside += +(value < range[0] || value > range[1]);
    return matrices ?? null;
  };
  const outputs = evaluation.measures.flatMap((measure) =>
    hasIntervals(fit) ? withEnds(measure, fit, confidence) : [measure],
  );
  const table = { fit, evaluation, layout, locations: cells.length, provenance, outputs, read };
  await (format === "csv"
    ? writeText(path, csvPieces(path, table, memory))
    : writeAsNetcdf(path, table, memory, compress));
  return { crossings, outside };
}
