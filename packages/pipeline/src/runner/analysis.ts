// What the runner needs to know of a kind of result.
import type { Failure, Part } from "@tauline/archive";
import type {
  Header,
  Numbers,
  Result,
  ResultFile,
  ResultPart,
  Schema,
  StoredPart,
  WorkKey,
} from "@tauline/archive/internal";
import type { CellReader, Dataset } from "@tauline/netcdf";
import type { Caller } from "../call.js";

/** The work of one model, scenario and variable, as plain data. A location is an index in `header.layout`. */
export interface Plan {
  /** `files` are named in errors. */
  header: Header & { files: string[] };
  /** All that the results depend on. Finished work is used again only if this is the same. */
  key: WorkKey;
  /** Every file that is read. */
  inputs: string[];
  /** The series to read. The runner rearranges those that are stored by time step. */
  datasets?: Dataset[];
  /** For each location, its cell of the datasets, or -1 if it is left out. Default: the same number. */
  cells?: readonly number[];
  /** Where the datasets differ in their cells, those of each. */
  cellsByDataset?: readonly (readonly number[])[];
}

/** What a thread gives an analysis to read from. */
export interface Inputs {
  /** One for each of the plan's datasets. */
  readers: CellReader[];
  /** A result file, which the thread opens only once. */
  file(path: string): Promise<ResultFile>;
  /** The bytes of values that may be held. */
  memory: number;
}

/** Works out one location after another. */
export interface Work<Value> {
  /** Long work may `report` the share of it that is done. */
  compute(location: number, report: (share: number) => void): Promise<Value | Failure>;
  close?(): void;
}

/** A location's result as the journal holds it: the arrays of the schema, and whatever `conclude` needs to know. */
export type Encoded<Remarks> = Remarks & { arrays: Numbers[] };

/** The finished locations of one part. */
export interface Finished<Remarks> extends Omit<Result, "schema"> {
  /** What was noted at each location that has not failed, in order. */
  remarks(): Iterable<[location: number, remarks: Remarks]>;
}

/** A step that sees several variables of one model together, at each place that they share. */
export interface JointStep<Head, Value, Tally> {
  /** The variables, among those of one model and scenario, that are worked out together. */
  choose<Own extends Part & { header: Head }>(variables: readonly Own[]): Own[];
  /** Changes the values in place. A variable that has no result at the place has none. */
  adjust(headers: readonly Head[], values: readonly (Value | undefined)[]): Tally;
  /** A note of what was done at all places, which each variable's file records. */
  describe(headers: readonly Head[], tallies: readonly Tally[]): string;
}

/** One part of a shard. Its locations are the shard's own. */
export interface OpenShard<Head, Value> {
  header: Head;
  read(location: number): Value | Failure;
}

export interface Analysis<Own extends Plan = Plan, Remarks = object, Value = Encoded<Remarks>> {
  /** How a worker finds it. For a result with a schema, it is the kind of its files, by which `merge` finds it too. */
  kind: string;
  /** The stage that progress is reported under. */
  doing: string;
  /** Whether a location takes so little time that threads are worth starting only once the work has proved long. */
  quick?: boolean;
  open(plan: Own, inputs: Inputs): Work<Value> | Promise<Work<Value>>;
  together?: JointStep<Own["header"], Value, unknown>;
  /** Default: `compute` gives what the journal holds. */
  encode?(header: Own["header"], value: Value): Encoded<Remarks>;
  /** What its files hold. `locations` are those of the plan that the file has: all, or a shard's. */
  schema?(header: Own["header"], locations: readonly number[]): Schema;
  /** Warns of what is missing or doubtful, and says what the part holds. It throws if the part holds nothing of use. */
  conclude(header: Own["header"], finished: Finished<Remarks>, caller: Pick<Caller, "note" | "warn">): string;
  /** A step that sees every model's results, and gives the parts to write. A shard leaves it to `merge`. */
  finish?(header: Own["header"], parts: ResultPart[], format: "netcdf" | "csv"): ResultPart[];
  /** Reads a shard by the reader of its format. Default: the shard records its header, and is read by its schema. */
  readShard?(stored: StoredPart, memory: number): OpenShard<Own["header"], Value>;
  /** Adds to the header of the earlier shards that of the next, whose locations start at `first`. Default: it has no more. */
  joinHeaders?(earlier: Own["header"], next: Own["header"], first: number): Own["header"];
}

/** An analysis, to code that only passes its values on. */
export type AnyAnalysis = Analysis<Plan, object, object>;
