import type { ProjectFlags } from "../../climate/options.js";
import { observedNames, valueFor } from "../../climate/variable-flags.js";

/** For each of a fit's `variables` that is to be projected, the flags by which to read its observations. */
export function observedFlags(variables: readonly string[], flags: ProjectFlags): Map<string, ProjectFlags> {
  // Observations of a lone variable need no name.
  const names: Map<string, string | undefined> =
    flags.var === undefined
      ? new Map(variables.map((variable) => [variable, variables.length > 1 ? variable : undefined]))
      : observedNames(variables, flags.var, "--var");
  const chosen = [...names.keys()];
  if (flags.obsVar !== undefined) {
    for (const [variable, name] of observedNames(chosen, flags.obsVar, "--obs-var")) names.set(variable, name);
  }
  const unitsFlag = `--${flags.flagPrefix ?? ""}units`;
  return new Map(
    chosen.map((variable) => [
      variable,
      { ...flags, var: names.get(variable), units: valueFor(variable, chosen, flags.units, unitsFlag) },
    ]),
  );
}
