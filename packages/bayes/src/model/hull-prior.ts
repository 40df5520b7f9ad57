import type { Random } from "../numerics/random.js";
import type { Settings } from "../options.js";
import { Prior } from "./prior.js";

/** The prior correlation between the first and the last increment of a column. */
const END_TO_END = 0.2;
/**
 * A slope's mu is a mixture of normal laws about 0, with variances in units of muVar: for a term that leaves the
 * spread alone, one that changes it, and one that takes it near 0 at some rows.
 */
const MIXTURE = [
  { chance: 0.5, variance: 0.4 },
  { chance: 0.45, variance: 20 },
  { chance: 0.05, variance: 1000 },
];
const INTERCEPT = [{ chance: 1, variance: 4 }];
/** The variance of the one normal law that stands in for either, in the sampler's mass matrix. */
const TYPICAL_VARIANCE = 4;
/** The prior variance of each tail's weight, whose mean is 0. */
const TAIL_WEIGHT_VARIANCE = 0.5;
/** With this many varying predictors, a slope's lambda has the scale sigB. It grows as the square of their number. */
const PREDICTORS = 2.5;

/**
 * The prior on theta* for order on the hull. It is the autoregression of `Prior`, with three changes, all because
 * the predictors share one room between the data's rows and what is noise in some squeezes the effects of others.
 *
 * - A slope's mu is as likely as not to be near 0, and may be very large.
 * - The more predictors there are, the less each is expected to stray from its mu.
 * - rho is fixed, at a value that keeps neighbouring increments alike. The data say almost nothing about it.
 */
export class HullPrior extends Prior {
  private readonly muVar: number;
  /** By column, the mixture that `meanGiven` last found. */
  private readonly parts: Part[][];

  constructor(size: number, columns: number, settings: Settings) {
    super(size, columns, settings);
    const { varyingEffect } = settings;
    this.muVar = settings.muVar;
    this.parts = Array.from({ length: columns }, (_, p) =>
      (p === 0 ? INTERCEPT : MIXTURE).map(() => ({
        chance: Number.NaN,
        mean: Number.NaN,
        precision: Number.NaN,
      })),
    );
    for (let p = 1; p < varyingEffect; p++) this.lambdaScale[p] *= ((varyingEffect - 1) / PREDICTORS) ** 2;
    this.lambda.set(this.lambdaScale.map((scale) => scale / settings.sigB));
    this.rho.fill(END_TO_END ** (1 / (size - 2)));
  }

  /** The tail weights are row M, as it were, and are independent of the rest. */
  override precision(m: number, p: number): number {
    return m < this.size ? super.precision(m, p) : 1 / TAIL_WEIGHT_VARIANCE;
  }

  override mean(star: Float64Array, m: number, p: number): number {
    return m < this.size ? super.mean(star, m, p) : 0;
  }

  /** The sum of row m of column p's precision matrix: the weight of theta*[m, p] in what is known of mu_p. */
  meanWeight(m: number, p: number): number {
    const unit = p < this.varying ? this.lambda[p] / (1 + this.rho[p]) : 0;
    return m === 1 || m === this.size - 1 ? unit : unit * (1 - this.rho[p]);
  }

  /** The precision of mu_p given its column, if its prior were one normal law. */
  typicalMeanPrecision(p: number): number {
    return this.totalWeight(p) + 1 / (TYPICAL_VARIANCE * this.muVar);
  }

  /**
   * The log density of theta* given lambda, with every mu integrated out, up to a constant. It leaves each mu at
   * its mean given theta*, where `gradient` is this density's.
   */
  integrated(star: Float64Array): number {
    let total = 0;
    for (let at = this.size * this.columns; at < star.length; at++)
      total += (this.gradient(star, at) * star[at]) / 2;
    for (let p = 0; p < this.columns; p++) {
      total -= (this.precision(0, p) * star[p] * star[p]) / 2;
      if (p >= this.varying) continue;
      total += this.meanGiven(star, p);
      this.mu[p] = 0;
      for (const { chance, mean } of this.parts[p]) this.mu[p] += chance * mean;
    }
    return total;
  }

  /** Draws mu_p given its column. */
  drawMean(star: Float64Array, p: number, random: Random): void {
    this.meanGiven(star, p);
    const parts = this.parts[p];
    let at = 0;
    for (let u = random.uniform(); at < parts.length - 1 && u >= parts[at].chance; at++)
      u -= parts[at].chance;
    const { mean, precision } = parts[at];
    this.mu[p] = mean + random.normal() / Math.sqrt(precision);
  }

  private totalWeight(p: number): number {
    return 2 * this.meanWeight(1, p) + (this.size - 3) * this.meanWeight(2, p);
  }

  /**
   * Finds the mixture that mu_p follows given its column, and returns the column's log density. The column's
   * weighted mean is normal about mu_p, and independent of the squares about it. This overwrites mu_p.
   */
  private meanGiven(star: Float64Array, p: number): number {
    const { size, columns, muVar } = this;
    const weight = this.totalWeight(p);
    let inner = 0;
    for (let m = 2; m < size - 1; m++) inner += star[m * columns + p];
    const ends = star[columns + p] + star[(size - 1) * columns + p];
    const average = weight > 0 ? (this.meanWeight(1, p) * ends + this.meanWeight(2, p) * inner) / weight : 0;
    const laws = p === 0 ? INTERCEPT : MIXTURE;
    const parts = this.parts[p];
    const surprise = (weight * average * average) / 2;
    // Evidence is taken relative to the widest law's, so that it cannot all underflow.
    const least = surprise / (1 + weight * laws[laws.length - 1].variance * muVar);
    let evidence = 0;
    for (let k = 0; k < laws.length; k++) {
      const variance = laws[k].variance * muVar;
      const inflation = 1 + weight * variance;
      parts[k].chance = (laws[k].chance * Math.exp(least - surprise / inflation)) / Math.sqrt(inflation);
      parts[k].mean = average * (1 - 1 / inflation);
      parts[k].precision = inflation / variance;
      evidence += parts[k].chance;
    }
    for (const part of parts) part.chance /= evidence;
    this.mu[p] = average;
    return Math.log(evidence) - least - (this.lambda[p] * this.squares(star, p)) / 2;
  }
}

/** One normal law in the mixture that mu follows, given its column. */
interface Part {
  chance: number;
  mean: number;
  precision: number;
}
