import { isInputError } from "@tauline/archive/internal/errors";
import { groupsOf, isPlain, nameParts, type Part, variablesOf } from "@tauline/archive/internal/parts/part";
import type { RunGroup } from "@tauline/netcdf";
import { loadDataset, loadGroups } from "../../climate/load-dataset.js";
import { refuseQuantprojFlags } from "../../climate/model-options.js";
import type { FitFlags } from "../../climate/options.js";
import { type Planned, planParts, plansOf } from "../../climate/parts.js";
import { splitVariables, valueFor } from "../../climate/variable-flags.js";
import { UsageError } from "../../shell/errors.js";
import { type FitPlan, planFit } from "./fit-plan.js";

/** The variables that `--var` lists. A column whose own name has a comma is still one variable. */
async function listVariables(models: readonly string[], flags: FitFlags): Promise<(string | undefined)[]> {
  const listed = [...new Set(splitVariables(flags.var ?? ""))];
  if (listed.length < 2) return [flags.var];
  if (listed.join() === flags.var && listed.every((name) => /^\w+$/.test(name))) return listed;
  try {
    await loadDataset(models, flags, { role: "model" });
    return [flags.var];
  } catch (error) {
    if (isInputError(error)) return listed;
    throw error;
  }
}

/** Plans a fit for each variable and group of runs, and so checks all that can be checked without reading the values. */
export async function planFits(models: readonly string[], flags: FitFlags): Promise<Planned<FitPlan>[]> {
  const variables = await listVariables(models, flags);
  if (variables.length > 1 && (flags.kind || flags.bounds)) {
    throw new UsageError(
      "bad-option",
      `${flags.kind ? "--kind" : "--bounds"} describes one variable, and --var lists ${variables.length}. Fit that variable on its own.`,
    );
  }
  const keys: (Omit<Part, "name"> & { group?: RunGroup; flags: FitFlags })[] = [];
  for (const variable of variables) {
    const units = valueFor(variable as string, variables as string[], flags.units, "--units");
    const own = { ...flags, var: variable, units };
    for (const group of flags.by ? await loadGroups(models, own, flags.by) : [undefined]) {
      const [model, scenario] = (["model", "scenario"] as const).map((field) =>
        flags.by?.includes(field) ? (group?.[field] ?? "unknown") : null,
      );
      keys.push({ model, scenario, variable: variable ?? "", failure: null, group, flags: own });
    }
  }
  const parts = nameParts(
    variablesOf(keys).flatMap((variable) =>
      groupsOf(keys).map(
        (own) =>
          own.find((key) => key.variable === variable) ?? {
            ...own[0],
            variable,
            failure: `The files have no ${variable} for it.`,
          },
      ),
    ),
  );
  const planned = await planParts(parts, ({ name, group, flags: own }) =>
    planFit(models, own, { group, part: isPlain(parts) ? undefined : name }),
  );
  const plans = plansOf(planned);
  const { variable } = plans[0].header;
  if (plans.every(({ options }) => options.method === "adaptive")) refuseQuantprojFlags(variable, flags);
  // A lone variable may not have been named, or not as the files spell it.
  return variables.length > 1 ? planned : nameParts(planned.map((part) => ({ ...part, variable })));
}
