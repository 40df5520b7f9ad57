import type { WorkFlags } from "../options.js";

const DEFAULT_BYTES_A_JOB: number = 64 * 1024 * 1024;

/** Bytes of values that each of `jobs` readers, or the one writer, may hold. */
export function memoryShare(flags: Pick<WorkFlags, "memory">, jobs = 1): number {
  return flags.memory === undefined ? DEFAULT_BYTES_A_JOB : Math.ceil(flags.memory / jobs);
}
