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

/** Puts a name before a message, unless the message already starts with it. */
export function attributed(name: string, message: string): string {
  return name === "" || message.startsWith(`${name} `) ? message : `${name}: ${message}`;
}

export function voiceOf({ options }: Provenance): Voice {
  const part = String(options.part ?? "");
  return {
    doing: (verb) => `${verb} ${part}`.trim(),
    note: (message) => note(attributed(part, message)),
    warn: (message) => warn(attributed(part, message)),
    wrote(out, what): void {
      if (out !== "-") say(part ? `Finished ${attributed(part, what)}.` : `Wrote ${out}: ${what}.`);
    },
  };
}
