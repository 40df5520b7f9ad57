import { type Residuals, ROUNDING } from "../design/residuals.js";
import { sampleQuantile, spreadIndex } from "./sample.js";

const BYTES: DataView = new DataView(new ArrayBuffer(8));
/** The stored exponent of 1, and that of what is not finite. */
const BIAS = 1023;
const NOT_FINITE = 2047;
const SAMPLE = 2000;
const ENOUGH = 50;

/** The size of the middle one of some numbers that are not zero, to a factor of two. No outlier moves it. */
export class Typical {
  count: number = 0;
  private readonly byExponent: Int32Array = new Int32Array(NOT_FINITE);

  add(value: number): void {
    BYTES.setFloat64(0, value);
    const exponent = (BYTES.getUint16(0) >> 4) & NOT_FINITE;
    if (value === 0 || exponent === NOT_FINITE) return;
    this.byExponent[exponent]++;
    this.count++;
  }

  /** A power of two, or 0 if all were zero. */
  get size(): number {
    let middle = 0;
    for (let passed = this.byExponent[0]; 2 * passed < this.count;) passed += this.byExponent[++middle];
    return this.count > 0 ? 2 ** (middle - BIAS) : 0;
  }
}

/** The typical size of `count` numbers. A sample of them is enough, unless it finds few that are not zero. */
export function typicalOf(count: number, valueAt: (i: number) => number, size: number = SAMPLE): number {
  const typical = new Typical();
  for (let k = 0; k < Math.min(count, size); k++)
    typical.add(valueAt(count > size ? spreadIndex(k, size, count) : k));
  return count > size && typical.count < ENOUGH ? typicalOf(count, valueAt, count) : typical.size;
}

export function typicalSize(values: Float64Array): number {
  return typicalOf(values.length, (i) => values[i]);
}

/** The median of a sample of the values, and their typical distance from it. */
export function typicalSpread(values: Float64Array): { middle: number; distance: number } {
  const size = Math.min(values.length, SAMPLE);
  const middle = sampleQuantile(
    new Float64Array(size).map((_, k) => values[spreadIndex(k, size, values.length)]),
    0.5,
  );
  return { middle, distance: typicalOf(values.length, (i) => values[i] - middle) };
}

/** The typical size of the residuals that are more than the rounding of the fit, or 0. */
export function typicalResidual({ residuals, terms }: Residuals): number {
  const floor = typicalSize(terms);
  return typicalOf(residuals.length, (i) =>
    Math.abs(residuals[i]) > ROUNDING * Math.max(terms[i], floor) ? residuals[i] : 0,
  );
}

/**
 * Whether a step that began at residuals of the size `before` kept the digits of those that it ended with. If not,
 * its check allowed for more rounding than the data have.
 */
export function keptDigits(before: number, after: Residuals, y: Float64Array): boolean {
  return before <= 4 * typicalSize(y) || before <= 1e3 * typicalResidual(after);
}
