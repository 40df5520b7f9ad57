import { plotSeries } from "@tauline/plot";
import type { CandidateResult, ValidationScore } from "@tauline/projection";
import { figure, foldedSection, table, type View } from "./blocks.js";
import { GAP_LABEL, gaps } from "./calibration-section.js";
import { type Html, html } from "./html.js";
import { axisLabel, count, fixed, SEASONS } from "./wording.js";

/** One triple where the normalising and bulk designs agree; the tails' only where candidates differ in it. */
function candidateName(candidate: CandidateResult, all: readonly CandidateResult[]): string {
  if (candidate.method) return candidate.method;
  const [norm, bulk, tail] = [candidate.normDf, candidate.bulkDf, candidate.tailDf].map(
    (df) => df?.join(",") ?? "own",
  );
  const tails = all.some((other) => !other.method && String(other.tailDf) !== String(candidate.tailDf))
    ? `, tails ${tail}`
    : "";
  return `${norm === bulk ? norm : `${norm} / ${bulk}`}${tails}`;
}

export function validationSection(view: View): Html | null {
  const { validation, units } = view.data;
  if (!validation) return null;
  const { result, fitted, locations } = validation;
  const { candidates, recommended, best, levels } = result;
  const name = (i: number): string => candidateName(candidates[i], candidates);

  const leftOut =
    result.scheme === "runs" ? "whole runs" : `blocks of ${count(result.blockYears ?? 1, "year")}`;
  let verdict = "This fit uses degrees of freedom that were not among the candidates.";
  if (fitted !== null)
    verdict = fitted === recommended ? "This fit uses them." : `This fit uses ${name(fitted)}.`;

  const errors = candidates.flatMap(({ score }) => score?.standardError || []);
  const scale = errors.length > 0 ? Math.min(...errors) * 10 : 0.01;
  const rows = candidates.map(({ score, columns, failure }, i) => {
    const tags = [i === recommended && "recommended", i === best && "least loss", i === fitted && "this fit"];
    const said = [
      ...tags,
      score?.optimal === false && "not certified optimal",
      failure && `not fitted: ${failure}`,
    ]
      .filter(Boolean)
      .join(", ");
    return [
      html`${i === recommended ? html`<strong>${name(i)}</strong>` : name(i)}${said && html`<small>${said}</small>`}`,
      columns,
      score ? score.loss.toPrecision(5) : "–",
      score && i !== best ? `${fixed(score.excess, scale)} ± ${fixed(score.standardError, scale)}` : "–",
    ];
  });

  const shown = fitted !== null && candidates[fitted].score ? fitted : recommended;
  const score = candidates[shown].score as ValidationScore;
  const bySeason = (title: string, caption: string, yLabel: string, values: (number[] | null)[]): Html => {
    const series = values.flatMap((y, s) => (y ? [{ name: SEASONS[s], x: levels, y }] : []));
    return figure(view, { title, caption, half: true }, (options) =>
      plotSeries(
        { series },
        { ...options, height: 240, xScale: "level", xLabel: "Quantile level", yLabel, reference: 0 },
      ),
    );
  };
  const coverage = bySeason(
    "Held-out data below each level",
    `With degrees of freedom ${name(shown)}. Neighbouring values share their weather, so the gaps are wider than independent values would give.`,
    GAP_LABEL,
    score.coverageBySeason.map((shares) => shares && gaps(shares, levels)),
  );
  const loss = bySeason(
    "Held-out loss at each level",
    `With degrees of freedom ${name(shown)}. The loss is larger in seasons whose weather varies more.`,
    axisLabel("Mean check loss", units),
    score.lossBySeason,
  );

  return foldedSection(
    "validation",
    "Cross-validation",
    html`<p>The test left out ${leftOut} in ${count(result.folds, "fold")}${
      locations > 1 && `, over ${count(locations, "location")} together`
    }. It recommends <strong>degrees of freedom ${name(recommended)}</strong> (seasonal, trend, interaction): the simplest
whose loss is within one standard error of the least. ${verdict}</p>`,
    table(
      axisLabel("Mean check loss of a held-out value", units),
      ["Candidate", "Columns", "Loss", "Excess ± s.e."],
      rows,
    ),
    html`<div class="pair">${coverage}${loss}</div>`,
  );
}
