import { type FitHeader, isOptimal, type LocationFit } from "@tauline/archive/internal/fit/fit-format";
import { writeFit } from "@tauline/archive/internal/fit/write-fit";
import type {
  ProjectedSeries,
  ProjectionHeader,
  ProjectionSource,
} from "@tauline/archive/internal/projection/projection-format";
import { writeProjection } from "@tauline/archive/internal/projection/write-projection";
import type { Failure } from "@tauline/archive/internal/results/failures";
import { physicalRange } from "@tauline/archive/internal/series/variable-kind";
import { plural } from "@tauline/archive/internal/wording";
import { formatYears } from "@tauline/archive/internal/years";
import { countCells } from "@tauline/netcdf";
import { surveyResults, warnOfRange } from "./survey.js";
import { voiceOf } from "./voice.js";

/** Reports on the locations and writes the file, for `fit` and for `merge`. */
export async function finishFit(
  out: string,
  header: FitHeader,
  read: (location: number) => LocationFit | Failure,
): Promise<void> {
  const voice = voiceOf(header.provenance);
  const { succeeded, failures } = surveyResults<LocationFit>(header.layout, read, {
    voice,
    verb: "fitted",
    files: header.files,
    mayBeEmpty: header.provenance.shard !== null,
    isOptimal,
  });
  await writeFit(out, { ...header, read, failure: (location) => failures.get(location) ?? null });
  voice.wrote(
    out,
    `${header.variable} at ${plural(succeeded, "location")}, from ${plural(header.runs.length, "run")} over ${formatYears(header.years)}`,
  );
}

/** Reports on the locations and writes the file, for `project` and for `merge`. */
export async function finishProjection(
  out: string,
  header: ProjectionHeader,
  source: ProjectionSource,
  memory: number,
): Promise<void> {
  const voice = voiceOf(header.provenance);
  let missing = 0;
  let extrapolated = 0;
  let outside = 0;
  const [lower, upper] = header.change === "ratio" ? [-Infinity, Infinity] : physicalRange(header);
  const { succeeded, failures } = surveyResults<ProjectedSeries>(header.layout, source.read, {
    voice,
    verb: "projected",
    files: header.files,
    mayBeEmpty: header.provenance.shard !== null,
    isOptimal: (series) => series.optimal,
    visit(series): void {
      for (const [step, value] of series.values.entries()) {
        if (value < lower || value > upper) outside++;
        if (Number.isNaN(value)) missing++;
        else if (series.extrapolated[step] === 1) extrapolated++;
      }
    },
  });
  const share = (count: number): string =>
    `${plural(count, "value")} (${Number(((100 * count) / (succeeded * header.dates.length)).toPrecision(2))}%)`;
  if (missing > 0) voice.note(`Missing, because the source day has no observation: ${share(missing)}.`);
  if (extrapolated > 0)
    voice.note(`Beyond the outermost quantile, and flagged as extrapolated: ${share(extrapolated)}.`);
  warnOfRange(header, outside, voice);

  const failure = (location: number): Failure | null => failures.get(location) ?? null;
  await writeProjection(
    out,
    { ...header, ...source, failure, locations: countCells(header.layout) },
    { memory },
  );
  const units = header.units ? ` in ${header.units}` : "";
  voice.wrote(
    out,
    `${header.variable}${units} at ${plural(succeeded, "location")} for ${formatYears(header.years)}`,
  );
}
