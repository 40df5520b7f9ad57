import type { ProjectedSeries } from "@tauline/archive/internal/projection/projection-format";
import { type Failure, LEFT_OUT } from "@tauline/archive/internal/results/failures";
import { namingFiles } from "../../climate/failures.js";
import { finishProjection } from "../../climate/finish.js";
import type { ProjectFlags } from "../../climate/options.js";
import { isShardDone } from "../../jobs/existing-shard.js";
import { memoryShare } from "../../jobs/memory.js";
import { runLocations } from "../../jobs/run-locations.js";
import { selectPart } from "../../jobs/shard.js";
import { changeStamp } from "../../jobs/work-key.js";
import { note } from "../../shell/notes.js";
import { planProject } from "./project-plan.js";
import type { ProjectJob } from "./project-worker.js";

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
