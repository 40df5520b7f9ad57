import { isInputError } from "@tauline/archive/internal/errors";
import { listSome, plural } from "@tauline/archive/internal/wording";
import { type GroupOptions, locationAt, type RunGroup } from "@tauline/netcdf";
import type { InputFlags } from "../../climate/input-options.js";
import { describeByFlags, loadGroups } from "../../climate/load-dataset.js";
import { UsageError } from "../../shell/errors.js";
import { printable } from "../../shell/notes.js";
import { countMissing } from "./count-missing.js";
import { toText } from "./text.js";

export interface InspectFlags extends InputFlags {
  years?: number[];
  asObs?: boolean;
  by?: GroupOptions["by"];
  json?: boolean;
}

/** A description, in both its forms. */
interface Inspection {
  text: string;
  json: object;
}

/** Several variables are no error here: `work` is done for one, and is told of the others. */
async function withOneVariable<T>(
  flags: InspectFlags,
  work: (flags: InspectFlags, variables?: string[]) => Promise<T>,
): Promise<T> {
  try {
    return await work(flags);
  } catch (error) {
    if (!isInputError(error) || error.code !== "ambiguous-variable" || flags.var !== undefined) throw error;
    const variables = error.details.variables as string[];
    const shown = variables.find((name) => /^(tas|t2m|tmax|temp)/i.test(name)) ?? variables[0];
    return work({ ...flags, var: shown }, variables);
  }
}

async function describe(
  files: string[],
  flags: InspectFlags,
  variables?: string[],
  group?: RunGroup,
): Promise<Inspection> {
  const role = flags.asObs ? "observations" : "model";
  const dataset = await describeByFlags(files, flags, { role, years: flags.years, group });
  if (variables) {
    dataset.notes.unshift(
      `There are several variables, so other commands need --var: ${listSome(variables, 40)}. This describes ${flags.var}.`,
    );
  }
  const missing = await countMissing(dataset);
  const { sources: _sources, ...fields } = dataset;
  const { layout } = dataset;
  const locations =
    layout.kind === "stations" ? layout.names.map((_, cell) => locationAt(layout, cell)) : undefined;
  return {
    text: toText(dataset, missing),
    json: { variables: variables ?? [dataset.variable], ...fields, locations, missing },
  };
}

function print({ text, json }: Inspection, flags: InspectFlags): void {
  const whole = { format: "tauline-inspection", version: 1, ...json };
  process.stdout.write(flags.json ? `${JSON.stringify(whole, null, 2)}\n` : printable(text));
}

/** Describes each group. One that cannot be read does not hide the others, but is an error at the end. */
async function inspectGroups(
  groups: readonly RunGroup[],
  flags: InspectFlags,
  variables?: string[],
): Promise<void> {
  const found: Inspection[] = [];
  const failed: string[] = [];
  for (const group of groups) {
    const { files, ...identity } = group;
    const { text, json } = await describe(files, flags, variables, group).catch((error: unknown) => {
      if (!isInputError(error)) throw error;
      failed.push(group.name);
      return { text: `Error      ${error.message}\n`, json: { error: error.message } };
    });
    found.push({ text: `Group      ${group.name}\n${text}`, json: { ...identity, ...json } });
  }
  print(
    { text: found.map(({ text }) => text).join("\n"), json: { groups: found.map(({ json }) => json) } },
    flags,
  );
  if (failed.length > 0)
    throw new UsageError(
      "unreadable-group",
      `${plural(failed.length, "group")} cannot be read: ${listSome(failed)}.`,
    );
}

export function inspect(files: string[], given: InspectFlags): Promise<void> {
  return withOneVariable(given, async (flags, variables) => {
    if (flags.by) await inspectGroups(await loadGroups(files, flags, flags.by), flags, variables);
    else print(await describe(files, flags, variables), flags);
  });
}
