import type { FitFile } from "@tauline/archive";
import { stepsOf } from "@tauline/archive/internal/fit/fit-years";
import { openFit } from "@tauline/archive/internal/fit/read-fit";
import { listParts } from "@tauline/archive/internal/parts/list-parts";
import {
  groupFields,
  nameParts,
  type Part,
  type PartKey,
  variablesOf,
} from "@tauline/archive/internal/parts/part";
import { listSome } from "@tauline/archive/internal/wording";
import { UsageError } from "../shell/errors.js";
import { warn } from "../shell/notes.js";
import type { EvaluationFlags } from "./options.js";
import { type Planned, plansOf } from "./parts.js";
import { splitVariables } from "./variable-flags.js";

/** The parts of the fit at `path` that `--var` and `--select` ask for. */
function selectParts(path: string, all: readonly Part[], flags: EvaluationFlags): Part[] {
  const variables = all.some(({ variable }) => variable === flags.var)
    ? [flags.var]
    : splitVariables(flags.var ?? "");
  const fields: string[] = [...groupFields(all), ...(variablesOf(all).length > 1 ? ["variable"] : [])];
  let parts = [...all];
  for (const [field, wanted] of Object.entries({ variable: variables, ...flags.select })) {
    const labels = parts.map((part) => part[field as keyof PartKey]);
    const unknown = wanted.find((label) => !labels.includes(label as string));
    if (unknown === undefined) {
      if (wanted.length > 0) parts = parts.filter((_, index) => wanted.includes(labels[index] as string));
    } else if (fields.includes(field)) {
      const known = listSome([...new Set(labels)] as string[], 20);
      throw new UsageError("missing-part", `${path} has no ${field} ${unknown}. It has ${known}.`);
    } else {
      // A configuration file may give every command the flags that it means for `fit`.
      warn(
        `${path} has no choice of ${field}, so ${field === "variable" ? "--var" : "--select"} is not used.`,
      );
    }
  }
  return nameParts(parts);
}

/** One variable's numbers must mean the same for every group, since they share a column or a NetCDF variable. */
function checkComparable(parts: readonly Planned<FitFile>[]): void {
  const describe = (fit: FitFile): string =>
    `${stepsOf(fit) === 12 ? "monthly" : "daily"}, in ${fit.units ?? "no stated units"}`;
  for (const { name, variable, plan } of parts) {
    const first = parts.find((part) => part.plan && part.variable === variable);
    if (!plan || !first?.plan || describe(plan) === describe(first.plan)) continue;
    throw new UsageError(
      "unlike-parts",
      `In ${plan.path}, ${first.name} is ${describe(first.plan)}, but ${name} is ${describe(plan)}. Write a file for each, with --select model=NAME.`,
    );
  }
}

/** Opens the parts of a fit file that the flags choose, for the length of `use`. */
export async function withChosenFits(
  path: string,
  flags: EvaluationFlags,
  use: (parts: Planned<FitFile>[]) => Promise<void>,
): Promise<void> {
  const parts: Planned<FitFile>[] = selectParts(path, await listParts(path), flags);
  try {
    for (const part of parts) if (part.failure === null) part.plan = await openFit(path, { part });
    checkComparable(parts);
    await use(parts);
  } finally {
    for (const fit of plansOf(parts)) fit.close();
  }
}
