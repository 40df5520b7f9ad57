import type { Validation } from "@tauline/projection";

/** What `tauline validate` writes with `--json` or `--out`, and `tauline report --validation` reads. */
export interface ValidationFile {
  format: "tauline-validation";
  version: 1;
  variable: string;
  units: string | null;
  /** All the locations that could be validated, together. */
  pooled: Validation;
  locations: { location: string; validation: Validation | null; failure: string | null }[];
  notes: string[];
}
