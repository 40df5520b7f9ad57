import { DEFAULT_MEMORY } from "@tauline/archive/internal/results/blocks";
import type { WorkFlags } from "./options.js";

/** Bytes of values that each of `jobs` readers, or the one writer, may hold. */
export function memoryShare(flags: Pick<WorkFlags, "memory">, jobs = 1): number {
  return flags.memory === undefined ? DEFAULT_MEMORY : Math.ceil(flags.memory / jobs);
}
