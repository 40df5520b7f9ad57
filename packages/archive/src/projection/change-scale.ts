import { type Dataset, NetcdfError, unitConversion } from "@tauline/netcdf";
import { ArchiveError } from "../errors.js";
import { asOption, type NameOption } from "../wording.js";

/** The factor that turns the model's changes into the observations' units. */
export function changeScale(
  model: string | null,
  observed: string | null,
  name: NameOption = asOption,
  frequency?: Dataset["frequency"],
): { scale: number; notes: string[] } {
  if (model === null && observed === null) {
    return {
      scale: 1,
      notes: ["Neither the model nor the observations state units, so they are taken to have the same."],
    };
  }
  if (observed === null) {
    throw new ArchiveError(
      "missing-units",
      `The model is in ${model}, but the observations state no units. Give theirs with ${name("units")}, such as ${name("units", "degC")}.`,
    );
  }
  if (model === null) {
    throw new ArchiveError(
      "missing-units",
      `The observations are in ${observed}, but the model states no units. Fit it again with its units stated, as with tauline fit --units.`,
    );
  }
  try {
    const { scale } = unitConversion(model, observed, { frequency });
    const notes =
      scale === 1
        ? []
        : [
            `The model's changes are converted from ${model} to ${observed}, by the factor ${Number(scale.toPrecision(6))}.`,
          ];
    return { scale, notes };
  } catch (error) {
    if (!(error instanceof NetcdfError)) throw error;
    throw new ArchiveError(
      error.code,
      `The model and the observations differ in units. ${error.message} If the file is wrong, give ${name("units")}.`,
      error.details,
    );
  }
}
