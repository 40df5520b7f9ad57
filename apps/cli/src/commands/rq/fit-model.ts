import { plural } from "@tauline/archive/internal/wording";
import {
  countCrossings,
  type PenalisedFit,
  QuantregError,
  type RqFit,
  rq,
  rqConstrained,
  rqLasso,
  rqPredict,
} from "@tauline/quantreg";
import { pseudoR1, type RqInference, rqInference } from "@tauline/quantreg/inference";
import { type ModelFrame, modelFrame, numberColumn, type Table, textColumn } from "@tauline/table";
import { UsageError } from "../../shell/errors.js";
import { note, warn } from "../../shell/notes.js";
import { startProgress } from "../../shell/progress.js";
import { withTableFlags } from "../../tables/table-errors.js";
import { isRestricted } from "./check-flags.js";
import { parseConstraint } from "./constraint.js";
import type { RqFlags } from "./flags.js";

/** A regression with all that the outputs draw on. */
export interface FittedModel {
  readonly frame: ModelFrame;
  readonly fit: RqFit | PenalisedFit;
  readonly inference?: RqInference;
  readonly pseudoR1: number[];
  /** The rows at which fitted levels cross. */
  readonly crossings: number;
  /** The rows left out for a missing value. */
  readonly dropped: number;
}

function readWeights(table: Table, column: string, rows: Int32Array): Float64Array {
  const all = withTableFlags(() => numberColumn(table, column));
  const weights = Float64Array.from(rows, (row) => all[row]);
  const bad = weights.findIndex((weight) => !(weight >= 0 && weight < Infinity));
  if (bad >= 0) {
    const place = `${table.source}, line ${table.lines[rows[bad]]}, column ${JSON.stringify(column)}`;
    throw new UsageError(
      "bad-weight",
      `${place}: a weight must be finite and at least 0, but this is ${weights[bad]}.`,
    );
  }
  const zeros = weights.filter((weight) => weight === 0).length;
  if (zeros > 0) note(`${table.source}: ${plural(zeros, "row")} of weight 0 will not count.`);
  return weights;
}

function solve(
  { x, y, design }: ModelFrame,
  weights: Float64Array | undefined,
  flags: RqFlags,
): Promise<RqFit> | RqFit {
  const { tau, method, noncrossing, lasso: lambda } = flags;
  const common = { tau, weights, columnNames: design.columns };
  const constraints = flags.constraint?.flatMap((text) => parseConstraint(text, design.columns));
  if (noncrossing || constraints) return rqConstrained(x, y, { ...common, constraints, noncrossing, lambda });
  if (lambda === undefined) return rq(x, y, { ...common, method });
  return method === "highs"
    ? rqConstrained(x, y, { ...common, lambda })
    : rqLasso(x, y, { ...common, lambda, method });
}

function infer(
  table: Table,
  frame: ModelFrame,
  fit: RqFit,
  weights: Float64Array | undefined,
  flags: RqFlags,
): RqInference | undefined {
  const { se, replicates = 200, seed, confidence, bandwidth, slopeTest } = flags;
  if (se === "none") return undefined;
  if (isRestricted(flags)) {
    const say = se || flags.cluster ? warn : note;
    say(
      "There are no standard errors with --lasso or --constraint: the usual ones do not hold for an estimate at a limit.",
    );
    return undefined;
  }
  const labels = flags.cluster === undefined ? undefined : textColumn(table, flags.cluster);
  const cluster = labels && Array.from(frame.rows, (row) => labels[row] as string);
  const progress =
    se === "boot" || cluster ? startProgress("Bootstrap", replicates, { unit: "resample" }) : undefined;
  try {
    const options = { weights, se, cluster, replicates, seed, confidence, bandwidth, slopeTest };
    return rqInference(frame.x, frame.y, fit, { ...options, onProgress: () => progress?.advance() });
  } finally {
    progress?.stop();
  }
}

/** Reads the formula's columns. Its notes are printed. */
export function readFrame(table: Table, flags: RqFlags): ModelFrame {
  const require = [flags.weights, flags.cluster].filter((name) => name !== undefined);
  const frame = withTableFlags(() => modelFrame(table, flags.formula as string, { require }));
  for (const text of frame.notes) note(text);
  return frame;
}

/** Fits the model, and prints its warnings. */
export async function fitModel(table: Table, frame: ModelFrame, flags: RqFlags): Promise<FittedModel> {
  const weights = flags.weights === undefined ? undefined : readWeights(table, flags.weights, frame.rows);
  let fit: RqFit;
  let inference: RqInference | undefined;
  try {
    fit = await solve(frame, weights, flags);
    inference = infer(table, frame, fit, weights, flags);
  } catch (error) {
    if (!(error instanceof QuantregError)) throw error;
    throw new QuantregError(error.code, `${table.source}: ${error.message}`, error.details);
  }

  const unverified = fit.tau.filter((_, k) => !fit.optimal[k]);
  if (unverified.length > 0)
    warn(`The fit was not verified as optimal at level ${unverified.join(", ")}. Try --method highs.`);
  for (const text of inference?.warnings ?? []) warn(text.replace("Try the bootstrap", "Try --se boot"));
  const crossings = fit.tau.length > 1 ? countCrossings(rqPredict(fit, frame.x)) : 0;
  if (crossings > 0 && !flags.rearrange) {
    warn(
      `The fitted levels cross at ${crossings} of ${plural(frame.x.rows, "row")}. Fit them together with --noncrossing, or sort the predictions with --rearrange.`,
    );
  }
  const dropped = table.rows - frame.rows.length;
  return { frame, fit, inference, pseudoR1: pseudoR1(frame.y, fit, { weights }), crossings, dropped };
}
