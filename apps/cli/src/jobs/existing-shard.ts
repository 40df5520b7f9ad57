import { existsSync, statSync } from "node:fs";
import { isInputError } from "@tauline/archive/internal/errors";
import type { ShardRecord } from "@tauline/archive/internal/results/shard-record";
import { UsageError } from "../shell/errors.js";
import { note } from "../shell/notes.js";
import { changeStamp, digest } from "./work-key.js";

async function recordAt(path: string): Promise<ShardRecord | null> {
  const { openResult } = await import("@tauline/archive/internal/open-result");
  try {
    const file = await openResult(path);
    file.close();
    return file.provenance.shard;
  } catch (error) {
    if (isInputError(error)) return null;
    throw error;
  }
}

/**
 * Whether `out` already is this very shard, as when a job array is submitted again after some of its tasks
 * failed. A different shard of the same work is never overwritten.
 */
export async function isShardDone(
  out: string,
  shard: ShardRecord,
  inputs: readonly string[],
): Promise<boolean> {
  if (out === "-")
    throw new UsageError("bad-output", "A shard cannot go to standard output. Give --out a file.");
  const found = existsSync(out) ? await recordAt(out) : null;
  if (!found || digest(found.key) !== digest(shard.key) || found.count !== shard.count) return false;
  if (found.index !== shard.index) {
    throw new UsageError(
      "bad-output",
      `${out} holds shard ${found.index}/${found.count} of this same work. Give each shard its own --out.`,
    );
  }
  const written = statSync(out).mtimeMs;
  if (changeStamp(inputs).some((changed) => changed > written)) return false;
  note(`${out} already holds shard ${shard.index}/${shard.count} of this work.`);
  return true;
}
