import type { Provenance } from "@tauline/archive/internal/results/provenance";
import { VERSION } from "@tauline/archive/internal/version";
import { formatYears } from "@tauline/archive/internal/years";
import { shellQuote } from "../shell/shell-quote.js";

export function commandLine(): string {
  return ["tauline", ...process.argv.slice(2)].map(shellQuote).join(" ");
}

export function provenanceOf(options: object, notes: string[], earlier: readonly string[] = []): Provenance {
  const written = Object.entries(options).map(([name, value]) => [
    name,
    /years$/i.test(name) && Array.isArray(value) ? formatYears(value) : value,
  ]);
  // `run` and `demo` make several files with one command.
  const history = [...new Set([...earlier, commandLine()])];
  return { version: VERSION, history, options: Object.fromEntries(written), notes, shard: null };
}
