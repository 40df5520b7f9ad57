import { checkYears, stepsOf } from "@tauline/archive/internal/fit/fit-years";
import { withFit } from "@tauline/archive/internal/fit/read-fit";
import type { Evaluated } from "@tauline/archive/internal/surfaces/surface-table";
import { formatYears } from "@tauline/archive/internal/years";
import { quantileChanges } from "@tauline/projection";
import { writeEvaluation } from "../../climate/evaluation.js";
import type { EvaluationFlags } from "../../climate/options.js";

/** `tauline changes`. */
export function runChanges(
  path: string,
  flags: EvaluationFlags & { baseYears: number[]; years: number[] },
): Promise<void> {
  const { baseYears, years } = flags;
  return withFit(path, (fit) => {
    checkYears(fit, "--base-years", baseYears);
    checkYears(fit, "--years", years);
    const step = stepsOf(fit) === 12 ? "month" : "day";
    const title = `Change in the quantiles of ${fit.longName ?? fit.variable} from ${formatYears(baseYears)} to ${formatYears(years)}`;
    return writeEvaluation(
      fit,
      {
        kind: "changes",
        title,
        periods: 1,
        evaluate(model, _first, _count, confidence): Evaluated {
          const { changes, interval, crossings } = quantileChanges(model, {
            baseYears: { list: baseYears },
            years: { list: years },
            confidence,
          });
          return { estimate: changes, interval, crossings };
        },
        columns: ["day"],
        prefix: () => "",
        axis: {
          type: "int32",
          dimensions: [step],
          attributes: { long_name: `${step} of the year` },
          values: Array.from({ length: stepsOf(fit) }, (_, index) => index + 1),
        },
        attributes: { long_name: title, base_years: formatYears(baseYears), years: formatYears(years) },
      },
      flags,
    );
  });
}
