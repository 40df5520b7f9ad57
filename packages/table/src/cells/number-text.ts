export type DecimalMark = "." | ",";

const PLAIN: RegExp = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const GROUPED: Readonly<Record<DecimalMark, RegExp>> = {
  ".": /^[+-]?[1-9]\d{0,2}(?:(?:[, '\u2019]\d{3})+|(?:,\d\d)+,\d{3})(?:\.\d*)?$/,
  ",": /^[+-]?[1-9]\d{0,2}(?:[. '\u2019]\d{3})+(?:,\d*)?$/,
};
const DECORATED: RegExp = /^[-+(<>~\u2264\u2265\p{Sc} ]*\d[\d., ]*[-)%*\u00b0\p{Sc} ]*$/u;

/** The number that `cell` spells with this decimal mark, or NaN. Thousands may be grouped. */
export function parseNumber(cell: string, decimal: DecimalMark): number {
  if (decimal === "." && PLAIN.test(cell)) return Number(cell);
  let text = cell.replace(/[\u2212\u2013]/g, "-");
  if (/^[+-]?inf(?:inity)?$/i.test(text)) return text[0] === "-" ? -Infinity : Infinity;
  if (GROUPED[decimal].test(text)) text = text.replace(decimal === "." ? /[, '\u2019]/g : /[. '\u2019]/g, "");
  if (decimal === ",") text = text.includes(".") ? "" : text.replace(",", ".");
  // Fortran writes exponents with D.
  text = text.replace(/(?<=\d)[dD](?=[+-]\d+$)/, "e");
  return PLAIN.test(text) ? Number(text) : Number.NaN;
}

export function isNumberText(cell: string): boolean {
  return !Number.isNaN(parseNumber(cell, ".")) || !Number.isNaN(parseNumber(cell, ","));
}

/** A number with a currency, a percent sign, a bound or brackets: not readable, but no category either. */
export function isDecoratedNumber(cell: string): boolean {
  return cell.length < 40 && DECORATED.test(cell);
}

/** The decimal mark that `cell` proves, "either" if the two marks read it differently, else undefined. */
export function decimalEvidence(cell: string): DecimalMark | "either" | undefined {
  if (!cell.includes(".") && !cell.includes(",")) return undefined;
  const fitsPoint = !Number.isNaN(parseNumber(cell, "."));
  const fitsComma = !Number.isNaN(parseNumber(cell, ","));
  if (fitsPoint) return fitsComma ? "either" : ".";
  return fitsComma ? "," : undefined;
}
