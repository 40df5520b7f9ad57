import { biasWarnings } from "@tauline/archive/internal/bias/find-bias";
import { withFit } from "@tauline/archive/internal/fit/read-fit";
import type {
  ProjectedSeries,
  ProjectionSource,
} from "@tauline/archive/internal/projection/projection-format";
import { type Failure, LEFT_OUT } from "@tauline/archive/internal/results/failures";
import { namingFiles } from "../../climate/failures.js";
import { finishProjection } from "../../climate/finish.js";
import type { ProjectFlags } from "../../climate/options.js";
import { orderingTemperatures, printNotes, runParts } from "../../climate/parts.js";
import { voiceOf } from "../../climate/voice.js";
import { memoryShare } from "../../jobs/memory.js";
import { runLocations } from "../../jobs/run-locations.js";
import { selectPart } from "../../jobs/shard.js";
import { changeStamp } from "../../jobs/work-key.js";
import { type ProjectPlan, planProjections } from "./project-plan.js";
import type { ProjectJob } from "./project-worker.js";

function projectPart(plan: ProjectPlan, out: string, flags: ProjectFlags): Promise<void> {
  const { dataset, options, limits, header, cells, matches, key, inputs, fit, part } = plan;
  const { locations, layout, record } = selectPart(header.layout, flags.shard, key);
  const own = locations.map((location) => cells[location]);
  const fitted = Int32Array.from({ length: dataset.cells }, (_, cell) => matches.get(cell)?.index ?? -1);
  const job: ProjectJob = { fit, part, options, limits, fitted };
  const voice = voiceOf(header.provenance);
  const finish = async (read: (cell: number) => ProjectedSeries | Failure): Promise<void> => {
    const source: ProjectionSource = {
      fitted: (location) => matches.get(own[location]) ?? null,
      read: (location) => (matches.has(own[location]) ? read(own[location]) : LEFT_OUT),
    };
    const checked = { ...header, ...source, layout, locations: own.length };
    for (const text of await withFit(fit, async (file) => biasWarnings(file, checked), part))
      voice.warn(text);
    const provenance = { ...header.provenance, shard: record };
    await finishProjection(out, { ...header, layout, provenance }, source, memoryShare(flags));
  };
  return namingFiles(dataset.files, () =>
    runLocations(
      {
        label: voice.doing("Projecting"),
        out,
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

/** `tauline project`. */
export async function runProject(fitPath: string, flags: ProjectFlags): Promise<void> {
  const parts = await planProjections(fitPath, flags);
  printNotes(parts);
  // A place may lie in different shards for different variables, so shards are put in order when they are merged.
  const ordering = flags.shard ? {} : orderingTemperatures(memoryShare(flags));
  await runParts(parts, flags, (plan, out) => projectPart(plan, out, flags), ordering);
}
