import { NetcdfError } from "../errors.js";

/** A value in one unit is `value * scale + offset` in the other. A difference needs the scale alone. */
export interface UnitConversion {
  scale: number;
  offset: number;
}

/** A unit, as its conversion to SI. `kind` is "temperature", or the powers of kg, m and s. */
export interface Unit extends UnitConversion {
  kind: string;
}

const TEMPERATURES: [RegExp, number, number][] = [
  [/^(deg(rees?)?|°)?(k|kelvins?)$/, 1, 0],
  [/^(deg(rees?)?|°)?(c|celsius|celcius|centigrade)$/, 1, 273.15],
  [/^(deg(rees?)?|°)?(f|fahrenheit)$/, 5 / 9, 273.15 - 160 / 9],
];

/** Spellings, the factor to SI, and the powers of kg, m and s. */
const FACTORS: [RegExp, number, number, number, number][] = [
  [/^kg$/, 1, 1, 0, 0],
  [/^g$/, 1e-3, 1, 0, 0],
  [/^(m|meters?|metres?)$/, 1, 0, 1, 0],
  [/^(mm|millimeters?|millimetres?)$/, 1e-3, 0, 1, 0],
  [/^cm$/, 1e-2, 0, 1, 0],
  [/^km$/, 1e3, 0, 1, 0],
  [/^(in|inch|inches)$/, 0.0254, 0, 1, 0],
  [/^(s|sec|seconds?)$/, 1, 0, 0, 1],
  [/^(h|hr|hours?)$/, 3600, 0, 0, 1],
  [/^(d|days?)$/, 86_400, 0, 0, 1],
  [/^(kt|kts|knots?)$/, 1852 / 3600, 0, 1, -1],
  [/^mph$/, 0.44704, 0, 1, -1],
  [/^(pa|pascals?)$/, 1, 1, -1, -2],
  [/^(hpa|mb|mbar|millibars?)$/, 100, 1, -1, -2],
  [/^kpa$/, 1000, 1, -1, -2],
  [/^w$/, 1, 1, 2, -3],
  [/^j$/, 1, 1, 2, -2],
  [/^mj$/, 1e6, 1, 2, -2],
  [/^(%|percent)$/, 0.01, 0, 0, 0],
];

function parseProduct(text: string): Unit | null {
  let scale = 1;
  let [kg, m, s] = [0, 0, 0];
  const terms = text
    .replace(/\*\*|\^/g, "")
    .replace(/\s*\/\s*|\s+per\s+/g, " /")
    .split(/[\s.*·]+/);
  for (const term of terms.filter((candidate) => candidate !== "" && candidate !== "1")) {
    const match = /^(\/?)([a-z%]+)(-?\d)?$/.exec(term);
    const factor = match && FACTORS.find(([pattern]) => pattern.test(match[2]));
    if (!match || !factor) return null;
    const power = (match[1] ? -1 : 1) * Number(match[3] ?? 1);
    scale *= factor[1] ** power;
    [kg, m, s] = [kg + power * factor[2], m + power * factor[3], s + power * factor[4]];
  }
  // A kilogram of water on a square metre is a millimetre deep.
  return kg === 1 && m === -2
    ? { kind: `0,1,${s}`, scale: scale / 1000, offset: 0 }
    : { kind: `${kg},${m},${s}`, scale, offset: 0 };
}

/** Understands units of temperature, precipitation, pressure, speed, flux and fraction, with a factor such as `0.1 degC`. */
export function parseUnit(text: string): Unit | null {
  const tidy = text
    .replace(/[º˚]/g, "°")
    .normalize("NFKC")
    .replace(/\u2212/g, "-")
    .trim()
    .toLowerCase();
  const [, factor = "1", rest] = /^(?:(\d*\.?\d+(?:e-?\d+)?)\s*\*?\s*(?=[a-z°%]))?(.*)$/s.exec(
    tidy.replace(/^tenths? of (an? )?/, "0.1 "),
  ) as RegExpExecArray;
  const temperature = TEMPERATURES.find(([pattern]) => pattern.test(rest.replace(/[\s_.]/g, "")));
  const unit = temperature
    ? { kind: "temperature", scale: temperature[1], offset: temperature[2] }
    : parseProduct(rest);
  return unit && tidy !== "" && Number(factor) > 0 ? { ...unit, scale: unit.scale * Number(factor) } : null;
}

/** How to convert values from one unit to another. Units spelled alike need not be understood. */
export function unitConversion(from: string, to: string): UnitConversion {
  if (from.trim() === to.trim()) return { scale: 1, offset: 0 };
  const [source, target] = [parseUnit(from), parseUnit(to)];
  if (source && target && source.kind === target.kind) {
    const scale = Number((source.scale / target.scale).toPrecision(15));
    return { scale, offset: Number(((source.offset - target.offset) / target.scale).toPrecision(14)) };
  }
  const daily =
    [source?.kind, target?.kind].sort().join(" ") === "0,1,-1 0,1,0"
      ? ' Daily totals in mm are in "mm/day".'
      : "";
  const cause =
    source && target ? "they measure different things" : `"${source ? to : from}" is not a known unit`;
  throw new NetcdfError("incompatible-units", `Cannot convert "${from}" to "${to}": ${cause}.${daily}`, {
    from,
    to,
    option: "units",
  });
}
