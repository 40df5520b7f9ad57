import { moments } from "./summary.js";

/**
 * Running sums over draws of each row's log-likelihood l, for LPML and WAIC: six numbers a row, however many
 * draws there are. They are the largest l with the sum of exp(l - largest); the same for -l; and the mean of l
 * with its sum of squared deviations.
 */
export const SUMS_PER_ROW = 6;

/** Adds draw number `count`, counted from 1. */
export function addDraw(sums: Float64Array, pointwise: Float64Array, count: number): void {
  for (let i = 0, at = 0; i < pointwise.length; i++, at += SUMS_PER_ROW) {
    const value = pointwise[i];
    addExponential(sums, at, value, count === 1);
    addExponential(sums, at + 2, -value, count === 1);
    const deviation = value - sums[at + 4];
    sums[at + 4] += deviation / count;
    sums[at + 5] += deviation * (value - sums[at + 4]);
  }
}

function addExponential(sums: Float64Array, at: number, value: number, first: boolean): void {
  if (first || value > sums[at]) {
    sums[at + 1] = first ? 1 : sums[at + 1] * Math.exp(sums[at] - value) + 1;
    sums[at] = value;
  } else sums[at + 1] += Math.exp(value - sums[at]);
}

export interface Criteria {
  readonly lpml: number;
  readonly waic: number;
  readonly waicSe: number;
  readonly pWaic: number;
}

/**
 * LPML = sum_i log CPO_i, where CPO_i is the harmonic mean of row i's likelihood, and
 * WAIC = -2 sum_i (log mean(exp l_i) - var l_i). `shift(i)` is added to every l_i, to change the response's units.
 */
export function combineCriteria(
  chains: Float64Array[],
  drawsPerChain: number,
  shift: (row: number) => number,
): Criteria {
  const draws = chains.length * drawsPerChain;
  const logMean = (at: number): number => {
    const largest = Math.max(...chains.map((sums) => sums[at]));
    return (
      largest +
      Math.log(chains.reduce((sum, sums) => sum + sums[at + 1] * Math.exp(sums[at] - largest), 0) / draws)
    );
  };
  const terms = new Float64Array(chains[0].length / SUMS_PER_ROW);
  let lpml = 0;
  let pWaic = 0;
  for (let i = 0, at = 0; i < terms.length; i++, at += SUMS_PER_ROW) {
    const mean = chains.reduce((sum, sums) => sum + sums[at + 4], 0) / chains.length;
    const squares = chains.reduce(
      (sum, sums) => sum + sums[at + 5] + drawsPerChain * (sums[at + 4] - mean) ** 2,
      0,
    );
    lpml += shift(i) - logMean(at + 2);
    pWaic += squares / (draws - 1);
    terms[i] = -2 * (shift(i) + logMean(at) - squares / (draws - 1));
  }
  const waic = terms.reduce((sum, term) => sum + term, 0);
  return { lpml, waic, waicSe: Math.sqrt(terms.length) * moments(terms).sd, pWaic };
}
