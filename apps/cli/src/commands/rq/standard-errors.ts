import type { RqFit } from "@tauline/quantreg";
import { type RqInference, rqInference } from "@tauline/quantreg/inference";
import { type AnyMatrix, type FormulaDesign, type ModelFrame, type Table, textColumn } from "@tauline/table";
import { note, warn } from "../../shell/notes.js";
import { type Progress, startProgress } from "../../shell/progress.js";
import { isRestricted } from "./check-flags.js";
import type { RqFlags } from "./flags.js";
import { listedColumns } from "./groups.js";

/** The most coefficients whose covariance `rqInference` holds. */
const MOST_ESTIMATED = 2000;

/** Whether an output draws on the covariance of all coefficients, as the limits of a prediction do. */
function wantsLimits({ save, predict, plot }: RqFlags): boolean {
  return [save, predict, plot].some((path) => path !== undefined);
}

export function hasWholeCovariance({ method, columns }: RqInference): boolean {
  return method !== "rank" && columns === undefined;
}

/** Group effects get standard errors only if an output shows or needs them, and there are not too many. */
function columnsToEstimate(design: FormulaDesign, flags: RqFlags): number[] | undefined {
  const listed = listedColumns(design, {});
  const count = design.columns.length;
  const wantsAll =
    flags.json || flags.allTerms || flags.slopeTest || wantsLimits(flags) || listed.length === 0;
  return listed.length === count || (wantsAll && count <= MOST_ESTIMATED) ? undefined : listed;
}

/** The standard errors or intervals that the flags ask for, if there can be any. Prints why not. */
export function infer(
  table: Table,
  frame: ModelFrame<AnyMatrix>,
  fit: RqFit,
  flags: RqFlags,
): RqInference | undefined {
  const { se, replicates, seed, confidence, bandwidth, slopeTest } = flags;
  if (se === "none") return undefined;
  const say = se || flags.cluster ? warn : note;
  if (isRestricted(flags)) {
    say(
      "There are no standard errors with --lasso or --constraint: the usual ones do not hold for an estimate at a limit.",
    );
    return undefined;
  }
  const columns = columnsToEstimate(frame.design, flags);
  if (columns && (flags.json || flags.allTerms || columns.length === 0))
    note(`Group effects have no standard errors in a model of over ${MOST_ESTIMATED} coefficients.`);
  if (columns?.length === 0) return undefined;

  const labels = flags.cluster === undefined ? undefined : textColumn(table, flags.cluster);
  const cluster = labels && Array.from(frame.rows, (row) => labels[row] as string);
  // The bootstrap may also run unasked, when no other kind of standard error can be had.
  let progress: Progress | undefined;
  const onProgress = (_: number, total: number): void => {
    progress ??= startProgress("Bootstrap", total, { unit: "resample" });
    progress.advance();
  };
  try {
    const options = { se, columns, cluster, replicates, seed, confidence, bandwidth, slopeTest, onProgress };
    const inference = rqInference(frame.x, frame.y, fit, { ...options, weights: frame.weights });
    if (wantsLimits(flags) && !hasWholeCovariance(inference))
      note("Predictions have no confidence limits, since those need a standard error for every coefficient.");
    return inference;
  } finally {
    progress?.stop();
  }
}
