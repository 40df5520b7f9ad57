import type { Cells } from "../types.js";

const POWERS: readonly number[] = Array.from({ length: 16 }, (_, k) => Number(`1e${k}`));
const SCIENTIFIC: RegExp = /^-?\d+(?:\.\d*)?[eE][+-]?\d+$/;
const [MINUS, POINT, ZERO] = Array.from("-.0", (character) => character.charCodeAt(0));
const BLOCK_BYTES: number = 2 ** 18;
const decoder = new TextDecoder();

/**
 * The common case of a column's entries, read without a string for each: numbers with decimal points, gaps and NA.
 * Up to 15 digits, the digits and the power of ten are exact doubles, so their quotient is correctly rounded.
 * Any other column gives undefined, and so does one whose every point could be grouping thousands.
 */
export function plainNumbers({ text: bytes, entries }: Cells): Float64Array | undefined {
  const values = new Float64Array(entries);
  let entry = 0;
  let hasPoint = false;
  let isPointProven = false;
  for (let from = 0; from < bytes.length;) {
    const to = bytes.indexOf(0, Math.min(from + BLOCK_BYTES, bytes.length - 1));
    const text = decoder.decode(bytes.subarray(from, to));
    from = to + 1;
    for (let start = 0, at = 0; at <= text.length; start = ++at) {
      let whole = 0;
      let digits = 0;
      let point = -1;
      let isPlain = true;
      const isNegative = at < text.length && text.charCodeAt(at) === MINUS;
      for (at += Number(isNegative); at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code >= ZERO && code <= ZERO + 9) {
          whole = 10 * whole + (code - ZERO);
          digits++;
        } else if (code === 0) break;
        else if (code === POINT && point < 0) point = digits;
        else isPlain = false;
      }
      if (isPlain && digits > 0) {
        const decimals = point < 0 ? 0 : digits - point;
        hasPoint ||= point >= 0;
        isPointProven ||= point >= 0 && decimals !== 3;
        values[entry++] =
          digits < POWERS.length
            ? (isNegative ? -whole : whole) / POWERS[decimals]
            : Number(text.slice(start, at));
        continue;
      }
      const cell = text.slice(start, at);
      if (cell === "" || cell === "NA") values[entry++] = Number.NaN;
      else if (SCIENTIFIC.test(cell)) values[entry++] = Number(cell);
      else return undefined;
    }
  }
  return hasPoint && !isPointProven ? undefined : values;
}
