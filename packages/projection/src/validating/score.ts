import { SEASONS, type Tally } from "./tally.js";
import type { CandidateResult, PoolableValidation, Validation, ValidationScore } from "./types.js";

const sum = (values: ArrayLike<number>): number => Array.from(values).reduce((a, b) => a + b, 0);

/** Scores and ranks the candidates. Each outcome is a tally or a reason for failure, and one at least is a tally. */
export function compareCandidates(
  { scheme, folds, blockYears, levels }: Pick<Validation, "scheme" | "folds" | "blockYears" | "levels">,
  described: readonly Omit<CandidateResult, "score" | "failure">[],
  outcomes: readonly (Tally | string)[],
): PoolableValidation {
  const losses = outcomes.map((outcome) => (typeof outcome === "string" ? Infinity : sum(outcome.yearLoss)));
  const best = losses.indexOf(Math.min(...losses));
  const winner = outcomes[best] as Tally;
  const candidates = described.map(({ method, normDf, bulkDf, tailDf, columns }, index): CandidateResult => {
    const outcome = outcomes[index];
    const failed = typeof outcome === "string";
    return {
      ...(method && { method }),
      normDf,
      bulkDf,
      tailDf,
      columns,
      score: failed ? null : scoreOf(outcome, winner),
      failure: failed ? outcome : null,
    };
  });
  return {
    scheme,
    folds,
    blockYears,
    levels,
    seasons: SEASONS,
    counts: Array.from(winner.counts),
    candidates,
    best,
    recommended: recommend(candidates),
    heldOutYears: {
      counts: Array.from(winner.yearCounts),
      loss: outcomes.map((outcome) => (typeof outcome === "string" ? null : Array.from(outcome.yearLoss))),
    },
  };
}

/**
 * Turns a candidate's sums into means, and compares it with the best. With d the difference in the summed loss
 * of a held-out year and n its number of values, the excess is e = sum(d) / sum(n). Over G such years, its
 * variance is that of a ratio of sums: G / (G - 1) * sum((d - e n)^2) / sum(n)^2.
 */
function scoreOf(tally: Tally, best: Tally): ValidationScore {
  const { counts, yearCounts, yearLoss } = tally;
  const total = sum(counts);
  const levels = tally.loss.length / SEASONS.length;
  const bySeason = (sums: Float64Array): (number[] | null)[] =>
    SEASONS.map((_, s) =>
      counts[s] > 0
        ? Array.from(sums.subarray(s * levels, (s + 1) * levels), (value) => value / counts[s])
        : null,
    );
  const byLevel = (sums: Float64Array): number[] =>
    Array.from({ length: levels }, (_, k) => sum(SEASONS.map((_, s) => sums[s * levels + k])) / total);

  const differences = yearLoss.map((loss, g) => loss - best.yearLoss[g]);
  const excess = sum(differences) / total;
  const years = yearCounts.filter((count) => count > 0).length;
  const squares = sum(differences.map((d, g) => (d - excess * yearCounts[g]) ** 2));
  return {
    loss: sum(yearLoss) / total,
    excess,
    standardError: Math.sqrt((squares * years) / (years - 1)) / total,
    lossByLevel: byLevel(tally.loss),
    lossBySeason: bySeason(tally.loss),
    coverageByLevel: byLevel(tally.below),
    coverageBySeason: bySeason(tally.below),
    optimal: tally.optimal,
  };
}

/** The one-standard-error rule: the simplest candidate that cannot be told from the best. */
function recommend(candidates: readonly CandidateResult[]): number {
  const close = candidates.flatMap(({ score, columns }, index) =>
    score && score.excess <= score.standardError ? [{ index, columns, loss: score.loss }] : [],
  );
  return close.sort((a, b) => a.columns - b.columns || a.loss - b.loss)[0].index;
}
