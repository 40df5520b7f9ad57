import { type Residuals, ROUNDING } from "../design/residuals.js";
import { sampleQuantile } from "./sample.js";

const LEAST_EXPONENT = -1074;

/** The size of the middle one of some numbers that are not zero, to a factor of two. No outlier moves it. */
export class Typical {
  count: number = 0;
  private readonly byExponent: Int32Array = new Int32Array(2100);

  add(value: number): void {
    if (value === 0 || !Number.isFinite(value)) return;
    this.byExponent[Math.floor(Math.log2(Math.abs(value))) - LEAST_EXPONENT]++;
    this.count++;
  }

  /** A power of two, or 0 if all were zero. */
  get size(): number {
    let passed = 0;
    const middle = this.byExponent.findIndex((count) => {
      passed += count;
      return 2 * passed >= this.count;
    });
    return this.count > 0 ? 2 ** (middle + LEAST_EXPONENT) : 0;
  }
}

export function typicalSize(values: Float64Array): number {
  const typical = new Typical();
  for (let i = 0; i < values.length; i++) typical.add(values[i]);
  return typical.size;
}

/** The median of a sample of the values, and their typical distance from it. */
export function typicalSpread(values: Float64Array): { middle: number; distance: number } {
  const stride = Math.ceil(values.length / 1000);
  const middle = sampleQuantile(
    values.filter((_, i) => i % stride === 0),
    0.5,
  );
  return { middle, distance: typicalSize(values.map((value) => value - middle)) };
}

/** The typical size of the residuals that are more than the rounding of the fit, or 0. */
export function typicalResidual({ residuals, terms }: Residuals): number {
  const floor = typicalSize(terms);
  return typicalSize(
    residuals.map((value, i) => (Math.abs(value) > ROUNDING * Math.max(terms[i], floor) ? value : 0)),
  );
}

/**
 * Whether a step that began at residuals of the size `before` kept the digits of those that it ended with. If not,
 * its check allowed for more rounding than the data have.
 */
export function keptDigits(before: number, after: Residuals, y: Float64Array): boolean {
  return before <= 4 * typicalSize(y) || before <= 1e3 * typicalResidual(after);
}
