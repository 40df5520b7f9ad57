import type { Shard } from "@tauline/archive/internal/results/shard-record";
import { type Command, InvalidArgumentError } from "commander";
import { parseBytes, parseJobs } from "../shell/parsers.js";

/** These never change a result. */
export interface WorkFlags {
  jobs?: number;
  /** Bytes. */
  memory?: number;
  scratch?: string;
}

export const MOST_SHARDS = 100_000;

export function parseShard(text: string): Shard {
  const [, index, count] = (/^\s*(\d+)\s*\/\s*(\d+)\s*$/.exec(text) ?? []).map(Number);
  if (!(index >= 1 && index <= count && count <= MOST_SHARDS)) {
    throw new InvalidArgumentError(`Expected I/N with I from 1 to N, as in 1/4, and N up to ${MOST_SHARDS}.`);
  }
  return { index, count };
}

export function addMemoryOption(command: Command): Command {
  return command.option(
    "--memory <size>",
    "memory for values being read or written, such as 2G (default: 64M a job)",
    parseBytes,
  );
}

export function addWorkOptions(command: Command): Command {
  command.option(
    "--jobs <n>",
    "worker threads; never changes a result (default: the cores available)",
    parseJobs,
  );
  return addMemoryOption(command).option(
    "--scratch <dir>",
    "where to rearrange input that is stored by time step (default: beside the output)",
  );
}

export function addShardOption(command: Command): Command {
  return command.option(
    "--shard <i/n>",
    "do only part i of n of the locations, for tauline merge to join",
    parseShard,
  );
}
