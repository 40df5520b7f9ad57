// Runs an analysis over every model, variable and location. Results go into a journal, from which an interrupted run
// goes on, and the output is written once, straight from the journal.
import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { type Failure, isFailure, type Part } from "@tauline/archive";
import {
  barePart,
  checkSomeSucceeded,
  groupFields,
  groupName,
  isPlain,
  Journal,
  LEFT_OUT,
  outputFormat,
  type Planned,
  partFailure,
  plansOf,
  plural,
  type ResultPart,
  rangesOf,
  removeAbandoned,
  type Schema,
  slotsOf,
  variablesOf,
  workFolder,
  writeResults,
} from "@tauline/archive/internal";
import { countCells } from "@tauline/netcdf";
import type { Caller, Checked } from "../call.js";
import { namingFiles } from "../errors.js";
import type { OutputOptions, Written } from "../options.js";
import type { Analysis, Finished, Plan } from "./analysis.js";
import { type Computation, compute, type Member } from "./compute.js";
import { changeStamp, digest, inputsOf, isShardDone, selectShard, wholeKey } from "./shards.js";
import { attributed, speakingOf } from "./survey.js";

type RunOptions = Checked<OutputOptions>;

/** A part after its work. One that failed has no outcome. */
export type Concluded<Own extends Plan, Remarks> = Part & {
  outcome?: { header: Own["header"]; schema?: Schema; finished: Finished<Remarks>; summary: string };
};

function openJournal(
  parts: readonly Planned<Plan>[],
  { out, shard, scratch }: RunOptions,
  size: number,
): Computation["journal"] {
  const beside = out === "-" ? join(scratch ?? tmpdir(), `tauline-${randomUUID()}`) : out;
  // Records are in V8's format, which an older Node may not read.
  const identity = [
    wholeKey(parts),
    shard,
    changeStamp(inputsOf(parts)),
    process.versions.node.split(".")[0],
  ];
  return new Journal(beside, digest(identity), size);
}

/** Removes what a run left that was killed just after it had written its output. */
export function clearFinishedWork(parts: readonly Planned<Plan>[], options: RunOptions): void {
  if (existsSync(workFolder(options.out))) openJournal(parts, options, 0).discard();
  removeAbandoned(dirname(options.out), `.${basename(options.out).slice(0, 60)}`);
}

function finishedOf<Remarks>(
  journal: Computation["journal"],
  { locations, offset }: Member,
  schema?: Schema,
): Finished<Remarks> {
  const slots = schema ? slotsOf(schema) : [];
  const failures = locations.map((own, location): Failure | null => {
    const head = own < 0 ? LEFT_OUT : journal.get(offset + location);
    return isFailure(head) ? head : null;
  });
  return {
    failure: (location) => failures[location],
    read: (location, piece) =>
      journal.arrays(offset + location, piece && rangesOf(slots, piece.first, piece.count)),
    leastPiece: 1,
    *remarks(): Iterable<[number, Remarks]> {
      for (const [location, failure] of failures.entries())
        if (!failure) yield [location, journal.get(offset + location) as Remarks];
    },
  };
}

