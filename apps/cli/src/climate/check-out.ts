import { outputFormat } from "@tauline/archive/internal/results/output";

/** Refuses, before any work is done, an `--out` that names no format, cannot be written or is an input. */
export function checkOut(out: string, inputs: readonly string[], netcdfOnly = false): void {
  outputFormat(out, { inputs, netcdfOnly, label: `--out ${out}` });
}
