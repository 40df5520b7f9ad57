// The one loop over locations. Threads take places from batch after batch, so that many models of one location each
// keep them as busy as one model of many.
import { rmSync } from "node:fs";
import { resolve } from "node:path";
import { type Failure, isFailure, type Part } from "@tauline/archive";
import {
  DEFAULT_MEMORY,
  explainFileError,
  groupsOf,
  type Journal,
  joinLayouts,
  keepOwnFolder,
  makeOwnFolder,
} from "@tauline/archive/internal";
import { type Dataset, discardPlan, planReading, type ReadingPlan, type ScratchPart } from "@tauline/netcdf";
import type { Caller } from "../call.js";
import type { WorkOptions } from "../options.js";
import type { AnyAnalysis, Encoded, Plan } from "./analysis.js";
import { digest } from "./shards.js";
import { availableJobs, type Batch, ownThread, type Thread, workerThread } from "./threads.js";

/** A part that is being worked out. Its locations here are those of the output, which may be a shard. */
export interface Member<Own extends Plan = Plan> extends Part {
  plan: Own;
  /** The header of the output. */
  header: Own["header"];
  /** For each location, that of the plan; or -1 if it is left out. */
  locations: number[];
  /** Where its locations start in the journal. */
  offset: number;
  /** For each of its arrays, whether the output holds it in single precision. The journal then does too. */
  single: boolean[];
}

export interface Computation {
  analysis: AnyAnalysis;
  members: Member[];
  journal: Journal<Failure | { tally?: unknown }>;
  options: WorkOptions & { shard?: object };
  caller: Caller;
  /** Hears of each batch, in order, once all its locations are in the journal. `worked` if some were not before. */
  onFinished(members: Member[], worked: boolean): void;
  /** Marks a part as failed, or throws if the error is not that part's alone. */
  onFailed(member: Member, error: unknown): void;
}

interface Pending {
  members: Member[];
  /** The places that are not done, as each member's location or -1. */
  places: number[][];
  /** How many of them are still to be answered. */
  left: number;
  readings: ReadingPlan[][];
}

/** How long a quick analysis works in the calling thread before it starts workers. */
const PATIENCE_MS = 500;
const WRITE_SCRATCH = "write a scratch file (see --scratch) in";

function listBatches({ analysis, journal, options }: Computation, members: readonly Member[]): Pending[] {
  // A place may lie in different shards for different variables, so a joint step waits until they are merged.
  const joint = options.shard ? [] : groupsOf(members).map((group) => analysis.together?.choose(group) ?? []);
  const batches = new Set(members.map((member) => joint.find((own) => own.includes(member)) ?? [member]));
  return [...batches].map((own) => {
    const { cells } = joinLayouts(
      own.map(({ header }) => header.layout),
      "stations",
    );
    const places = Array.from(cells[0], (_, place) =>
      own.map(({ locations }, k) => (locations[cells[k][place]] >= 0 ? cells[k][place] : -1)),
    ).filter((place) => place.some((location, k) => location >= 0 && !journal.has(own[k].offset + location)));
    return { members: own, places, left: places.length, readings: [] };
  });
}

/** Plans how cells will be read. If that takes a scratch file, every thread helps to write it. */
async function prepareReading(
  dataset: Dataset,
  request: { cells: number[]; memory: number; scratchDirectory: string },
  threads: readonly Thread[],
  caller: Caller,
): Promise<ReadingPlan> {
  const onProgress = (share: number): void =>
    caller.progress({
      stage: "Rearranging the input",
      unit: "part",
      done: Math.floor(share * 100),
      total: 100,
    });
  const writeParts = async (parts: ScratchPart[]): Promise<void> => {
    let [started, written] = [0, 0];
    onProgress(0);
    const lane = async (thread: Thread): Promise<void> => {
      while (started < parts.length) {
        await thread.run({ job: dataset, task: parts[started++] });
        onProgress(++written / parts.length);
      }
    };
    await Promise.all(threads.map(lane));
  };
  try {
    const writing = threads.length > 1 ? { writeParts } : { onProgress };
    return await planReading(dataset, { ...request, readers: threads.length, ...writing });
  } catch (error) {
    throw explainFileError(error, WRITE_SCRATCH, request.scratchDirectory);
  }
}

/** Makes this run's scratch folder, and removes those that killed runs of the same work left. */
function makeScratchFolder(journal: string, parent: string = journal): string {
  try {
    return makeOwnFolder(parent, `scratch-${digest(resolve(journal))}`);
  } catch (error) {
    throw explainFileError(error, WRITE_SCRATCH, parent);
  }
}

