const USUAL_CODES = [
  -99, -99.9, -99.99, -999, -999.9, -999.99, -8888, -9999, -9999.9, -99_999, -999_999, 999, 999.9, 9999,
  9999.9, 99_999, 999_999, -32_767, -32_768, 32_766, 32_767,
];
/** No quantity is this large, though the fills 1e20 and 1e36 are. */
export const HUGE = 1e19;
/** These are ordinary values in tenths of a unit, so they are codes only where they recur. */
const SHORT_CODES = [-99, 999];

export function extent(values: Float64Array): [number, number] {
  let [low, high] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (let i = 0; i < values.length; i++) {
    if (values[i] < low) low = values[i];
    if (values[i] > high) high = values[i];
  }
  return [low, high];
}

/** The usual code that a value is, to the precision of a float32; or the value itself, if it is huge. */
export function codeOf(value: number): number | undefined {
  if (Math.abs(value) < 98) return undefined;
  if (Math.abs(value) > HUGE) return value;
  const code = Math.round(100 * value) / 100;
  return Math.abs(value / code - 1) < 1e-7 && USUAL_CODES.includes(code) ? code : undefined;
}

/** The range that leaves out the usual codes that stand well apart from the other values, and the huge fills. */
export function rangeWithoutCodes(values: Float64Array): [number, number] {
  const found = new Map<number, number>();
  const others = values.slice();
  for (let i = 0; i < values.length; i++) {
    const code = codeOf(values[i]);
    if (code === undefined) continue;
    found.set(code, (found.get(code) ?? 0) + 1);
    others[i] = Number.NaN;
  }
  const [low, high] = extent(others);
  const codes = USUAL_CODES.filter((code) => {
    const apart = code < 0 ? low - code > -code / 4 : code - high > code / 4;
    const seen = (found.get(code) ?? 0) > (SHORT_CODES.includes(code) ? 1 : 0);
    // A sample may have missed a code, but an amount that is never negative has none far below zero.
    return apart && (seen || (code <= -999 && low >= 0));
  });
  return [
    Math.max(-HUGE, ...codes.filter((code) => code < 0).map((code) => code * 0.99999)),
    Math.min(HUGE, ...codes.filter((code) => code > 0).map((code) => code * 0.99999)),
  ];
}
