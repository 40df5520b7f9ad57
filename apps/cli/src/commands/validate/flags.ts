import type { Candidate } from "@tauline/projection";
import type { InputFlags } from "../../climate/input-options.js";
import type { BootstrapFlags, ModelFlags } from "../../climate/options.js";
import type { WorkFlags } from "../../jobs/options.js";

export interface ValidateFlags extends InputFlags, ModelFlags, BootstrapFlags, WorkFlags {
  years?: number[];
  candidate?: Candidate[];
  folds?: number;
  blockYears?: number;
  maxLocations: number;
  json?: boolean;
  out?: string;
}
