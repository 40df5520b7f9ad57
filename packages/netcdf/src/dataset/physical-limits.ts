import type { Dataset } from "./types.js";
import { parseUnit, unitConversion } from "./units.js";

export type Quantity = Pick<Dataset, "variable" | "standardName" | "units" | "frequency">;

/** Each range is in the quantity's own units. */
export interface Limits {
  noun: string;
  /** Values outside this cannot occur. */
  possible: [number, number];
  /** Many values outside this mean that the units are wrong. */
  plausible: [number, number];
  /** Units that the values may really be in, the likeliest first. */
  readings: string[];
}

/** Each kind is known by its units and, where other quantities share those, by its name. */
const KINDS: (Limits & { units: string; names: RegExp })[] = [
  {
    noun: "a temperature",
    names: /./,
    units: "degC",
    // The coldest air on record is -89 degC, and the codes -99 and 99.9 lie just outside.
    possible: [-98.9, 98.9],
    plausible: [-98.9, 72],
    readings: ["degC", "K", "0.1 degC", "degF", "0.1 degF", "0.01 degC"],
  },
  {
    noun: "precipitation",
    names: /^(pr|tp|rr|rh|rsk|prcp|ppt|prec[ct]?|pradjust) |precip|(?<![a-z])rain/i,
    units: "mm/day",
    // Models round to small negative amounts, and the wettest day on record had 1,825 mm.
    possible: [-8, 2500],
    plausible: [-2, 1500],
    readings: ["mm/day", "0.1 mm/day"],
  },
  {
    noun: "relative humidity",
    names: /^(hurs|rh|rhum|upm) |relative.humidity/i,
    units: "%",
    // Models exceed saturation many times over in polar air, but not as far as the code 999.
    possible: [-8, 990],
    plausible: [-8, 990],
    readings: ["%"],
  },
  {
    noun: "a wind speed",
    names: /^(sfcwind(max)?|wspd|awnd|fg|fm) |wind.?speed/i,
    units: "m s-1",
    possible: [-0.5, 150],
    plausible: [-0.5, 150],
    readings: [],
  },
  {
    noun: "air pressure",
    names: /^(ps|psl|sp|msl|slp) |surface_air_pressure|sea_level/i,
    units: "hPa",
    possible: [200, 1200],
    plausible: [200, 1200],
    readings: ["hPa", "Pa", "0.1 hPa"],
  },
  {
    noun: "radiation",
    names: /^r[sl][du]s |downwelling/i,
    units: "W m-2",
    possible: [-50, 2000],
    plausible: [-50, 2000],
    readings: [],
  },
];

/** What values a quantity can have; null if it is of no known kind. */
export function limitsOf({ variable, standardName, units, frequency }: Quantity): Limits | null {
  const kindOf = (text: string): string | undefined => parseUnit(text)?.kind;
  if (units === null) return null;
  for (const kind of KINDS) {
    // A total of rain is taken over a day or, at the most, a month of 31.
    const total = kind.units === "mm/day" && kindOf(units) === kindOf("mm");
    if (!kind.names.test(`${variable} ${standardName}`) || !(total || kindOf(units) === kindOf(kind.units)))
      continue;
    const { scale, offset } = unitConversion(kind.units, units, { frequency: "daily" });
    const days = total && frequency === "monthly" ? 31 : 1;
    const convert = ([low, high]: [number, number]): [number, number] => [
      low * scale + offset,
      days * high * scale + offset,
    ];
    return { ...kind, possible: convert(kind.possible), plausible: convert(kind.plausible) };
  }
  return null;
}
