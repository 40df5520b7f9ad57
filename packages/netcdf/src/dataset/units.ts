import { NetcdfError } from "../errors.js";
import { findSymbol, type Measure } from "./unit-symbols.js";

/** A value in one unit is `value * scale + offset` in the other. A difference needs the scale alone. */
export interface UnitConversion {
  scale: number;
  offset: number;
}

export interface ConversionOptions {
  /** If `daily`, a depth of water such as `mm` is a day's total, and converts to a rate. Default: it does not. */
  frequency?: "daily" | "monthly";
}

/** A unit, as its conversion to SI. `kind` lists its powers of kg, m, s and K. */
export interface Unit extends UnitConversion {
  kind: string;
}

const TEMPERATURES: [RegExp, number, number][] = [
  [/^(deg(rees?)?|°)?(k|kelvins?)$/, 1, 0],
  [/^(deg(rees?)?|°)?(c|celsius|celcius|centigrade)$/, 1, 273.15],
  [/^(deg(rees?)?|°)?(f|fahrenheit)$/, 5 / 9, 273.15 - 160 / 9],
];

const [TEMPERATURE, DEPTH, RATE] = ["0,0,0,1", "0,1,0,0", "0,1,-1,0"];

/** Spellings that files have, though UDUNITS does not read them or means something else by them. */
const IDIOMS: [RegExp, string][] = [
  [/^tenths?( of)?( an?)? /i, "0.1 "],
  [/^hundredths?( of)?( an?)? /i, "0.01 "],
  [/ of water( equivalent)?/i, ""],
  [/^\(0 ?- ?1\)$/, "1"],
  [/^(m|km|mm|W|kg|MJ|J)(s|h|d|day|m)(?=\^?-\d)/, "$1 $2"],
  [/\/ ?(\d+) ?(h|hrs?|hours?)$/, "/($1 $2)"],
];

const NUMBER = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/i;

/** Reads UDUNITS' grammar of products: `a b`, `a.b`, `a*b`, `a/b`, `a per b`, `a2`, `a^-2`, `a**2` and brackets. */
function parseProduct(text: string): Measure | null {
  let rest = text;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    const match = pattern.exec(rest);
    rest = rest.slice(match?.[0].length ?? 0);
    return match;
  };
  const factor = (): Measure | null | undefined => {
    const number = take(NUMBER);
    if (number) return { scale: Number(number[0]), powers: [0, 0, 0, 0] };
    if (!take(/^\(\s*/)) return findSymbol(take(/^(%|\p{L}+)/u)?.[0] ?? "");
    const inner = product();
    return take(/^\s*\)/) && inner;
  };
  const product = (): Measure | null => {
    const total: Measure = { scale: 1, powers: [0, 0, 0, 0] };
    for (let sign = 1; ;) {
      const next = factor();
      if (!next) return null;
      const [, raised, glued] = take(/^(?:\^|\*\*)\(?([+-]?\d+)\)?|^([+-]?\d+)/) ?? [];
      const power = sign * Number(raised ?? glued ?? 1);
      total.scale *= next.scale ** power;
      total.powers = total.powers.map((own, d) => own + power * next.powers[d]);
      if (/^\s*(\)|$)/.test(rest)) return total;
      sign = take(/^\s*\/\s*|^\s+per\s+/i) ? -1 : 1;
      take(/^\s*[*·.-]?\s*/);
    }
  };
  const measure = product();
  return rest === "" ? measure : null;
}

export function tidyUnits(text: string): string {
  return IDIOMS.reduce(
    (spelling, [idiom, meaning]) => spelling.replace(idiom, meaning),
    text
      .replace(/[º˚]/g, "°")
      .normalize("NFKC")
      .replace(/\u2212/g, "-")
      .trim(),
  );
}

/** Reads units as UDUNITS does, and the usual spellings of temperatures, with any factor before them: `0.1 degC`. */
export function parseUnit(text: string): Unit | null {
  if (!parsed.has(text)) parsed.set(text, readUnit(text));
  return parsed.get(text) as Unit | null;
}

const parsed = new Map<string, Unit | null>();

function readUnit(text: string): Unit | null {
  const tidy = tidyUnits(text);
  // A lone C or F is a temperature here, not a coulomb or a farad.
  const [, factor = "1", word, divisor = "1"] =
    /^(?:([\d.][\d./e-]*?)\s*\*?\s*(?=[a-df-z°]))?(.*?)(?:\/(10+))?$/is.exec(tidy) as RegExpExecArray;
  const temperature = TEMPERATURES.find(([pattern]) =>
    pattern.test(word.toLowerCase().replace(/[\s_.]/g, "")),
  );
  const measure = parseProduct(temperature ? `${factor}/${divisor}` : tidy);
  if (!measure || !(measure.scale > 0 && Number.isFinite(measure.scale))) return null;
  if (temperature)
    return { kind: TEMPERATURE, scale: measure.scale * temperature[1], offset: temperature[2] };
  const [kg, m, s, kelvin] = measure.powers;
  // A kilogram of water on a square metre is a millimetre deep.
  return kg === 1 && m === -2
    ? { kind: [0, 1, s, kelvin].join(), scale: measure.scale / 1000, offset: 0 }
    : { kind: measure.powers.join(), scale: measure.scale, offset: 0 };
}

/** How to convert values from one unit to another. Units spelled alike need not be understood. */
export function unitConversion(
  from: string,
  to: string,
  { frequency }: ConversionOptions = {},
): UnitConversion {
  if (from.trim() === to.trim()) return { scale: 1, offset: 0 };
  const [source, target] = [parseUnit(from), parseUnit(to)].map((unit) =>
    unit?.kind === DEPTH && frequency === "daily"
      ? { ...unit, kind: RATE, scale: unit.scale / 86_400 }
      : unit,
  );
  if (source && target && source.kind === target.kind) {
    const scale = Number((source.scale / target.scale).toPrecision(15));
    return { scale, offset: Number(((source.offset - target.offset) / target.scale).toPrecision(14)) };
  }
  const step =
    frequency === "monthly"
      ? 'Monthly totals in mm are in "mm/month", and monthly means of daily totals in "mm/day"'
      : 'Daily totals in mm are in "mm/day"';
  const totals = [DEPTH, RATE].every((kind) => kind === source?.kind || kind === target?.kind)
    ? ` ${step}.`
    : "";
  const cause =
    source && target ? "they measure different things" : `"${source ? to : from}" is not a known unit`;
  throw new NetcdfError("incompatible-units", `Cannot convert "${from}" to "${to}": ${cause}.${totals}`, {
    from,
    to,
    option: "units",
  });
}
