import { TableError } from "../errors.js";
import { matchParameters } from "../formula/functions/arguments.js";
import { definitionOf } from "../formula/functions/index.js";
import { type Call, labelOf, printSyntax, type Syntax } from "../formula/syntax.js";
import type { SurvResponse } from "../types.js";
import type { CompleteRows } from "./complete-rows.js";

/** The arguments of `Surv()`, as they are written. */
export interface WrittenSurv {
  readonly type: SurvResponse["type"];
  readonly time: Syntax;
  readonly time2?: Syntax;
  readonly event?: Syntax;
}

const TYPES = ["right", "left", "interval", "interval2"] as const;
const INTERVAL_EVENT = 3;

export function isSurv(node: Syntax): node is Call {
  return node.type === "call" && node.name === "Surv";
}

/** As in R, the second of two arguments is the event, unless the type is "interval2". */
export function readSurv(call: Call): WrittenSurv {
  const names = matchParameters(call, definitionOf(call));
  const [time, time2, event, word] = ["time", "time2", "event", "type"].map(
    (name) => call.args[names.indexOf(name)]?.value as Syntax | undefined,
  );
  const given = word?.type === "string" ? word.text : word ? labelOf(word) : "right";
  const type = TYPES.find((name) => name === given);
  if (time && (type === "right" || type === "left") && !(time2 && event))
    return { type, time, event: event ?? time2 };
  if (time && time2 && type === (event ? "interval" : "interval2")) return { type, time, time2, event };
  throw new TableError(
    "bad-formula",
    `${printSyntax(call)} is not supported. Write Surv(time, event), Surv(time, event, type = "left"), Surv(low, high, type = "interval2") or Surv(time, time2, event, type = "interval").`,
  );
}

/** The arguments that may be missing in a row that is kept. */
export function openEnds({ type, time, time2 }: WrittenSurv): Syntax[] {
  return time2 ? (type === "interval2" ? [time, time2] : [time2]) : [];
}

/** Drops the rows that say nothing of the response. */
export function dropUnobserved(surv: WrittenSurv, data: CompleteRows): void {
  const needed = [surv.time, surv.event].filter(
    (node): node is Syntax => !!node && !openEnds(surv).includes(node),
  );
  data.dropMissing(needed.map((node) => [labelOf(node), node]));
  if (!surv.time2) return;
  const high = data.numbers(surv.time2, true);
  const other = data.numbers(surv.event ?? surv.time, true);
  const isNeeded = (value: number): boolean => (surv.event ? value === INTERVAL_EVENT : Number.isNaN(value));
  const label = (surv.event ? "" : `${labelOf(surv.time)} and `) + labelOf(surv.time2);
  data.drop([[label, high.map((value, i) => (isNeeded(other[i]) ? value : 0))]]);
}

export function survResponse(surv: WrittenSurv, data: CompleteRows): SurvResponse {
  const read = (node: Syntax): Float64Array => data.numbers(node, openEnds(surv).includes(node));
  const { type, time, time2, event } = surv;
  return {
    type,
    label: labelOf(time),
    time: read(time),
    time2: time2 && read(time2),
    event: event && read(event),
  };
}
