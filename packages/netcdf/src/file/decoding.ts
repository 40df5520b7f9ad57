import { isNumeric, TYPES } from "./data-types.js";
import { textAttribute } from "./stored-file.js";
import type { NumericArray, Variable } from "./types.js";

/**
 * CF's rules for one variable. A stored value v is missing unless low <= v <= high and v is none of `fills`;
 * otherwise it stands for v * scale + offset.
 */
export interface Decoding {
  low: number;
  high: number;
  fills: number[];
  scale: number;
  offset: number;
  /** Whether signed integers are to be read as unsigned (`_Unsigned = "true"`). */
  unsigned: boolean;
  /** Whether every decoded value is exactly a float32. */
  single: boolean;
}

/** Fills as large as this bound the valid values, which also catches their copies at the other precision. */
const HUGE = 1e19;

function numbers({ attributes }: Variable, name: string): number[] {
  const values = [attributes[name] ?? []].flat();
  // Some writers store these attributes as text, such as "1.e+20f".
  return values
    .map((v) => (typeof v === "string" ? Number.parseFloat(v) : v))
    .filter((v) => !Number.isNaN(v));
}

export function decodingOf(variable: Variable): Decoding {
  const { attributes, attributeTypes } = variable;
  const type = isNumeric(variable.type) ? variable.type : "uint8";
  const { size, fill } = TYPES[type];
  const [scale = 1] = numbers(variable, "scale_factor");
  const [offset = 0] = numbers(variable, "add_offset");
  const packed = scale !== 1 || offset !== 0;
  const integer = !type.startsWith("float");
  const unsigned =
    type.startsWith("int") && size < 8 && textAttribute(attributes, "_Unsigned")?.toLowerCase() === "true";
  const asStored = (value: number): number =>
    type === "float32" ? Math.fround(value) : unsigned && value < 0 ? value + 2 ** (8 * size) : value;

  // A range of floats on packed integers is in unpacked units, as in NCEP's reanalyses.
  const limits = (name: string): number[] =>
    numbers(variable, name).map((value) =>
      packed && integer && attributeTypes[name]?.startsWith("float")
        ? Math.round((value - offset) / scale)
        : asStored(value),
    );
  const range = limits("valid_range");
  let [low = -Number.MAX_VALUE] = range.length === 2 ? [Math.min(...range)] : limits("valid_min");
  let [high = Number.MAX_VALUE] = range.length === 2 ? [Math.max(...range)] : limits("valid_max");

  // The default fill of a byte is an ordinary value, and so is that of an integer with a fill of its own.
  const defaults = size > 1 && !unsigned && (!integer || attributes._FillValue === undefined) ? [fill] : [];
  const fills = new Set<number>();
  for (const value of [
    ...numbers(variable, "_FillValue"),
    ...numbers(variable, "missing_value"),
    ...defaults,
  ]) {
    if (value >= HUGE) high = Math.min(high, value * (1 - 1e-6));
    else if (value <= -HUGE) low = Math.max(low, value * (1 - 1e-6));
    else fills.add(asStored(value));
    // A float32 variable that was widened keeps its rounded fills.
    if (type === "float64" && Math.abs(value) < HUGE) fills.add(Math.fround(value));
  }
  return {
    low,
    high,
    fills: [...fills],
    scale,
    offset,
    unsigned,
    single: !packed && (type === "float32" || size <= 2),
  };
}

/**
 * Readies stored values for a loop that tests just the first two fills: the sign is put right, and further fills
 * become the first.
 */
export function simplifyStored(stored: NumericArray, { unsigned, fills }: Decoding): NumericArray {
  const type =
    stored.BYTES_PER_ELEMENT === 1 ? "uint8" : stored.BYTES_PER_ELEMENT === 2 ? "uint16" : "uint32";
  const values = unsigned ? new TYPES[type].array(stored.buffer, stored.byteOffset, stored.length) : stored;
  return values.length > 0 && fills.length > 2 ? mergeFills(values, fills) : values;
}

function mergeFills(values: NumericArray, fills: readonly number[]): NumericArray {
  // The first fill need not fit the stored type, so the merged values are doubles.
  return Float64Array.from(values, (value) => (fills.includes(value) ? fills[0] : value));
}

export function decode(stored: NumericArray, decoding: Decoding): Float32Array | Float64Array {
  const { low, high, scale, offset, single } = decoding;
  const [first = Number.NaN, second = Number.NaN] = decoding.fills;
  const values = simplifyStored(stored, decoding);
  const out = single ? new Float32Array(values.length) : new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    out[i] =
      value >= low && value <= high && value !== first && value !== second
        ? value * scale + offset
        : Number.NaN;
  }
  return out;
}
