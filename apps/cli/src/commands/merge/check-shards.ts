import type { Shard, WorkKey } from "@tauline/archive/internal/results/shard-record";
import { formatYears as formatRanges } from "@tauline/archive/internal/years";
import { flagName } from "../../climate/flag-names.js";
import { UsageError } from "../../shell/errors.js";

/** What it takes to tell whether files are parts of one whole. */
export interface ShardSummary extends Shard {
  path: string;
  kind: "fit" | "projection";
  key: WorkKey;
  options: Record<string, unknown>;
}

const NO_EFFECT = /^(model|fit|obs|out|shard|jobs|memory|scratch|config)$/;
const MOST_FAULTS = 20;

function mismatch(shard: ShardSummary, first: ShardSummary): string | null {
  if (shard.kind !== first.kind) return `is a ${shard.kind}, not a ${first.kind}`;
  if (shard.count !== first.count) return `is one of ${shard.count} shards, not of ${first.count}`;
  if (shard.key.version !== first.key.version)
    return `was made by Tauline ${shard.key.version}, not ${first.key.version}`;
  if (shard.key.inputs === first.key.inputs && shard.key.options === first.key.options) return null;
  const flags = Object.keys({ ...shard.options, ...first.options }).filter(
    (name) =>
      !NO_EFFECT.test(name) && JSON.stringify(shard.options[name]) !== JSON.stringify(first.options[name]),
  );
  if (flags.length > 0) return `was made with different options (${flags.map(flagName).join(", ")})`;
  return "was made from different input files, or from files that changed in between";
}

/** Refuses anything but each shard of one whole, once. Every fault is named in the one error. */
export function checkShards(shards: readonly ShardSummary[]): void {
  const [first] = shards;
  const faults: string[] = [];
  const paths = new Map<number, string>();
  for (const shard of shards) {
    const { path, index, count } = shard;
    const fault = mismatch(shard, first);
    if (fault) faults.push(`${path} does not match ${first.path}: it ${fault}.`);
    else if (paths.has(index))
      faults.push(`${paths.get(index)} and ${path} are both shard ${index}/${count}.`);
    else paths.set(index, path);
  }
  const given = new Set(shards.map((shard) => shard.index));
  const missing = Array.from({ length: first.count }, (_, index) => index + 1).filter(
    (index) => !given.has(index),
  );
  if (missing.length === 1) faults.unshift(`Shard ${missing[0]}/${first.count} is missing.`);
  if (missing.length > 1) faults.unshift(`Shards ${formatRanges(missing)} of ${first.count} are missing.`);
  if (faults.length === 0) return;

  const more = faults.length > MOST_FAULTS ? [`There are ${faults.length - MOST_FAULTS} more faults.`] : [];
  const fix = "Give each shard once, all made by the same command.";
  throw new UsageError("bad-shards", [...faults.slice(0, MOST_FAULTS), ...more, fix].join("\n"), { missing });
}
