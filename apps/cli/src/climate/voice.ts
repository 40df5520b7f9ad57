import type { Provenance } from "@tauline/archive/internal/results/provenance";
import { note, say, warn } from "../shell/notes.js";

/** How to speak of one result. Where it is a part of a larger one, every line says which. */
export interface Voice {
  /** A word for the progress line, with the part's name after it. */
  doing(verb: string): string;
  note(message: string): void;
  warn(message: string): void;
  /** Says what has been written to `out`. A part's file is only a step on the way, and is not named. */
  wrote(out: string, what: string): void;
}

export function voiceOf({ options: { part } }: Provenance): Voice {
  const lead = part === undefined ? "" : `${part}: `;
  return {
    doing: (verb) => (lead ? `${verb} ${part}` : verb),
    note: (message) => note(lead + message),
    warn: (message) => warn(lead + message),
    wrote(out, what): void {
      if (out !== "-") say(lead ? `Finished ${lead}${what}.` : `Wrote ${out}: ${what}.`);
    },
  };
}
