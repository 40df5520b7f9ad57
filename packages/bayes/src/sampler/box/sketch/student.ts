// Student's t with 4 degrees of freedom. Its heavy tails keep a chain from sticking where a proposal is too
// narrow, and it has closed forms: with s = z / sqrt(4 + z^2),
//
//     F(z) = (1 + s)^2 (2 - s) / 4,    f(z) = 12 (4 + z^2)^(-5/2),    s = 2 sin(asin(2 F - 1) / 3).

export function studentDistribution(z: number): number {
  if (Math.abs(z) > 1e100) return z > 0 ? 1 : 0;
  const s = z / Math.sqrt(4 + z * z);
  return ((1 + s) * (1 + s) * (2 - s)) / 4;
}

export function studentDensity(z: number): number {
  const base = 4 + z * z;
  return 12 / (base * base * Math.sqrt(base));
}

/** That distribution, restricted to an interval or to what lies outside it. Set it, restrict it, then use it. */
export class TruncatedStudent {
  centre = 0.5;
  scale = 0.5;
  /** The probabilities, before truncation, of falling below the interval and of the support. */
  private below = 0.5;
  private mass = 0.5;
  private outside = false;

  restrict(low: number, high: number, outside: boolean): void {
    this.below = studentDistribution((low - this.centre) / this.scale);
    const above = studentDistribution((this.centre - high) / this.scale);
    this.outside = outside;
    this.mass = outside ? this.below + above : 1 - this.below - above;
  }

  draw(uniform: number): number {
    const part = uniform * this.mass;
    const level = this.outside ? (part < this.below ? part : 1 - this.mass + part) : this.below + part;
    const s = 2 * Math.sin(Math.asin(2 * level - 1) / 3);
    return this.centre + (this.scale * 2 * s) / Math.sqrt(1 - s * s);
  }

  /** NaN if the support is too improbable for its mass to be computed. A move then does nothing. */
  logDensity(value: number): number {
    if (!(this.mass > 1e-7)) return Number.NaN;
    return Math.log(studentDensity((value - this.centre) / this.scale) / (this.scale * this.mass));
  }
}
