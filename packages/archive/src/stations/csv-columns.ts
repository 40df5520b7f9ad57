import { columnKind, type Table } from "@tauline/table";
import { ArchiveError } from "../errors.js";
import type { Reading } from "../series/options.js";
import { listSome } from "../wording.js";

type Key =
  "date" | "year" | "month" | "day" | "dayOfYear" | "hour" | "run" | "location" | "lat" | "lon" | "units";

/** The names that mark each kind of column, best first. They are matched in lower case, without units or punctuation. */
const KEYS: Record<Key, RegExp[]> = {
  date: [/^(date|datetime|time|timestamp|validtime|localdate|datum|fecha|messdatum|yyyymmdd)$/],
  year: [/^(year|yr|yyyy|localyear|jahr)$/],
  month: [/^(month|mon|mo|mm|localmonth|monat)$/],
  day: [/^(day|dy|dd|dayofmonth|localday|tag)$/],
  dayOfYear: [/^(doy|yday|dayofyear)$/],
  hour: [/^(hour|hr|hh)$/],
  run: [/^(run|runid|member|memberid|reali[sz]ation|ensemble|ensemblemember|number|variantlabel)$/],
  location: [
    /^(location|stationname|sitename|city|name)$/,
    /^(station|site|place|stn|stations?id|staid|siteid|climateid)$/,
  ],
  lat: [/^lat(itude)?$/],
  lon: [/^(lon|long|lng|longitude)$/],
  units: [/^units?$/],
};
const BOOKKEEPING =
  /^(|id|index|unnamed0|rownames?|x|column1|elev(ation)?|alt(itude)?|height|souid|.*flag|.*attributes|quality.*)$/;
const SUFFIXED_UNITS = /^(.*?)\s*[([]([^()[\]]+)[)\]]$/;

export type Keys = Partial<Record<Key, string>>;

export interface ValueColumns {
  variable: string;
  names: string[];
  /** What tells the columns apart, if there are several. */
  wide: "runs" | "locations" | null;
  units: string | null;
}

/** `Max Temp (°C)` is `Max Temp`. */
export function withoutUnits(name: string): string {
  return SUFFIXED_UNITS.exec(name)?.[1] || name;
}

function simple(name: string): string {
  return withoutUnits(name)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** Finds the columns that say when and where each value is. */
export function findKeys(table: Table, options: Reading): Keys {
  const keys: Keys = {};
  for (const [key, patterns] of Object.entries(KEYS)) {
    const names = patterns.flatMap((pattern) =>
      table.names.filter((name) => pattern.test(simple(name)) && name !== options.variable),
    );
    keys[key as keyof Keys] = names.find((name) => columnKind(table, name) !== "empty");
  }
  if (options.runDimension !== undefined) keys.run = options.runDimension;
  const inParts = keys.year !== undefined && (keys.month !== undefined || keys.dayOfYear !== undefined);
  const dated = table.names.filter((name) => columnKind(table, name) === "date");
  if (keys.date === undefined || !dated.includes(keys.date))
    keys.date = dated[0] ?? (inParts ? undefined : keys.date);
  // Dates in parts leave no doubt about which is the day.
  if (inParts && keys.day !== undefined) keys.date = undefined;
  if (keys.date !== undefined || inParts) return keys;
  throw new ArchiveError(
    "no-dates",
    `${table.source} has no dates. It needs a column named date, or columns named year, month and day. Its columns are: ${listSome(table.names, 12)}.`,
  );
}

/** Columns such as run1 and run2, or r1i1p1 and r2i1p1. */
function numberedAlike(names: readonly string[]): boolean {
  const shapes = new Set(names.map((name) => simple(name).replace(/\d+/g, "0")));
  return names.length > 1 && shapes.size === 1 && /0$|r0i0p0/.test([...shapes][0]);
}

/** Finds the column of values, or the columns of a file with one for each run or location. */
export function findValues(table: Table, keys: Keys, options: Reading): ValueColumns {
  const { role, nameOption } = options;
  const taken = new Set([...Object.values(keys), ...Object.keys(options.select ?? {})]);
  const isKey = (name: string): boolean =>
    taken.has(name) ||
    Object.values(KEYS)
      .flat()
      .some((pattern) => pattern.test(simple(name)));
  const others = table.names.filter((name) => !isKey(name) && !BOOKKEEPING.test(simple(name)));
  const numeric = others.filter((name) => ["number", "mixed"].includes(columnKind(table, name)));
  // A lone column that is not numbers is still the one meant, and reading it will say what is wrong.
  const candidates =
    numeric.length > 0 ? numeric : others.filter((name) => columnKind(table, name) === "text");

  const describe = (names: string[], wide: ValueColumns["wide"], variable: string): ValueColumns => {
    const units = new Set(names.map((name) => SUFFIXED_UNITS.exec(name)?.[2].trim() ?? null));
    if (units.size > 1 && options.units === undefined) {
      throw new ArchiveError(
        "mixed-units",
        `The columns of ${table.source} differ in units: ${listSome(names)}. Convert them to one.`,
      );
    }
    // The name goes into NetCDF files, which allow fewer names than CSV does.
    const safe = withoutUnits(variable)
      .replace(/[^\p{L}\p{N}_]+/gu, "_")
      .replace(/^_+|_+$/g, "")
      .slice(0, 60);
    return { variable: safe || "value", names, wide, units: [...units][0] };
  };

  const wanted = options.variable;
  const named =
    wanted === undefined
      ? undefined
      : (table.names.find((name) => name === wanted) ??
        table.names.find((name) => simple(name) === simple(wanted)));
  if (named !== undefined && !options.columns) return describe([named], null, named);
  const wide =
    options.columns ?? (role === "model" && keys.run === undefined && numberedAlike(numeric) ? "runs" : null);
  if (wide && candidates.length > 0) return describe(candidates, wide, wanted ?? "value");
  if (candidates.length === 1 && (wanted === undefined || simple(candidates[0]) === "value"))
    return describe(candidates, null, wanted ?? candidates[0]);

  if (wanted !== undefined || candidates.length === 0) {
    const missing = wanted === undefined ? "of values" : `"${wanted}"`;
    throw new ArchiveError(
      "missing-variable",
      `${table.source} has no column ${missing}. Its columns are: ${listSome(table.names, 20)}. Name one with ${nameOption("variable")}.`,
    );
  }
  const kinds = (role === "model" ? ["runs", "locations"] : ["locations"])
    .map((kind) => nameOption("columns", kind))
    .join(" or ");
  throw new ArchiveError(
    "ambiguous-variable",
    `${table.source} has several columns of values: ${listSome(candidates, 20)}. Choose one with ${nameOption("variable")}, or read them all with ${kinds}.`,
    { variables: candidates },
  );
}
