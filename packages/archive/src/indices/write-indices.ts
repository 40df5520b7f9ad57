import { locationAt } from "@tauline/netcdf";
import { ArchiveError } from "../errors.js";
import { listParts } from "../parts/list-parts.js";
import { groupName, groupsOf, type Part } from "../parts/part.js";
import { writeParts } from "../parts/write-parts.js";
import { DEFAULT_MEMORY } from "../results/blocks.js";
import { describeFailures } from "../results/failures.js";
import { outputFormat } from "../results/output.js";
import { programProvenance } from "../results/provenance.js";
import { asOption, listSome } from "../wording.js";
import { withIndexTable } from "./index-table.js";
import { writeIndicesCsv } from "./indices-csv.js";
import { writeIndicesNetcdf } from "./indices-netcdf.js";
import { type Inputs, openObservations, openProjected, resultKind } from "./open-sources.js";
import type { WriteIndicesOptions } from "./options.js";
import { planIndices } from "./plan-indices.js";

export interface WrittenIndices {
  /** What was assumed. The file holds these too. */
  notes: string[];
  /** Which values are missing, and why. */
  warnings: string[];
}

async function writeOne(
  path: string,
  inputs: Inputs,
  options: WriteIndicesOptions,
  said: WrittenIndices,
): Promise<void> {
  const { memory = DEFAULT_MEMORY, provenance = programProvenance, nameOption: name = asOption } = options;
  const { plan, notes } = planIndices(inputs, options);
  said.notes.push(...notes);
  await withIndexTable(
    plan,
    (done, total) => options.onProgress?.({ done, total }),
    (table) => {
      const { counts, failures, layout } = table;
      const failed = describeFailures(failures, (location) => locationAt(layout, location).label);
      const [inAll, inMonth] = options.maxMissing ?? [15, 3];
      const rule =
        `A year or season is missing if it lacks more than ${inAll} days, or more than ${inMonth} in one month; ${name("maxMissing")} changes this.` +
        (table.compare ? " A mean is missing if over half of its years are." : "") +
        (table.indices.some(({ usesBase }) => usesBase)
          ? " A percentile needs half of the days of the base years."
          : "");
      if (counts.missing.every((missing) => missing === counts.values))
        throw new ArchiveError(
          "no-values",
          `No index has a value. ${counts.values > 0 ? rule : failed.join(" ")}`,
        );
      const gaps = table.indices.flatMap(({ name }, index) =>
        counts.missing[index] > 0 ? `${counts.missing[index]} of ${name}` : [],
      );
      said.warnings.push(...failed.map((text) => `No indices at ${text}`));
      if (gaps.length > 0)
        said.warnings.push(
          `Of the ${counts.values} values of each index, some are missing: ${gaps.join(", ")}. ${rule}`,
        );
      const made = provenance(notes, inputs.projection?.provenance.history ?? []);
      return outputFormat(path) === "csv"
        ? writeIndicesCsv(path, table, made)
        : writeIndicesNetcdf(path, table, made, memory);
    },
  );
}

/** One model and scenario of a projection, whose variables that have a result are its `parts`. */
type Group = Part & { parts: Part[] };

async function listGroups(path: string, { select = {} }: WriteIndicesOptions): Promise<Group[]> {
  const groups = groupsOf(await listParts(path)).map((all): Group => {
    const parts = all.filter(({ failure }) => failure === null);
    const failure = parts.length > 0 ? null : all[0].failure;
    return { ...all[0], name: groupName(all[0]) || path, variable: "indices", failure, parts };
  });
  const chosen = groups.filter((group) =>
    (["model", "scenario"] as const).every((field) => select[field]?.includes(group[field] ?? "") ?? true),
  );
  if (chosen.length > 0) return chosen;
  throw new ArchiveError(
    "missing-part",
    `${path} has no such model or scenario. It has ${listSome(
      groups.map(({ name }) => name),
      20,
    )}.`,
  );
}

/** Writes the climate indices of a projection file, or of observations in any files that `readSeries` reads, as NetCDF or CSV. */
export async function writeIndices(
  path: string,
  files: string | readonly string[],
  options: WriteIndicesOptions,
): Promise<WrittenIndices> {
  const paths = [files].flat();
  outputFormat(path, { inputs: [...paths, ...(options.observations ?? [])] });
  const said: WrittenIndices = { notes: [], warnings: [] };
  const write = async (out: string, inputs: Inputs): Promise<void> =>
    writeOne(out, inputs, options, said).finally(inputs.close);

  const kind = await resultKind(paths[0]);
  if (kind === undefined) await write(path, await openObservations(paths, options));
  else if (kind === "projection" && paths.length === 1) {
    const groups = await listGroups(paths[0], options);
    const each = async ({ parts }: Group, out: string): Promise<void> =>
      write(out, await openProjected(paths[0], parts, options));
    for (const { name, failure } of await writeParts(path, groups, each, options))
      if (failure !== null) said.warnings.push(`${name} has no indices. ${failure}`);
  } else {
    const held =
      kind === "projection" ? "is a projection, which must be given alone" : `holds Tauline's ${kind}`;
    throw new ArchiveError(
      "wrong-file",
      `${paths[0]} ${held}. Indices are of one projection, or of daily observations.`,
    );
  }
  return { notes: [...new Set(said.notes)], warnings: [...new Set(said.warnings)] };
}
