const POWERS: readonly number[] = Array.from({ length: 16 }, (_, k) => Number(`1e${k}`));
const SCIENTIFIC: RegExp = /^-?\d+(?:\.\d*)?[eE][+-]?\d+$/;
const [BOUNDARY, MINUS, POINT, ZERO] = Array.from("\0-.0", (character) => character.charCodeAt(0));

/**
 * The common case of a column, read without a string for each cell: numbers with decimal points, gaps and NA.
 * Up to 15 digits, the digits and the power of ten are exact doubles, so their quotient is correctly rounded.
 * Any other column gives undefined, and so does one whose every point could be grouping thousands.
 */
export function plainNumbers(packed: readonly string[], rows: number): Float64Array | undefined {
  const values = new Float64Array(rows);
  let row = 0;
  let hasPoint = false;
  let isPointProven = false;
  for (const text of packed) {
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
        } else if (code === BOUNDARY) break;
        else if (code === POINT && point < 0) point = digits;
        else isPlain = false;
      }
      if (isPlain && digits > 0) {
        const decimals = point < 0 ? 0 : digits - point;
        hasPoint ||= point >= 0;
        isPointProven ||= point >= 0 && decimals !== 3;
        values[row++] =
          digits < POWERS.length
            ? (isNegative ? -whole : whole) / POWERS[decimals]
            : Number(text.slice(start, at));
        continue;
      }
      const cell = text.slice(start, at);
      if (cell === "" || cell === "NA") values[row++] = Number.NaN;
      else if (SCIENTIFIC.test(cell)) values[row++] = Number(cell);
      else return undefined;
    }
  }
  return hasPoint && !isPointProven ? undefined : values;
}