/** Does the locations that no earlier run finished, hands the parts to `write`, and only then removes the saved work. */
export async function runAnalysis<Own extends Plan, Value extends object, Remarks extends object, Returned>(
  analysis: Analysis<Own, Remarks, Value>,
  parts: readonly Planned<Own>[],
  options: RunOptions,
  caller: Caller,
  write: (parts: Concluded<Own, Remarks>[]) => Promise<Returned>,
): Promise<Returned> {
  const { out, shard } = options;
  const key = wholeKey(parts);
  const schemas = new Map<Part, Schema | undefined>();
  let size = 0;
  const all = parts.map(({ plan, ...part }): Concluded<Own, Remarks> => {
    if (!plan) return barePart(part);
    const { header, locations } = selectShard(plan, key, shard, !analysis.readShard);
    const schema = analysis.schema?.(header, locations);
    const single =
      schema && outputFormat(out) === "netcdf"
        ? slotsOf(schema).map(({ field }) => field.type !== "float64")
        : [];
    const member: Member<Own> = { ...barePart(part), plan, header, locations, offset: size, single };
    size += locations.length;
    schemas.set(member, schema);
    return member;
  });
  const members = [...schemas.keys()] as (Member<Own> & Concluded<Own, Remarks>)[];
  const journal = openJournal(parts, options, size);

  const onFailed = (member: Member, thrown: unknown): void => {
    const error = namingFiles(member.header.files, thrown);
    if (isPlain(parts)) throw error;
    member.failure = partFailure(error);
    checkSomeSucceeded(all);
  };
  const said = new Set<string>();
  const onFinished = (batch: Member[], worked: boolean): void => {
    const tallies: unknown[] = [];
    for (const member of batch as typeof members) {
      const [schema, name] = [schemas.get(member), isPlain(parts) ? "" : member.name];
      const finished = finishedOf<Remarks & { tally?: unknown }>(journal, member, schema);
      if (batch.length > 1) for (const [, { tally }] of finished.remarks()) if (tally) tallies.push(tally);
      try {
        const summary = analysis.conclude(member.header, finished, speakingOf(name, caller, said));
        member.outcome = { header: member.header, schema, finished, summary };
        if (name && worked && out !== "-") caller.done(`Finished ${attributed(name, summary)}.`);
      } catch (error) {
        member.failure = partFailure(error);
        onFailed(member, error);
      }
    }
    const sound = batch.filter(({ failure }) => failure === null).map(({ header }) => header);
    if (sound.length < 2 || !analysis.together) return;
    const note = analysis.together.describe(sound, tallies);
    for (const header of sound)
      header.provenance = { ...header.provenance, notes: [...header.provenance.notes, note] };
    caller.note(attributed(groupName(batch[0]), note));
  };

  // A reader such as `head` may end the process as soon as it has seen enough.
  const discard = (): void => journal.discard();
  if (out === "-") process.once("exit", discard);
  try {
    for (const folder of journal.others()) {
      caller.note(
        `${folder} holds unfinished work from other inputs or options. It is not used; delete it if you no longer want it.`,
      );
    }
    const total = members.flatMap(({ locations }) => locations).filter((location) => location >= 0).length;
    if (journal.size > 0) caller.note(`Resuming: ${journal.size} of ${plural(total, "cell")} already done.`);
    await compute({ analysis, members, journal, options, caller, onFinished, onFailed });
    const returned = await write(all);
    discard();
    return returned;
  } catch (error) {
    if (out === "-" || members.every(({ failure }) => failure !== null)) discard();
    else {
      journal.close();
      if (journal.size > 0)
        caller.note(
          `Saved ${plural(journal.size, "finished cell")}; the same command will go on from there.`,
        );
    }
    throw error;
  } finally {
    process.off("exit", discard);
  }
}

export function warnOfFailedParts(parts: readonly Part[], caller: Caller): void {
  for (const { name, failure } of parts)
    if (failure !== null) caller.warn(`${name} has no result, and is missing in the output. ${failure}`);
}

export function writtenOf(
  out: string,
  planned: readonly Planned<Plan>[],
  parts: readonly Part[] = planned,
): Written {
  const locations = Math.max(...plansOf(planned).map(({ header }) => countCells(header.layout)));
  return { out, parts: parts.map(barePart), locations };
}

/** Runs an analysis that has a schema, or one shard of it, and writes its file. */
export async function writeAnalysis<Own extends Plan, Value extends object, Remarks extends object>(
  analysis: Analysis<Own, Remarks, Value>,
  planned: readonly Planned<Own>[],
  options: RunOptions,
  caller: Caller,
): Promise<Written> {
  const { out, shard, dryRun } = options;
  if (dryRun) return writtenOf(out, planned);
  if (shard && (await isShardDone(out, shard, planned))) {
    clearFinishedWork(planned, options);
    caller.note(`${out} already holds shard ${shard.index}/${shard.count} of this work.`);
    return writtenOf(out, planned);
  }
  const parts = await runAnalysis(analysis, planned, options, caller, async (concluded) => {
    const results = concluded.map(({ outcome, ...part }): ResultPart => {
      if (!outcome) return barePart(part);
      const { schema, finished } = outcome;
      const read: typeof finished.read = (location, piece) => {
        caller.signal?.throwIfAborted();
        return finished.read(location, piece);
      };
      return { ...barePart(part), result: { ...finished, schema: schema as Schema, read } };
    });
    const header = concluded.find(({ outcome }) => outcome)?.outcome?.header as Own["header"];
    await writeResults(
      out,
      (!shard && analysis.finish?.(header, results, outputFormat(out))) || results,
      options.memory,
    );
    return concluded;
  });

  warnOfFailedParts(parts, caller);
  const done = parts.filter(({ outcome }) => outcome);
  const counts = groupFields(done).map((field) =>
    plural(new Set(done.map((part) => part[field])).size, field),
  );
  const whole = `${variablesOf(done).join(", ")}${counts.length > 0 ? ` for ${counts.join(" and ")}` : ""}`;
  if (out !== "-") caller.done(`Wrote ${out}: ${isPlain(parts) ? done[0].outcome?.summary : whole}.`);
  return writtenOf(out, planned, parts);
}
