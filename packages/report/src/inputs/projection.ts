import type { FitFile, ProjectedSet, ProjectionFile } from "@tauline/archive";
import { openProjection, type Part } from "@tauline/archive";
import {
  type BareProjection,
  type ChosenIndex,
  isInputError,
  projectedSource,
  readBareProjection,
  readingAgain,
  type Source,
} from "@tauline/archive/internal";
import { locationAt } from "@tauline/netcdf";
import { ReportError } from "../errors.js";

/** What the report needs of a projection. */
export interface ShownProjection extends BareProjection {
  close(): void;
  notes: string[];
  history: string[];
  /** The sampling and its settings, in words. */
  method: string | null;
  warnings: string[];
  /** Absent for a CSV file without its sidecar, of which too little is known. */
  whole?: { set: ProjectedSet; source: Source; indices: ChosenIndex[] };
}

const ONLY_DRAWN =
  "The observations could not be read again, so this page rests on the observed years that the projection drew.";

/** The locations shown are scattered, so reading large blocks around them would be wasted. */
export const READING_MEMORY: number = 4 * 1024 * 1024;

/** Opens a projection if it is a path, and checks that it belongs to the fit. `close` closes only what was opened here. */
export async function openShownProjection(
  source: string | ProjectedSet,
  fit: FitFile,
  part: Partial<Part>,
): Promise<ShownProjection> {
  if (typeof source !== "string") return describe(source, "The projection", fit, () => {});
  let file: ProjectionFile | undefined;
  try {
    file = await openProjection(source, { part, memory: READING_MEMORY });
    return describe(file, source, fit, file.close);
  } catch (error) {
    file?.close();
    if (!isInputError(error) || !["missing-sidecar", "changed-file"].includes(error.code)) throw error;
  }
  return {
    ...(await readBareProjection(source, fit)),
    close(): void {},
    notes: ["They are in the projection's sidecar file, which was not used."],
    history: [],
    method: null,
    warnings: [
      "The projection's .json sidecar is missing or no longer matches it. Its units are not known, and its base years are taken from its source dates.",
    ],
  };
}

function describe(file: ProjectedSet, name: string, fit: FitFile, close: () => void): ShownProjection {
  for (let location = 0; location < file.locations; location++) {
    const match = file.fitted(location);
    if (!match || (match.index < fit.locations && locationAt(fit.layout, match.index).label === match.label))
      continue;
    throw new ReportError(
      "mismatched-projection",
      `${name} was not made from ${fit.path}: their locations differ, first at ${match.label}. Give the fit that tauline project used.`,
    );
  }
  const { history, notes } = file.provenance;
  const related = fit.provenance.history.every((command) => history.includes(command));
  const seed = ["sequential", "mean"].includes(file.sampling) ? "" : `, seed ${file.seed}`;
  const warnings = related
    ? []
    : ["The projection comes from a fit that another command made, so it may not follow the surfaces shown."];
  const {
    model: _model,
    scenario: _scenario,
    ...select
  } = (file.provenance.options.select ?? {}) as Record<string, string[]>;
  const source = projectedSource(file, {
    reading: { ...readingAgain(file, "observations"), select },
    modelVariable: fit.variable,
    memory: READING_MEMORY,
    wholeRecord: () => warnings.includes(ONLY_DRAWN) || warnings.push(ONLY_DRAWN),
  });
  return {
    ...file,
    whole: { set: file, source, indices: [] },
    close(): void {
      source.close();
      close();
    },
    notes,
    history,
    method: `${file.sampling}${seed}; ${file.change ? `${file.change} change` : `observations normalised with degrees of freedom ${file.obsDf}`}`,
    warnings,
  };
}
