import { normalQuantile, sortedQuantile } from "@tauline/quantreg/internal/numerics";
import { BayesError } from "../errors.js";
import type { Diagnostics } from "../results.js";
import { type CentredChains, centreChains, effectiveSize } from "./effective-size.js";
import { moments } from "./summary.js";

/** Rank-normalised split R-hat, bulk and tail effective sizes and Monte Carlo error, for one quantity's chains. */
export function diagnose(chains: readonly ArrayLike<number>[]): Diagnostics {
  const length = chains[0]?.length;
  if (length === undefined || chains.some((chain) => chain.length !== length)) {
    throw new BayesError(
      "length-mismatch",
      "diagnose needs an array of one or more chains, all of one length.",
    );
  }
  const draws = new Float64Array(chains.length * length);
  for (const [at, chain] of chains.entries()) draws.set(chain, at * length);
  return new Diagnoser(chains.length, length).diagnose(draws, draws.toSorted());
}

/**
 * The diagnostics of Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021), for many quantities of one shape.
 * Each chain is cut in halves, less its middle draw if it has one. The bulk statistics use the normal scores of
 * the draws' ranks, and the folded R-hat those of their distances from the median.
 */
export class Diagnoser {
  private readonly chains: number;
  private readonly length: number;
  /** The normal score of each rank, in steps of a half because ties share their mean rank. Filled on demand. */
  private readonly scores: Float64Array;

  constructor(chains: number, length: number) {
    this.chains = chains;
    this.length = length;
    this.scores = new Float64Array(4 * chains * (length >> 1)).fill(Number.NaN);
  }

  /** `draws` holds the chains end to end, and `sorted` the same values in order. */
  diagnose(draws: Float64Array, sorted: Float64Array): Diagnostics {
    const range = sorted[sorted.length - 1] - sorted[0];
    if (this.length < 6 || !(range > 0 && range < Infinity)) {
      return { rhat: Number.NaN, essBulk: Number.NaN, essTail: Number.NaN, mcse: Number.NaN };
    }
    const halves = this.split(draws);
    const centre = (values: Float64Array): CentredChains => centreChains(values, 2 * this.chains);
    const ordered = halves.length === draws.length ? sorted : halves.toSorted();
    const places = placesOf(halves, ordered);
    const middle = sorted.length >> 1;
    const median = sorted.length % 2 ? sorted[middle] : (sorted[middle - 1] + sorted[middle]) / 2;
    const bulk = centre(this.scoresAt(places, ordered, -Infinity));
    const folded = centre(this.scoresAt(places, ordered, median));
    const tails = [0.05, 0.95].map((probability) => {
      const limit = sortedQuantile(sorted, probability);
      const below = new Float64Array(halves.length);
      for (let at = 0; at < below.length; at++) below[at] = halves[at] <= limit ? 1 : 0;
      return effectiveSize(centre(below));
    });
    return {
      rhat: Math.sqrt(Math.max(bulk.pooled / bulk.within, folded.pooled / folded.within)),
      essBulk: effectiveSize(bulk),
      essTail: Math.min(...tails),
      mcse: moments(draws).sd / Math.sqrt(effectiveSize(centre(halves))),
    };
  }

  private split(draws: Float64Array): Float64Array {
    const { chains, length } = this;
    const half = length >> 1;
    const halves = new Float64Array(2 * chains * half);
    for (let chain = 0; chain < chains; chain++) {
      halves.set(draws.subarray(chain * length, chain * length + half), 2 * chain * half);
      halves.set(draws.subarray((chain + 1) * length - half, (chain + 1) * length), (2 * chain + 1) * half);
    }
    return halves;
  }

  /** The normal scores of the draws at `places` of `ordered`, ranked by distance from `origin`, or by value if it is -Infinity. */
  private scoresAt(places: Int32Array, ordered: Float64Array, origin: number): Float64Array {
    const count = ordered.length;
    const byPlace = new Float64Array(count);
    const shift = origin === -Infinity ? 0 : origin;
    // Two fronts move outwards from the origin. Each turn takes all the draws at the least distance.
    let right = 0;
    while (right < count && ordered[right] < origin) right++;
    for (let left = right - 1, taken = 0; taken < count;) {
      const distance = Math.min(
        left >= 0 ? shift - ordered[left] : Infinity,
        right < count ? ordered[right] - shift : Infinity,
      );
      const leftFrom = left;
      const rightFrom = right;
      while (left >= 0 && shift - ordered[left] === distance) left--;
      while (right < count && ordered[right] - shift === distance) right++;
      const tied = leftFrom - left + right - rightFrom;
      const slot = 2 * taken + tied - 1;
      if (Number.isNaN(this.scores[slot]))
        this.scores[slot] = normalQuantile((slot / 2 + 5 / 8) / (count + 1 / 4));
      for (let place = leftFrom; place > left; place--) byPlace[place] = this.scores[slot];
      for (let place = rightFrom; place < right; place++) byPlace[place] = this.scores[slot];
      taken += tied;
    }
    const scores = new Float64Array(count);
    for (let at = 0; at < count; at++) scores[at] = byPlace[places[at]];
    return scores;
  }
}

/** For each value, a place in `ordered` that holds it. */
function placesOf(values: Float64Array, ordered: Float64Array): Int32Array {
  const places = new Int32Array(values.length);
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    let place = 0;
    // A binary search without branches, which random draws would defeat.
    for (let span = ordered.length; span > 1;) {
      const half = span >> 1;
      place += half & -Number(ordered[place + half] <= value);
      span -= half;
    }
    places[at] = place;
  }
  return places;
}
