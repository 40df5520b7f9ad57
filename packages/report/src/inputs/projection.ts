import { type FitFile, openProjection, type ProjectionFile } from "@tauline/archive";
import { isInputError } from "@tauline/archive/internal/errors";
import { locationAt } from "@tauline/netcdf";
import { ReportError } from "../errors.js";
import { readBareProjection } from "./bare-projection.js";

type Kept = "units" | "baseYears" | "years" | "dates" | "files" | "layout" | "locations";

/** What the report needs of a projection. */
export interface ShownProjection
  extends Pick<ProjectionFile, Kept | "fitted" | "failure" | "read" | "close"> {
  notes: string[];
  history: string[];
  /** The sampling and its settings, in words. */
  method: string | null;
  warnings: string[];
}

/** Opens a projection, and checks that it belongs to the fit. */
export async function openShownProjection(path: string, fit: FitFile): Promise<ShownProjection> {
  let file: ProjectionFile;
  try {
    // The locations shown are scattered, so reading large blocks around them would be wasted.
    file = await openProjection(path, 4 * 1024 * 1024);
  } catch (error) {
    if (!isInputError(error) || !["missing-sidecar", "changed-file"].includes(error.code)) throw error;
    return readBareProjection(path, fit);
  }

  for (let location = 0; location < file.locations; location++) {
    const match = file.fitted(location);
    if (!match || (match.index < fit.locations && locationAt(fit.layout, match.index).label === match.label))
      continue;
    file.close();
    throw new ReportError(
      "mismatched-projection",
      `${path} was not made from ${fit.path}: their locations differ, first at ${match.label}. Give the fit that tauline project used.`,
    );
  }
  const { history, notes } = file.provenance;
  const related = fit.provenance.history.every((command) => history.includes(command));
  const seed = ["sequential", "mean"].includes(file.sampling) ? "" : `, seed ${file.seed}`;
  return {
    ...file,
    notes,
    history,
    method: `${file.sampling}${seed}; observations normalised with degrees of freedom ${file.obsDf}`,
    warnings: related
      ? []
      : [
          "The projection comes from a fit that another command made, so it may not follow the surfaces shown.",
        ],
  };
}
