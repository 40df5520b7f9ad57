import type { Settings } from "../options.js";

/** Precisions are held above this, so that squares of theta* stay finite. */
export const LEAST_PRECISION = 1e-250;

/**
 * The normal prior on theta*, given the hyperparameters that it holds.
 *
 * Row 0 is Normal(0, cbfVar). Rows 1 to M - 1 of column p are an autoregression about mu_p, of covariance
 * rho_p^|i - j| / lambda_p. Its precision is lambda_p / (1 - rho_p^2) times the tridiagonal matrix with
 * (1, 1 + rho_p^2, ..., 1 + rho_p^2, 1) on the diagonal and -rho_p beside it.
 */
export class Prior {
  readonly mu: Float64Array;
  readonly lambda: Float64Array;
  readonly rho: Float64Array;
  /** The scale of each lambda's gamma prior. */
  readonly lambdaScale: Float64Array;
  protected readonly size: number;
  protected readonly columns: number;
  protected readonly varying: number;
  private readonly cbfPrecision: number;

  constructor(size: number, columns: number, settings: Pick<Settings, "varyingEffect" | "cbfVar" | "sigB">) {
    this.size = size;
    this.columns = columns;
    this.varying = settings.varyingEffect;
    this.cbfPrecision = 1 / settings.cbfVar;
    this.mu = new Float64Array(columns);
    this.lambda = new Float64Array(columns).fill(1);
    this.lambdaScale = new Float64Array(columns).fill(settings.sigB);
    this.rho = new Float64Array(columns);
  }

  /** The precision of theta*[m, p] given the rest. */
  precision(m: number, p: number): number {
    if (m === 0) return this.cbfPrecision;
    const square = this.rho[p] * this.rho[p];
    return (this.lambda[p] * (m === 1 || m === this.size - 1 ? 1 : 1 + square)) / (1 - square);
  }

  /** The entry of the precision matrix that joins neighbouring rows of column p. */
  coupling(p: number): number {
    const rho = this.rho[p];
    return (-this.lambda[p] * rho) / (1 - rho * rho);
  }

  /** The mean of theta*[m, p] given the rest. */
  mean(star: Float64Array, m: number, p: number): number {
    if (m === 0) return 0;
    const { columns } = this;
    const mu = this.mu[p];
    const rho = this.rho[p];
    const at = m * columns + p;
    if (m === 1) return mu + rho * (star[at + columns] - mu);
    if (m === this.size - 1) return mu + rho * (star[at - columns] - mu);
    return mu + (rho * (star[at - columns] + star[at + columns] - 2 * mu)) / (1 + rho * rho);
  }

  /** The derivative of the log density in the entry at offset `at`. */
  gradient(star: Float64Array, at: number): number {
    const m = (at / this.columns) | 0;
    const p = at - m * this.columns;
    return this.precision(m, p) * (this.mean(star, m, p) - star[at]);
  }

  /** The change in the log density from `before` to `after`. */
  logRatio(before: Float64Array, after: Float64Array): number {
    let total = 0;
    for (let p = 0; p < this.columns; p++) {
      total += (before[p] * before[p] - after[p] * after[p]) * this.cbfPrecision;
      if (p < this.varying) total += this.lambda[p] * (this.squares(before, p) - this.squares(after, p));
    }
    return total / 2;
  }

  /** Column p's sum of squared standardised innovations, when lambda is 1. */
  squares(star: Float64Array, p: number): number {
    const { size, columns } = this;
    const mu = this.mu[p];
    const rho = this.rho[p];
    const first = star[columns + p] - mu;
    let sum = 0;
    for (let m = 2, previous = first; m < size; m++) {
      const deviation = star[m * columns + p] - mu;
      sum += (deviation - rho * previous) ** 2;
      previous = deviation;
    }
    return first * first + sum / (1 - rho * rho);
  }
}
