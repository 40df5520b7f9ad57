/** Digits kept in tables and projections: far more than any climate data have, and few enough to read. */
export const DIGITS = 10;
const POWERS: number[] = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** Rounds to significant digits, so that the result prints with no more than those. */
export function roundTo(value: number, digits: number = DIGITS): number {
  if (value === 0) return 0;
  if (!Number.isFinite(value)) return value;
  const scale = POWERS[digits - 1 - Math.floor(Math.log10(Math.abs(value)))];
  return scale === undefined ? Number(value.toPrecision(digits)) : Math.round(value * scale) / scale;
}

/** `roundTo` of every value. It steps from one value's power of ten to the next one's, which is far quicker than a logarithm. */
export function roundAll(values: Float64Array, digits: number = DIGITS): Float64Array {
  const rounded = new Float64Array(values.length);
  const [least, most] = [POWERS[digits - 1], POWERS[digits]];
  for (let i = 0, power = 0; i < values.length; i++) {
    const size = Math.abs(values[i]);
    if (size > 1e-6 && size < least) {
      while (size * POWERS[power] < least) power++;
      while (size * POWERS[power] >= most) power--;
      rounded[i] = Math.floor(values[i] * POWERS[power] + 0.5) / POWERS[power];
    } else rounded[i] = roundTo(values[i], digits);
  }
  return rounded;
}

/** Observations as their source wrote them: 12.3, not the 12.300000190734863 that single precision makes of it. */
export function roundObserved(values: Float64Array): Float64Array {
  const rounded = roundAll(values, 7);
  let long: Float64Array | undefined;
  for (let i = 0; i < values.length; i++) {
    if (Math.fround(rounded[i]) === values[i] || Number.isNaN(values[i])) continue;
    long ??= roundAll(values);
    rounded[i] = long[i];
  }
  return rounded;
}
