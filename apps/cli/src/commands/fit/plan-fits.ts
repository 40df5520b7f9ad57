import { isInputError } from "@tauline/archive/internal/errors";
import { groupsOf, isPlain, nameParts, type Part, variablesOf } from "@tauline/archive/internal/parts/part";
import { loadDataset, loadGroups } from "../../climate/load-dataset.js";
import { refuseQuantprojFlags } from "../../climate/model-options.js";
import type { FitFlags } from "../../climate/options.js";
import { type Planned, planParts, plansOf } from "../../climate/parts.js";
import { splitVariables, valueFor } from "../../climate/variable-flags.js";
import { UsageError } from "../../shell/errors.js";
import { type FitPlan, type FitSource, planFit } from "./fit-plan.js";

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

type Source = Omit<Part, "name"> & FitSource & { flags: FitFlags };

/** One variable's groups of runs, or all its runs as one. */
async function listSources(models: readonly string[], flags: FitFlags): Promise<Source[]> {
  const { by, var: variable = "" } = flags;
  if (!by) return [{ model: null, scenario: null, variable, failure: null, files: models, flags }];
  const { listSoundGroups } = await import("@tauline/archive/internal/parts/sound-groups");
  const { groups, files } = await listSoundGroups(models, by, (own) => loadGroups(own, flags, by));
  return groups.map((group) => {
    const [model, scenario] = (["model", "scenario"] as const).map((field) =>
      by.includes(field) ? (group[field] ?? "unknown") : null,
    );
    // `--select` may name runs of other groups, and is refused if it finds none of them.
    return {
      model,
      scenario,
      variable,
      failure: group.failure,
      group,
      files: flags.select ? files : group.files,
      flags,
    };
  });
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
  const keys: Source[] = [];
  for (const variable of variables) {
    const units = valueFor(variable as string, variables as string[], flags.units, "--units");
    keys.push(...(await listSources(models, { ...flags, var: variable, units })));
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
  const planned = await planParts(parts, (part) =>
    planFit(models, part.flags, part, isPlain(parts) ? undefined : part.name),
  );
  const plans = plansOf(planned);
  const { variable } = plans[0].header;
  if (plans.every(({ options }) => options.method === "adaptive")) refuseQuantprojFlags(variable, flags);
  // A lone variable may not have been named, or not as the files spell it.
  return variables.length > 1 ? planned : nameParts(planned.map((part) => ({ ...part, variable })));
}
