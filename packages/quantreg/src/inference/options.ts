import { MAX_COLUMNS, type StoredDesign } from "../design/stored.js";
import { QuantregError } from "../errors.js";
import { checkCoefficients } from "../predict.js";
import type { RqFit } from "../types.js";
import { checkRankSize } from "./rank.js";
import { checkSlopeTest } from "./slope-test.js";
import type { InferenceOptions } from "./types.js";

function refuse(name: string, expected: string, value: unknown): never {
  throw new QuantregError("invalid-argument", `${name} must be ${expected}; got ${value}.`, { name });
}

export function checkConfidence(confidence: number): void {
  if (!(confidence > 0 && confidence < 1)) refuse("confidence", "strictly between 0 and 1", confidence);
}

export function checkOptions(
  x: StoredDesign,
  fit: Pick<RqFit, "coefficients">,
  levels: number,
  options: InferenceOptions,
): void {
  const { cluster, se, confidence, bandwidth, columns, slopeTest } = options;
  if (fit.coefficients.length !== levels)
    refuse("fit.coefficients", `${levels} arrays, one a level`, fit.coefficients.length);
  if (![undefined, "iid", "nid", "ker", "boot", "rank"].includes(se))
    refuse("se", "iid, nid, ker, boot or rank", se);
  if (![undefined, "hall-sheather", "bofinger"].includes(bandwidth))
    refuse("bandwidth", "hall-sheather or bofinger", bandwidth);
  if (cluster && se && se !== "boot") refuse("se", "boot when there are clusters", se);
  if (slopeTest && se === "rank") refuse("se", "a kind with a covariance for the slope test", se);
  if (cluster && cluster.length !== x.rows) refuse("cluster", `${x.rows} labels, one a row`, cluster.length);
  if (confidence !== undefined) checkConfidence(confidence);
  checkCoefficients(fit, x.columns);
  const isListed = (j: number, at: number, all: readonly number[]): boolean =>
    Number.isInteger(j) && j > (all[at - 1] ?? -1) && j < x.columns;
  if (columns !== undefined && !(columns?.length > 0 && columns.every(isListed))) {
    refuse("columns", `ascending whole numbers from 0 to ${x.columns - 1}`, `[${columns}]`);
  }
  const wanted = columns?.length ?? x.columns;
  if (wanted > MAX_COLUMNS) {
    const message = `Standard errors can be had for at most ${MAX_COLUMNS} coefficients, not ${wanted}. List those that matter in columns.`;
    throw new QuantregError("too-large", message, { columns: wanted });
  }
  if (se === "rank") checkRankSize(x.rows, x.columns, wanted);
  if (slopeTest) checkSlopeTest(x, wanted - Number(!columns || columns[0] === 0), levels);
}
