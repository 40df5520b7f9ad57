import { stationsAt } from "@tauline/archive/internal/results/layout";
import type { Shard, ShardRecord, WorkKey } from "@tauline/archive/internal/results/shard-record";
import { countCells, type Layout } from "@tauline/netcdf";

/** Shards are consecutive ranges of locations, so that each reads its own part of the input. */
export function shardRange({ index, count }: Shard, locations: number): { first: number; length: number } {
  const first = Math.floor(((index - 1) * locations) / count);
  return { first, length: Math.floor((index * locations) / count) - first };
}

export interface Part {
  /** Locations of the whole, in order. Empty when there are more shards than locations. */
  locations: number[];
  /** The layout of the output. */
  layout: Layout;
  record: ShardRecord | null;
}

/** The part of `layout` that this run does: all of it, or a shard, which is stored as a list of stations. */
export function selectPart(layout: Layout, shard: Shard | undefined, key: WorkKey): Part {
  const { first, length } = shardRange(shard ?? { index: 1, count: 1 }, countCells(layout));
  const locations = Array.from({ length }, (_, offset) => first + offset);
  if (!shard) return { locations, layout, record: null };
  // A NetCDF dimension cannot be empty, so a shard with no locations holds one that is left out.
  const own = length > 0 ? stationsAt(layout, locations) : stationsAt(layout, [first]);
  return { locations, layout: own, record: { ...shard, key, layout } };
}
