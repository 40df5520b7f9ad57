import { writeFit } from "@tauline/archive";
import { type FitHeader, isOptimal, type LocationFit } from "@tauline/archive/internal/fit/fit-format";
import { writeProjectionCsv } from "@tauline/archive/internal/projection/projection-csv";
import type {
  ProjectedSeries,
  ProjectionHeader,
  ProjectionSource,
} from "@tauline/archive/internal/projection/projection-format";
import { writeProjectionNetcdf } from "@tauline/archive/internal/projection/projection-netcdf";
import type { Failure } from "@tauline/archive/internal/results/failures";
import { outputFormat } from "@tauline/archive/internal/results/output";
import { plural } from "@tauline/archive/internal/wording";
import { formatYears } from "@tauline/archive/internal/years";
import { note, say } from "../shell/notes.js";
import { surveyResults } from "./survey.js";

/** Reports on the locations and writes the file, for `fit` and for `merge`. */
export async function finishFit(
  out: string,
  header: FitHeader,
  read: (location: number) => LocationFit | Failure,
): Promise<void> {
  const { succeeded, failures } = surveyResults<LocationFit>(header.layout, read, {
    verb: "fitted",
    files: header.files,
    mayBeEmpty: header.provenance.shard !== null,
    isOptimal,
  });
  await writeFit(out, header, failures, read);
  say(
    `Wrote ${out}: ${header.variable} at ${plural(succeeded, "location")}, from ${plural(header.runs.length, "run")} over ${formatYears(header.years)}.`,
  );
}

/** Reports on the locations and writes the file, for `project` and for `merge`. */
export async function finishProjection(
  out: string,
  header: ProjectionHeader,
  source: ProjectionSource,
  memory: number,
): Promise<void> {
  let missing = 0;
  let extrapolated = 0;
  const { succeeded, failures } = surveyResults<ProjectedSeries>(header.layout, source.read, {
    verb: "projected",
    files: header.files,
    mayBeEmpty: header.provenance.shard !== null,
    isOptimal: (series) => series.optimal,
    visit(series): void {
      for (const flag of series.extrapolated) {
        if (Number.isNaN(flag)) missing++;
        else extrapolated += flag;
      }
    },
  });
  const share = (count: number): string =>
    `${plural(count, "value")} (${Number(((100 * count) / (succeeded * header.dates.length)).toPrecision(2))}%)`;
  if (missing > 0) note(`Missing, because the source day has no observation: ${share(missing)}.`);
  if (extrapolated > 0)
    note(`Beyond the outermost quantile, and flagged as extrapolated: ${share(extrapolated)}.`);

  if (outputFormat(out, []) === "csv") await writeProjectionCsv(out, header, source);
  else await writeProjectionNetcdf(out, header, source, failures, memory);
  const units = header.units ? ` in ${header.units}` : "";
  if (out !== "-")
    say(
      `Wrote ${out}: ${header.variable}${units} at ${plural(succeeded, "location")} for ${formatYears(header.years)}.`,
    );
}
