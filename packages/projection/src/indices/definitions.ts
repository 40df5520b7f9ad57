// The indices of the Expert Team on Climate Change Detection and Indices (ETCCDI), degree days, and indices with a
// threshold of the user's own. Thresholds are in °C and mm.
import { ProjectionError } from "../errors.js";
import type { IndexDescription } from "./types.js";

/** What is done with the days of a period that pass the test. */
export type Statistic =
  | "count"
  | "percent"
  | "sum"
  | "mean"
  | "excess"
  | "longest"
  | "spells"
  | "spellDays"
  | "growingSeason"
  | "average"
  | "quantile"
  | "max"
  | "min";

export interface Test {
  readonly sign: ">" | ">=" | "<";
  /** A fixed threshold, or the level of a percentile: among wet days for rain, and otherwise by day of the year. */
  readonly limit: number | { readonly level: number };
}

export interface Definition extends Pick<IndexDescription, "variable" | "units" | "longName"> {
  readonly statistic: Statistic;
  readonly test?: Test;
  /** The least length of a spell, or the days that a maximum adds up. */
  readonly days?: number;
  /** That of a quantile. */
  readonly level?: number;
}

export const WET_DAY = 1;

const above = (limit: Test["limit"]): Test => ({ sign: ">", limit });
const below = (limit: Test["limit"]): Test => ({ sign: "<", limit });
const atLeast = (limit: number): Test => ({ sign: ">=", limit });
const [LOW, HIGH] = [below({ level: 0.1 }), above({ level: 0.9 })];
const WET: Test = atLeast(WET_DAY);

type Row = [
  Definition["variable"],
  units: string,
  longName: string,
  Statistic,
  Test?,
  days?: number,
  level?: number,
];

// biome-ignore format: a table reads best with one row a line
const NAMED: Record<string, Row> = {
  fd: ["tasmin", "days", "frost days: minimum below 0 °C", "count", below(0)],
  su: ["tasmax", "days", "summer days: maximum above 25 °C", "count", above(25)],
  id: ["tasmax", "days", "icing days: maximum below 0 °C", "count", below(0)],
  tr: ["tasmin", "days", "tropical nights: minimum above 20 °C", "count", above(20)],
  txx: ["tasmax", "degC", "highest daily maximum", "max"],
  txn: ["tasmax", "degC", "lowest daily maximum", "min"],
  tnx: ["tasmin", "degC", "highest daily minimum", "max"],
  tnn: ["tasmin", "degC", "lowest daily minimum", "min"],
  tx90p: ["tasmax", "%", "warm days: maximum above its 90th percentile", "percent", HIGH],
  tx10p: ["tasmax", "%", "cool days: maximum below its 10th percentile", "percent", LOW],
  tn90p: ["tasmin", "%", "warm nights: minimum above its 90th percentile", "percent", HIGH],
  tn10p: ["tasmin", "%", "cool nights: minimum below its 10th percentile", "percent", LOW],
  wsdi: ["tasmax", "days", "days in spells of 6 or more warm days", "spellDays", HIGH, 6],
  csdi: ["tasmin", "days", "days in spells of 6 or more cool nights", "spellDays", LOW, 6],
  gsl: ["tas", "days", "length of the growing season", "growingSeason", above(5), 6],
  hdd: ["tas", "K days", "heating degree days below 18 °C", "excess", below(18)],
  cddcold: ["tas", "K days", "cooling degree days above 18 °C", "excess", above(18)],
  gdd: ["tas", "K days", "growing degree days above 10 °C", "excess", above(10)],
  rx1day: ["pr", "mm", "wettest day", "max"],
  rx5day: ["pr", "mm", "wettest 5 days", "max", undefined, 5],
  r95p: ["pr", "mm", "total on days above the 95th percentile of wet days", "sum", above({ level: 0.95 })],
  r99p: ["pr", "mm", "total on days above the 99th percentile of wet days", "sum", above({ level: 0.99 })],
  cdd: ["pr", "days", "longest dry spell: under 1 mm a day", "longest", below(WET_DAY)],
  cwd: ["pr", "days", "longest wet spell: 1 mm a day or more", "longest", WET],
  sdii: ["pr", "mm day-1", "mean amount on wet days", "mean", WET],
  prcptot: ["pr", "mm", "total on wet days", "sum", WET],
};

const HEAVY_DAYS = /^r(\d+(?:\.\d+)?)mm$/;
const QUANTILE = /^q(\d\d?(?:\.\d+)?)$/;
const OWN = /^(days|spell|spells([1-9]\d{0,2})|degree_days)_(above|below)_(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)$/;

function rowOf(name: string): Row | undefined {
  if (Object.hasOwn(NAMED, name)) return NAMED[name];
  const amount = HEAVY_DAYS.exec(name)?.[1];
  if (amount) return ["pr", "days", `days with ${amount} mm or more`, "count", atLeast(Number(amount))];
  if (name === "mean") return [null, "", "mean", "average"];
  const percent = QUANTILE.exec(name)?.[1];
  if (percent)
    return [
      null,
      "",
      `quantile at ${Number(percent)}%`,
      "quantile",
      undefined,
      undefined,
      Number(percent) / 100,
    ];
  const [, kind, days, side, limit] = OWN.exec(name) ?? [];
  if (!kind) return undefined;
  const [test, where] = [(side === "above" ? above : below)(Number(limit)), `${side} ${limit}`];
  if (kind === "days") return [null, "days", `days ${where}`, "count", test];
  if (kind === "spell") return [null, "days", `longest spell ${where}`, "longest", test];
  if (kind === "degree_days") return [null, "K days", `degree days ${where}`, "excess", test];
  return [null, "1", `spells of ${days} or more days ${where}`, "spells", test, Number(days)];
}

export function definitionOf(name: string): Definition {
  const row = rowOf(name);
  if (!row) {
    throw new ProjectionError(
      "invalid-option",
      `There is no index "${name}". The indices are ${Object.keys(NAMED).join(", ")}, r10mm, r20mm, mean and quantiles such as q95. ` +
        "With a threshold of your own, write them like r50mm, days_above_35, days_below_-10, spell_above_30 " +
        "(the longest), spells3_above_30 (how many last 3 days or more) or degree_days_below_15.5.",
      { option: "indices" },
    );
  }
  const [variable, units, longName, statistic, test, days, level] = row;
  return { variable, units, longName, statistic, test, days, level };
}

/** What an index measures and needs. An unknown name is refused, with a list of the known ones. */
export function describeIndex(name: string): IndexDescription {
  const { variable, units, longName, statistic, test, days } = definitionOf(name);
  const usesOrder = days !== undefined || statistic === "longest";
  return { variable, units, longName, usesBase: typeof test?.limit === "object", usesOrder };
}
