// A result may have several parts: one for each model, scenario and variable. Each is an ordinary result.
import { ArchiveError, isInputError } from "../errors.js";
import { listSome } from "../wording.js";

/** One model, scenario and variable of a file. */
export interface Part {
  /** What tells it from the file's other parts, such as `CanESM5 ssp585 pr`. */
  name: string;
  /** Null unless the runs were grouped by model. */
  model: string | null;
  /** Null unless the runs were grouped by scenario. */
  scenario: string | null;
  /** The model's name for the variable, in a projection too. */
  variable: string;
  /** Why the part has no result, or null if it has one. */
  failure: string | null;
}

export type PartKey = Pick<Part, "model" | "scenario" | "variable">;

export interface PartOptions {
  /** The part to open, if the file has several. One that `listParts` gave will do. Default: the only one. */
  part?: Partial<PartKey>;
}

export type GroupField = "model" | "scenario";

/** What the parts were grouped by. These become dimensions or columns. */
export function groupFields(parts: readonly PartKey[]): GroupField[] {
  return (["model", "scenario"] as const).filter((field) => parts.some((part) => part[field] !== null));
}

export function variablesOf(parts: readonly PartKey[]): string[] {
  return [...new Set(parts.map((part) => part.variable))];
}

/** Whether the parts make an ordinary file: one variable, from runs that were not grouped. */
export function isPlain(parts: readonly PartKey[]): boolean {
  return parts.length === 1 && groupFields(parts).length === 0;
}

/** The only part of an ordinary file. */
export function plainPart(variable: string): Part {
  return { name: variable, model: null, scenario: null, variable, failure: null };
}

export function groupName({ model, scenario }: PartKey): string {
  return [model, scenario].filter((label) => label !== null).join(" ");
}

/** Gives each part its name. */
export function nameParts<Key extends PartKey>(keys: readonly Key[]): (Key & Pick<Part, "name">)[] {
  const several = variablesOf(keys).length > 1;
  return keys.map((key) => ({
    ...key,
    name: several ? `${groupName(key)} ${key.variable}`.trim() : groupName(key) || key.variable,
  }));
}

/** The parts of each model and scenario, which differ only in their variable. */
export function groupsOf<Key extends PartKey>(parts: readonly Key[]): Key[][] {
  return [...new Set(parts.map(groupName))].map((name) => parts.filter((part) => groupName(part) === name));
}

export function matchesPart(part: PartKey, wanted: Partial<PartKey>): boolean {
  return (["model", "scenario", "variable"] as const).every(
    (field) => (wanted[field] ?? part[field]) === part[field],
  );
}

/** The one part of the file at `path` that is wanted. */
export function choosePart<Stored extends Part>(
  path: string,
  parts: readonly Stored[],
  wanted: Partial<PartKey> = {},
): Stored {
  const found = parts.filter((part) => matchesPart(part, wanted));
  const names = (found.length > 0 ? found : parts).map((part) => part.name);
  if (found.length > 1) {
    throw new ArchiveError(
      "several-parts",
      `${path} has several parts: ${listSome(names)}. Choose one with \`part\`.`,
      { parts: names },
    );
  }
  if (found.length === 0) {
    const asked = [wanted.model, wanted.scenario, wanted.variable].filter(Boolean).join(" ");
    throw new ArchiveError("missing-part", `${path} has no part ${asked}. It has ${listSome(names)}.`, {
      parts: names,
    });
  }
  const [{ name, failure }] = found;
  if (failure !== null)
    throw new ArchiveError("failed-part", `${path} has no result for ${name}. ${failure}`);
  return found[0];
}

/** These are about no one part, and would stop them all. */
const FAULTS_OF_THE_WHOLE = /^(bad-path|bad-output|output-is-input|bad-shards|not-a-shard)$/;

/** The reason that a part has no result. An error that is not about its input is thrown. */
export function partFailure(error: unknown): string {
  if (!isInputError(error) || FAULTS_OF_THE_WHOLE.test(error.code)) throw error;
  return error.message;
}

/** Refuses to go on if some variable has a result in no group. */
export function checkSomeSucceeded(parts: readonly Part[]): void {
  for (const variable of variablesOf(parts)) {
    const own = parts.filter((part) => part.variable === variable);
    if (own.some(({ failure }) => failure === null)) continue;
    const alike = own.every(({ failure }) => failure === own[0].failure);
    const causes = alike ? [own[0].failure] : own.map(({ name, failure }) => `\n${name}: ${failure}`);
    const lead = own.length > 1 ? `No group has a result for ${variable}.` : `${own[0].name} has no result.`;
    throw new ArchiveError("no-part", `${lead}${alike ? " " : ""}${causes.join("")}`);
  }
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
      planned.push({ ...part, plan: undefined, failure: partFailure(error) });
    }
  }
  checkSomeSucceeded(planned);
  return planned;
}

export function plansOf<Plan>(parts: readonly Planned<Plan>[]): Plan[] {
  return parts.flatMap(({ plan }) => plan ?? []);
}
