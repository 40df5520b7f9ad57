import type { TableFlags } from "../disk/table-file.js";

export type Selection = Record<string, string[]>;

/** The parsed options of `addInputOptions`. */
export interface InputFlags extends TableFlags {
  var?: string;
  units?: string;
  location?: string[];
  lat?: number[];
  lon?: number[];
  select?: Selection;
  runDim?: string;
  columns?: "runs" | "locations";
  /** Set by `observationFlags`, so that messages name the `--obs-` flags. */
  flagPrefix?: "obs-";
}
