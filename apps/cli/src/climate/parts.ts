// What the commands share to do their work once for each model, scenario and variable.
import { rmdir } from "node:fs/promises";
import { join } from "node:path";
import type { PartFile } from "@tauline/archive/internal/parts/manifest";
import {
  groupFields,
  groupName,
  isPlain,
  type Part,
  variablesOf,
} from "@tauline/archive/internal/parts/part";
import {
  checkSomeSucceeded,
  partFailure,
  type WritePartsOptions,
  writeParts,
} from "@tauline/archive/internal/parts/write-parts";
import type { Provenance } from "@tauline/archive/internal/results/provenance";
import type { Shard, WorkKey } from "@tauline/archive/internal/results/shard-record";
import { listSome, plural } from "@tauline/archive/internal/wording";
import type { Layout } from "@tauline/netcdf";
import { isShardDone } from "../jobs/existing-shard.js";
import { workFolder } from "../jobs/journal.js";
import { memoryShare } from "../jobs/memory.js";
import { selectPart } from "../jobs/shard.js";
import { changeStamp, digest, workKey } from "../jobs/work-key.js";
import { note, say, warn } from "../shell/notes.js";
import { attributed } from "./voice.js";

/** What `fit` and `project` work out for a part before they read its values. */
export interface PartPlan {
  header: { layout: Layout; provenance: Provenance };
  key: WorkKey;
  /** The files that it reads. */
  inputs: string[];
}

/** A part that failed has no plan. */
export type Planned<Plan> = Part & { plan?: Plan };

/** Plans each part. One that cannot be planned is marked as failed, unless that leaves a variable with none. */
export async function planParts<Own extends Part, Plan>(
  parts: readonly Own[],
  plan: (part: Own) => Promise<Plan>,
): Promise<Planned<Plan>[]> {
  const planned: Planned<Plan>[] = [];
  for (const part of parts) {
    try {
      planned.push(part.failure === null ? { ...part, plan: await plan(part) } : part);
    } catch (error) {
      if (isPlain(parts)) throw error;
      planned.push({ ...part, failure: partFailure(error) });
    }
  }
  checkSomeSucceeded(planned);
  return planned;
}

export function plansOf<Plan>(parts: readonly Planned<Plan>[]): Plan[] {
  return parts.flatMap(({ plan }) => plan ?? []);
}

/** Prints each note of the plans once, and says whose it is unless all have it. */
export function printNotes(parts: readonly Planned<PartPlan>[]): void {
  const planned = parts.filter(({ plan }) => plan);
  for (const line of new Set(plansOf(parts).flatMap(({ header }) => header.provenance.notes))) {
    const owners = planned.filter(({ plan }) => plan?.header.provenance.notes.includes(line));
    // The shortest true name: none, the variables', the groups', or else each part's.
    const labels = [(): string => "", ({ variable }: Part): string => variable, groupName];
    const label =
      labels.find((of) =>
        planned.every((part) => owners.includes(part) || !owners.map(of).includes(of(part))),
      ) ?? (({ name }: Part): string => name);
    note(attributed(listSome([...new Set(owners.map(label))], 3), line));
  }
}

/** `writeParts`, and then a word on what failed and what was written. The parts' own writers speak for a plain file. */
export async function writeAndSay<Own extends Part>(
  out: string,
  parts: readonly Own[],
  write: (part: Own, path: string) => Promise<unknown>,
  options: WritePartsOptions,
): Promise<void> {
  const written = await writeParts(out, parts, write, options);
  if (isPlain(parts)) return;
  for (const { name, failure } of written) {
    if (failure !== null) warn(`${name} has no result, and is missing in the output. ${failure}`);
  }
  const done = written.filter(({ failure }) => failure === null);
  const counts = groupFields(done).map((field) =>
    plural(new Set(done.map((part) => part[field])).size, field),
  );
  const groups = counts.length > 0 ? ` for ${counts.join(" and ")}` : "";
  if (out !== "-") say(`Wrote ${out}: ${variablesOf(done).join(", ")}${groups}.`);
}

/** The options of `writeParts` that put a projection's temperatures in order. */
export function orderingTemperatures(memory: number): WritePartsOptions {
  return {
    memory,
    async adjust(files): Promise<PartFile[]> {
      const { orderProjections } = await import("@tauline/archive/internal/variables/order-projections");
      return orderProjections(files, memory, (group, line) => note(attributed(group, line)));
    },
  };
}

/** Does the planned parts that no earlier run finished, or this shard of each, and joins them. */
export async function runParts<Plan extends PartPlan>(
  parts: readonly Planned<Plan>[],
  flags: { out: string; shard?: Shard; memory?: number },
  run: (plan: Plan, out: string) => Promise<void>,
  options: WritePartsOptions = {},
): Promise<void> {
  const { out, shard } = flags;
  const plans = plansOf(parts);
  const inputs = [...new Set(plans.flatMap((plan) => plan.inputs))];
  // Every part of a shard carries the key of the whole, so that `merge` can tell shards of other parts.
  const key = workKey(
    parts.map(({ name, plan }) => [name, plan?.key.inputs]),
    plans.map((plan) => plan.key.options),
  );
  const record = shard && selectPart(plans[0].header.layout, shard, key).record;
  if (record && (await isShardDone(out, record, inputs))) return;

  const folder = out === "-" ? undefined : join(workFolder(out), digest([key, shard, changeStamp(inputs)]));
  const write = ({ plan }: Planned<Plan>, path: string): Promise<void> =>
    run({ ...(plan as Plan), key }, path);
  try {
    await writeAndSay(out, parts, write, { memory: memoryShare(flags), folder, ...options });
  } finally {
    // This fails, as it should, if the folder still holds work.
    await rmdir(workFolder(out)).catch(() => {});
  }
}
