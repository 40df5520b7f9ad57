import { plural } from "@tauline/archive/internal/wording";
import type { RqInference } from "@tauline/quantreg/inference";
import { printable } from "../../shell/notes.js";
import { alignColumns, formatValue } from "../../tables/text-table.js";
import type { FittedModel } from "./fit-model.js";
import type { RqFlags } from "./flags.js";

function formatP(p: number): string {
  if (Number.isNaN(p)) return "-";
  return p < 1e-4 ? "<0.0001" : p.toFixed(4);
}

function describeErrors({ method, bootstrap, confidence }: RqInference, cluster: string | undefined): string {
  const units =
    cluster === undefined ? "rows" : `${plural(bootstrap?.clusters ?? 0, "cluster")} by ${cluster}`;
  const kind = bootstrap
    ? `bootstrap of ${units}, ${bootstrap.replicates} resamples, seed ${bootstrap.seed}`
    : method;
  return `Standard errors: ${kind}. Intervals: ${Number((100 * confidence).toPrecision(10))}%.`;
}

function heading({ frame, fit, inference, dropped }: FittedModel, flags: RqFlags): string[] {
  const facts = [
    plural(fit.n, "row") + (dropped > 0 ? ` (${dropped} more dropped for missing values)` : ""),
    flags.weights !== undefined && `weighted by ${flags.weights}`,
    flags.noncrossing && "levels fitted together so that they do not cross",
    flags.lasso !== undefined && `lasso with lambda ${flags.lasso}`,
    flags.constraint && `subject to ${flags.constraint.join(" and ")}`,
  ];
  const lines = [`Quantile regression: ${frame.design.formula}`, `${facts.filter(Boolean).join(", ")}.`];
  return inference ? [...lines, describeErrors(inference, flags.cluster)] : lines;
}

/** The readable summary: a block for each level, all aligned alike. */
export function summaryText(model: FittedModel, flags: RqFlags): string {
  const { frame, fit, inference } = model;
  const terms = frame.design.columns;
  const header = ["term", "estimate", ...(inference ? ["std. error", "lower", "upper", "p"] : [])];
  const rows = fit.tau.flatMap((_, k) =>
    terms.map((term, j) => {
      const estimate = [term, formatValue(fit.coefficients[k][j])];
      if (!inference) return estimate;
      const { se, lower, upper, pValue } = inference;
      return [
        ...estimate,
        ...[se, lower, upper].map((part) => formatValue(part[k][j])),
        formatP(pValue[k][j]),
      ];
    }),
  );
  const [headerLine, ...termLines] = alignColumns([header, ...rows]).map((line) => `  ${line}`);

  const lines = heading(model, flags);
  for (const [k, level] of fit.tau.entries()) {
    const penalty =
      flags.lasso !== undefined && "penalty" in fit ? `, penalty ${formatValue(fit.penalty[k])}` : "";
    const r1 = Number.isNaN(model.pseudoR1[k]) ? "" : `, pseudo-R1 ${Number(model.pseudoR1[k].toFixed(3))}`;
    lines.push("", `Level ${level}: loss ${formatValue(fit.loss[k])}${penalty}${r1}`, headerLine);
    lines.push(...termLines.slice(k * terms.length, (k + 1) * terms.length));
  }
  const test = inference?.slopeTest;
  if (test) {
    const df = `${test.numeratorDf} and ${test.denominatorDf} degrees of freedom`;
    lines.push(
      "",
      `Test of equal slopes at all levels: F ${formatValue(test.statistic)} on ${df}, p ${formatP(test.pValue)}`,
    );
  }
  return `${printable(lines.join("\n"))}\n`;
}

/** What `--json` prints. NaN becomes null. */
export function summaryJson({ frame, fit, inference, pseudoR1, crossings, dropped }: FittedModel): object {
  const absent = fit.coefficients.map((level) => level.map(() => null));
  return {
    formula: frame.design.formula,
    terms: frame.design.columns,
    tau: fit.tau,
    coefficients: fit.coefficients,
    se: inference?.se ?? absent,
    lower: inference?.lower ?? absent,
    upper: inference?.upper ?? absent,
    pValue: inference?.pValue ?? absent,
    loss: fit.loss,
    penalty: "penalty" in fit ? fit.penalty : fit.tau.map(() => 0),
    pseudoR1,
    optimal: fit.optimal,
    n: fit.n,
    dropped,
    crossings,
    method: fit.method,
    seMethod: inference?.method ?? "none",
    confidence: inference?.confidence,
    df: inference?.df,
    covariance: inference?.covariance,
    bootstrap: inference?.bootstrap,
    slopeTest: inference?.slopeTest,
  };
}
