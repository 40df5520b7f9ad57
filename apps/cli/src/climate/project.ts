import { note, plural, say } from "../shell/notes.js";
import { formatYears } from "../shell/parsers.js";
import { isShardDone } from "./cluster/existing-shard.js";
import { selectPart } from "./cluster/shard.js";
import { type Failure, LEFT_OUT, namingFiles } from "./failures.js";
import { outputFormat } from "./files/output.js";
import { writeProjectionCsv } from "./files/projection-csv.js";
import type { ProjectedSeries, ProjectionHeader, ProjectionSource } from "./files/projection-format.js";
import { writeProjectionNetcdf } from "./files/projection-netcdf.js";
import type { ProjectFlags } from "./options.js";
import { planProject } from "./project-plan.js";
import type { ProjectJob } from "./project-worker.js";
import { surveyResults } from "./survey.js";
import { memoryShare } from "./work/memory.js";
import { runLocations } from "./work/run-locations.js";
import { changeStamp } from "./work/work-key.js";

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

/** `tauline project`. */
export async function runProject(fitPath: string, flags: ProjectFlags): Promise<void> {
  const { dataset, options, header, cells, matches, key } = await planProject(fitPath, flags);
  for (const line of header.provenance.notes) note(line);
  const inputs = [fitPath, ...dataset.files];
  const { locations, layout, record } = selectPart(header.layout, flags.shard, key);
  if (record && (await isShardDone(flags.out, record, inputs))) return;

  const own = locations.map((location) => cells[location]);
  const fitted = Int32Array.from({ length: dataset.cells }, (_, cell) => matches.get(cell)?.index ?? -1);
  const job: ProjectJob = { fit: fitPath, options, fitted };
  const finish = (read: (cell: number) => ProjectedSeries | Failure): Promise<void> =>
    finishProjection(
      flags.out,
      { ...header, layout, provenance: { ...header.provenance, shard: record } },
      {
        fitted: (location) => matches.get(own[location]) ?? null,
        read: (location) => (matches.has(own[location]) ? read(own[location]) : LEFT_OUT),
      },
      memoryShare(flags),
    );
  await namingFiles(dataset.files, () =>
    runLocations(
      {
        label: "Projecting",
        out: flags.out,
        identity: [key, flags.shard, changeStamp(inputs)],
        dataset,
        cells: own.filter((cell) => matches.has(cell)),
        module: new URL("./project-worker.js", import.meta.url),
        job,
        finish,
      },
      flags,
    ),
  );
}
