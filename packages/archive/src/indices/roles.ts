import { NetcdfError, type UnitConversion, unitConversion } from "@tauline/netcdf";
import type { IndexDescription } from "@tauline/projection";
import type { Quantity } from "../results/quantity.js";
import { guessKind } from "../series/variable-kind.js";

/** A variable for which indices are defined, by its CMIP name. */
export type Role = NonNullable<IndexDescription["variable"]>;

export const ROLES: Record<Role, { description: string; units: string }> = {
  tasmax: { description: "the daily maximum temperature", units: "degC" },
  tasmin: { description: "the daily minimum temperature", units: "degC" },
  tas: { description: "the daily mean temperature", units: "degC" },
  pr: { description: "daily precipitation", units: "mm/day" },
};

const OTHER_TEMPERATURES =
  /dew|soil|sea.?surface|water|wet.?bulb|skin|grass|range|anom|^(ts|tos|sst|dtr|d2m|tdps)\b/;
const TEMPERATURES: readonly [Role, RegExp][] = [
  ["tasmax", /max|^(txk?|mx2t|tre200dx)\b/],
  ["tasmin", /min|^(tnk?|mn2t|tre200dn)\b/],
  ["tas", /mean|avg|average|^(tas|tasadjust|t2m|tg|tmk?|tre200d0)\b/],
];

/** Null if the units are unknown, or measure something else. A depth counts as a day's total. */
export function dailyConversion(from: string | null, to: string): UnitConversion | null {
  try {
    return from === null ? null : unitConversion(from, to, { frequency: "daily" });
  } catch (error) {
    if (error instanceof NetcdfError) return null;
    throw error;
  }
}

/** What a variable is, going by its name, and then by its long name and cell methods. */
export function roleOf(quantity: Quantity & { cellMethods?: string | null }): Role | null {
  const { variable, longName, standardName, cellMethods, units } = quantity;
  const texts = [variable, longName, /time: (\w+)/.exec(cellMethods ?? "")?.[1]].map(
    (text) => text?.toLowerCase() ?? "",
  );
  const all = [...texts, standardName ?? ""];
  if (guessKind(quantity).kind === "zeros") return all.some((text) => /snow|^prsn/.test(text)) ? null : "pr";
  if (all.some((text) => OTHER_TEMPERATURES.test(text))) return null;
  if (units === null ? !/^t|temp/.test(texts[0]) : !dailyConversion(units, "degC")) return null;
  for (const text of texts) {
    const found = TEMPERATURES.find(([, pattern]) => pattern.test(text));
    if (found) return found[0];
  }
  return null;
}
