import { type Df, isAdaptive, type ProjectOptions } from "@tauline/projection";
import { ArchiveError } from "../errors.js";
import type { FitFile } from "../fit/read-fit.js";
import { guessKind } from "../series/variable-kind.js";
import type { NameOption } from "../wording.js";
import type { ProjectionSettings } from "./projection-format.js";

const OBS_DF: Df = [10, 1, 0];
const DRAWS = 50;

type Choices = Pick<ProjectOptions, "change" | "obsDf" | "replicates">;

/** Fills in the options of `project` that depend on the fit's method, and refuses those that do not suit it. */
export function chooseChange(
  fit: FitFile,
  { change, obsDf, replicates }: Choices,
  name: NameOption,
): Omit<Choices, "replicates"> & { replicates: number; described: ProjectionSettings["change"] } {
  const { settings } = fit;
  if (obsDf && (isAdaptive(settings) || change === "additive")) {
    throw new ArchiveError(
      "invalid-option",
      `${name("obsDf")} belongs to the proportional change of quantproj's method. Otherwise the observations choose their own smoothness, so leave it out.`,
    );
  }
  if (isAdaptive(settings)) {
    const described = settings.variable.kind === "continuous" ? (change ?? "additive") : "ratio";
    return { change, described, replicates: replicates === true ? DRAWS : Number(replicates ?? 0) };
  }

  if (guessKind(fit).kind === "zeros" && fit.provenance.options.kind !== "continuous") {
    throw new ArchiveError(
      "needs-adaptive",
      `${fit.path} fits ${fit.variable} by quantproj's method, which has no model of dry days and would make them wet or negative. Fit it again: precipitation now gets the adaptive method.`,
    );
  }
  const stored = fit.bootstrap?.replicates ?? 0;
  // A configuration file may give 1 and 0 for true and false.
  if (typeof replicates === "number" && replicates > 1 && replicates !== stored) {
    throw new ArchiveError(
      "invalid-option",
      `${fit.path} has ${stored || "no"} bootstrap replicates, so it cannot give ${replicates}. Only a fit by the adaptive method can draw any number.`,
    );
  }
  const count = replicates === false || replicates === 0 ? 0 : stored;
  if (change === "additive") return { change, described: change, replicates: count };
  return { change, obsDf: obsDf ?? OBS_DF, described: undefined, replicates: count };
}