/** Works out the batches, and returns the members that must be done again because one of their batch failed. */
async function computeBatches(computation: Computation, batches: readonly Pending[]): Promise<Member[]> {
  const { analysis, journal, options, caller } = computation;
  const total = computation.members.reduce(
    (sum, { locations }) => sum + locations.filter((own) => own >= 0).length,
    0,
  );
  const jobs = Math.min(
    options.jobs ?? availableJobs(),
    batches.reduce((sum, { left }) => sum + left, 0),
  );
  const shares = new Map<Thread, number>();
  const again: Member[] = [];
  const isBroken = ({ members }: Pending): boolean => members.some(({ failure }) => failure !== null);
  const report = (): void => {
    const underWay = [...shares.values()].reduce((sum, share) => sum + share, 0);
    caller.progress({ stage: analysis.doing, unit: "cell", done: journal.size, total, underWay });
  };
  let finished = 0;
  const finishInOrder = (): void => {
    for (; finished < batches.length && batches[finished].left === 0; finished++) {
      const { members, places, readings } = batches[finished];
      for (const reading of readings.flat()) discardPlan(reading);
      if (!isBroken(batches[finished])) computation.onFinished(members, places.length > 0);
      else again.push(...members.filter(({ failure }) => failure === null));
    }
  };
  finishInOrder();
  if (jobs === 0) return again;

  const scratchDirectory = makeScratchFolder(journal.folder, options.scratch);
  let threads = [ownThread(analysis)];
  const stop = new AbortController();

  async function prepare(pending: Pending): Promise<Batch> {
    const { members, places } = pending;
    const sources = members.reduce((sum, { plan }) => sum + Math.max(1, plan.datasets?.length ?? 0), 0);
    const memory = Math.ceil(
      (options.memory === undefined ? DEFAULT_MEMORY : options.memory / jobs) / sources,
    );
    for (const [k, member] of members.entries()) {
      const { plan, locations } = member;
      const wanted = places.flatMap((place) => (place[k] < 0 ? [] : locations[place[k]]));
      pending.readings[k] = [];
      try {
        for (const [index, dataset] of (plan.datasets ?? []).entries()) {
          const cells = wanted.map(
            (location) => (plan.cellsByDataset?.[index] ?? plan.cells)?.[location] ?? location,
          );
          pending.readings[k].push(
            await prepareReading(dataset, { cells, memory, scratchDirectory }, threads, caller),
          );
        }
      } catch (error) {
        computation.onFailed(member, error);
      }
    }
    report();
    return { plans: members.map(({ plan }) => plan), readings: pending.readings, memory };
  }

  async function computePlace(
    thread: Thread,
    { members }: Pending,
    job: Batch,
    place: number[],
  ): Promise<void> {
    const task = place.map((location, k) => members[k].locations[location] ?? -1);
    const onShare = (share: number): void => {
      shares.set(thread, share);
      try {
        report();
      } catch (error) {
        stop.abort(error);
      }
    };
    const results = await thread.run({ job, task }, onShare).catch((error) => {
      const member = members[error?.member];
      if (!member) throw error;
      computation.onFailed(member, error);
      return [];
    });
    for (const [k, result] of results.entries()) {
      if (result)
        journal.add(
          members[k].offset + place[k],
          isFailure(result) ? result : narrowed(result, members[k].single),
        );
    }
    shares.delete(thread);
    keepOwnFolder(scratchDirectory);
    report();
  }

  async function* listTasks(): AsyncGenerator<(thread: Thread) => Promise<void>> {
    for (const pending of batches.filter(({ left }) => left > 0)) {
      const job = await prepare(pending);
      for (const place of pending.places) {
        yield async (thread): Promise<void> => {
          if (!isBroken(pending)) await computePlace(thread, pending, job, place);
          pending.left--;
          finishInOrder();
        };
      }
    }
  }

  const tasks = listTasks();
  const lane = async (thread: Thread, until = Infinity): Promise<void> => {
    try {
      while (!stop.signal.aborted && performance.now() < until) {
        const { value: task } = await tasks.next();
        if (!task) return;
        await task(thread);
      }
    } catch (error) {
      stop.abort(error);
    }
  };
  const onAbort = (): void => stop.abort(caller.signal?.reason);
  caller.signal?.addEventListener("abort", onAbort);
  try {
    caller.signal?.throwIfAborted();
    const patience = analysis.quick && options.jobs === undefined ? PATIENCE_MS : 0;
    const before = journal.size;
    await lane(threads[0], jobs === 1 ? Infinity : performance.now() + patience);
    // Starting workers takes longer than a little that is left.
    if (patience > 0 && total - journal.size <= 2 * (journal.size - before)) await lane(threads[0]);
    if (finished < batches.length && !stop.signal.aborted) {
      await threads[0].close();
      threads = Array.from({ length: jobs }, () => workerThread(analysis));
      // A worker is stopped in the middle of its task, which then fails, and so ends its lane.
      stop.signal.addEventListener("abort", () => Promise.all(threads.map((thread) => thread.close())));
      await Promise.all(threads.map((thread) => lane(thread)));
    }
    stop.signal.throwIfAborted();
    return again;
  } finally {
    caller.signal?.removeEventListener("abort", onAbort);
    await Promise.all(threads.map((thread) => thread.close()));
    rmSync(scratchDirectory, { recursive: true, force: true });
  }
}

function narrowed<Remarks>(result: Encoded<Remarks>, single: readonly boolean[]): Encoded<Remarks> {
  return {
    ...result,
    arrays: result.arrays.map((values, index) => (single[index] ? new Float32Array(values) : values)),
  };
}

/** Works out every location that is not in the journal. */
export async function compute(computation: Computation): Promise<void> {
  for (let { members } = computation; members.length > 0;) {
    members = await computeBatches(computation, listBatches(computation, members));
    // Their results were adjusted to those of a variable that is now left out.
    for (const { offset, locations } of members)
      for (const location of locations.keys()) computation.journal.forget(offset + location);
  }
}
