import type { FitFile, ProjectionFile } from "@tauline/archive";
import { openResult } from "@tauline/archive/internal/open-result";
import type { PartKey } from "@tauline/archive/internal/parts/part";
import type { ShardRecord } from "@tauline/archive/internal/results/shard-record";
import { countCells } from "@tauline/netcdf";
import { checkOut } from "../../climate/check-out.js";
import { finishFit, finishProjection } from "../../climate/finish.js";
import { commandLine } from "../../climate/provenance.js";
import { memoryShare } from "../../jobs/memory.js";
import { shardRange } from "../../jobs/shard.js";
import { UsageError } from "../../shell/errors.js";
import { checkShards, type ShardSummary } from "./check-shards.js";

/** Only these are kept of each file, since the headers of thousands of shards would add up. */
type Reader = Pick<FitFile, "read"> | Pick<ProjectionFile, "read" | "fitted">;

/** Joins the shards of a plain result, or of one part of a larger one. */
export async function runMerge(
  paths: readonly string[],
  flags: { out: string; memory?: number; part?: PartKey },
): Promise<void> {
  // Half of the memory reads, and half writes.
  const memory = memoryShare(flags) / 2;
  const summaries: ShardSummary[] = [];
  const readers: Reader[] = [];
  const closers: (() => void)[] = [];
  try {
    let model: FitFile | ProjectionFile | undefined;
    for (const path of paths) {
      const file = await openResult(path, memory, flags.part);
      closers.push(file.close);
      const { shard, options } = file.provenance;
      if (!shard)
        throw new UsageError(
          "not-a-shard",
          `${path} is not a shard: it was written without --shard. Leave it out.`,
        );
      const { index, count, key } = shard;
      summaries.push({ path, kind: "settings" in file ? "fit" : "projection", index, count, key, options });
      readers[index - 1] =
        "settings" in file ? { read: file.read } : { read: file.read, fitted: file.fitted };
      if (!model || index === 1) model = file;
    }
    checkShards(summaries);
    await join(model as FitFile | ProjectionFile, readers, paths, flags.out, memory);
  } finally {
    for (const close of closers) close();
  }
}

async function join(
  first: FitFile | ProjectionFile,
  readers: Reader[],
  paths: readonly string[],
  out: string,
  memory: number,
): Promise<void> {
  checkOut(out, paths, "settings" in first);
  const { layout, count } = first.provenance.shard as ShardRecord;
  const { shard: _, ...options } = first.provenance.options;
  const provenance = {
    ...first.provenance,
    history: [...first.provenance.history, commandLine()],
    options: { ...options, out },
    shard: null,
  };

  const ranges = readers.map((_, index) => shardRange({ index: index + 1, count }, countCells(layout)));
  const owners = new Int32Array(countCells(layout));
  for (const [owner, range] of ranges.entries()) owners.fill(owner, range.first, range.first + range.length);
  const reader = <File>(location: number): File => readers[owners[location]] as File;
  const offset = (location: number): number => location - ranges[owners[location]].first;

  if ("settings" in first) {
    return finishFit(out, { ...first, layout, provenance }, (location) =>
      reader<FitFile>(location).read(offset(location)),
    );
  }
  const { path: _path, locations: _locations, ...header } = first;
  return finishProjection(
    out,
    { ...header, layout, provenance },
    {
      fitted: (location) => reader<ProjectionFile>(location).fitted(offset(location)),
      read: (location) => reader<ProjectionFile>(location).read(offset(location)),
    },
    memory,
  );
}
