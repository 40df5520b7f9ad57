const PART = String.raw`\d+(?:[.,]\d+)?`;
const MINUTES = String.raw`(?:(${PART})\s*['′’:]?\s*(?:(${PART})\s*(?:["″”]|'')?)?)?`;

/** A latitude or longitude as people write it: `-1.83`, `1,83 W`, `-001:49:48` or `1°49'48"W`. */
export const DEGREES: string = String.raw`([-+−]?)(${PART})(?:\s*(?:[°º:]|deg(?:rees?)?)\s*${MINUTES})?\s*(north|south|east|west|[nsew])?(?![a-z\d]|[-.,]\d)`;

const WHOLE = new RegExp(`^${DEGREES}$`, "i");
/** A label such as `Longitude (°W)`, under which the values count the other way. */
const REVERSED = /[([](°|deg(rees?)?)?[ _]?(w|west|s|south)[)\]]/i;

/** Degrees north or east; NaN if `text` is not a coordinate. `label` is what the file calls it. */
export function parseDegrees(text: string, label = ""): number {
  const match = WHOLE.exec(text.trim());
  if (!match) return /^[-+]?\.?\d[-+\d.e]*$/i.test(text) ? Number(text) : Number.NaN;
  const [, sign, degrees, minutes = "0", seconds = "0", side] = match;
  const [d, m, s] = [degrees, minutes, seconds].map((part) => Number(part.replace(",", ".")));
  const isNegative = /[-−]/.test(sign) || (side ? /^[sw]/i.test(side) : REVERSED.test(label));
  const size = m + s > 0 ? Number((d + m / 60 + s / 3600).toFixed(6)) : d;
  return isNegative && size > 0 ? -size : size;
}
