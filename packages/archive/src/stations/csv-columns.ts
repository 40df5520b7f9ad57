import { columnKind, type Table, textColumn } from "@tauline/table";
import { ArchiveError } from "../errors.js";
import type { Reading } from "../series/options.js";
import { listSome } from "../wording.js";
import {
  bare,
  findName,
  findSynonym,
  isVariableName,
  KEYS,
  type Key,
  namesOf,
  simple,
  withoutUnits,
} from "./column-names.js";

const BOOKKEEPING =
  /^(|id|index|unnamed\d+|rownames?|x|column1|elev(ation)?|alt(i|itude)?|height|souid|obstime|qn\d+|.*flag|.*qc|substation|.*attributes|quality.*|periodoverwhich.*|daysofaccumulation.*)$/;
const VALUE = /^(data)?value$/;
/** Columns that are numbered alike, but are places, scenarios, quantiles or levels. */
const NOT_RUNS = /^(station|stn|site|location|point|cell|ssp|rcp|p|q|pct|percentile|quantile|p?lev(el)?)0$/;

export type Keys = Partial<Record<Key, string>>;

export interface ValueColumns {
  /** The name for outputs. */
  variable: string;
  names: string[];
  /** What tells the columns apart, if there are several. */
  wide: "runs" | "locations" | null;
  /** In a long file, the entry of the column of elements whose rows are read. */
  element?: string;
}

/** A column named `id` may count the rows. A station's id repeats, and shares its row's id or date with the next row. */
function holdsStations(table: Table, column: string, dated: string): boolean {
  const [ids, dates] = [textColumn(table, column), textColumn(table, dated)];
  const shared = ids.filter((id, row) => id === ids[row + 1] || dates[row] === dates[row + 1]).length;
  return !ids.includes(null) && new Set(ids).size <= table.rows / 2 && shared >= (table.rows - 1) / 2;
}

/** Finds the columns that say when and where each value is. Null if none has dates. */
export function findKeys(table: Table, options: Reading): Keys | null {
  const { variable } = options;
  const keys: Keys = {};
  const free = table.names.filter((name) => name !== variable);
  for (const key of Object.keys(KEYS) as Key[])
    keys[key] = namesOf(key, free).find((name) => columnKind(table, name) !== "empty");
  for (const key of ["element", "model"] as const)
    if (keys[key] !== undefined && columnKind(table, keys[key]) !== "text") keys[key] = undefined;
  if (options.runDimension !== undefined) keys.run = options.runDimension;
  if (options.role !== "model" || keys.model === keys.run) keys.model = undefined;

  const inParts = keys.year !== undefined && (keys.month !== undefined || keys.dayOfYear !== undefined);
  const isDated = (name: string | undefined): boolean =>
    name !== undefined && columnKind(table, name) === "date";
  // Dates in parts leave no doubt about which is the day.
  if (inParts && keys.day !== undefined) keys.date = undefined;
  else if (!isDated(keys.date)) keys.date = table.names.find(isDated) ?? (inParts ? undefined : keys.date);
  if (keys.date === undefined && !inParts) return null;

  const id = findName(free, "id");
  const dated = (keys.date ?? keys.day ?? keys.dayOfYear ?? keys.month) as string;
  if (keys.id === undefined && keys.run === undefined && id !== undefined && holdsStations(table, id, dated))
    keys.id = id;
  // A column of elements may have any name. R's pivot_longer even calls it "name".
  if (keys.element === undefined && variable !== undefined && findName(table.names, variable) === undefined) {
    const isLong = table.names.some((name) => VALUE.test(simple(name)));
    keys.element = free.find((name) => isLong && textColumn(table, name).includes(variable));
    if (keys.name === keys.element)
      keys.name = namesOf("name", free).find(
        (name) => name !== keys.element && columnKind(table, name) !== "empty",
      );
  }
  return keys;
}

/** Columns such as run1 and run2, or r1i1p1 and r2i1p1. */
function numberedAsRuns(names: readonly string[]): boolean {
  const [shape, other] = new Set(names.map((name) => simple(name).replace(/\d+/g, "0")));
  return names.length > 1 && other === undefined && /0$|r0i0p0/.test(shape) && !NOT_RUNS.test(shape);
}

/** The columns that may hold the values: those of numbers that are neither keys nor flags. */
function findCandidates(table: Table, keys: Keys, options: Reading): string[] {
  const taken = new Set([...Object.values(keys), ...Object.keys(options.select ?? {})]);
  const patterns = [BOOKKEEPING, ...Object.values({ ...KEYS, element: [], model: [] }).flat()];
  const flags = new Set(table.names.flatMap((name) => [`q${simple(name)}`, `${simple(name)}q`]));
  const others = table.names.filter(
    (name) =>
      !taken.has(name) && !flags.has(simple(name)) && !patterns.some((kind) => kind.test(simple(name))),
  );
  const numeric = others.filter((name) => ["number", "mixed"].includes(columnKind(table, name)));
  // A lone column that is not numbers is still the one meant, and reading it will say what is wrong.
  return numeric.length > 0 ? numeric : others.filter((name) => columnKind(table, name) === "text");
}

/** The name goes into NetCDF files, which allow fewer names than CSV does. */
function safeName(variable: string): string {
  const safe = withoutUnits(variable)
    .replace(/[^\p{L}\p{N}_]+/gu, "_")
    .replace(/^_+|_+$/g, "");
  return safe.slice(0, 60) || "value";
}

function noVariable(table: Table, options: Reading, kind: string, names: readonly string[]): ArchiveError {
  const missing = options.variable === undefined ? "of values" : `"${options.variable}"`;
  return new ArchiveError(
    "missing-variable",
    `${table.source} has no ${kind} ${missing}. Its ${kind}s are: ${listSome(names, 20)}. Name one with ${options.nameOption("variable")}.`,
  );
}

/** Finds the variable among the entries of a long file's column of elements. */
function findElement(table: Table, column: string, rows: readonly number[], options: Reading): string {
  const cells = textColumn(table, column);
  const spellings = [...new Set(rows.map((row) => cells[row]))].filter((cell) => cell !== null);
  const elements = [...new Map(spellings.toReversed().map((cell) => [bare(cell), cell])).values()].sort();
  const wanted = options.select?.[column] ? undefined : options.variable;
  if (wanted === undefined && elements.length === 1) return elements[0];
  if (wanted === undefined) {
    throw new ArchiveError(
      "ambiguous-variable",
      `${table.source} has several elements: ${listSome(elements, 20)}. Choose one with ${options.nameOption("variable")}.`,
      { variables: elements },
    );
  }
  const found = findName(elements, wanted) ?? findSynonym(elements, wanted);
  if (found !== undefined) return found;
  // A lone description, such as "Air temperature", is taken for the variable. The name of another variable is not.
  if (elements.length === 1 && !/^[A-Z][A-Z\d]{3}$/.test(elements[0]) && !isVariableName(elements[0]))
    return elements[0];
  throw noVariable(table, options, "element", elements);
}

/** Finds the column of values, or the columns of a file with one for each run or location. */
export function findValues(
  table: Table,
  keys: Keys,
  rows: readonly number[],
  options: Reading,
): ValueColumns {
  const { role, nameOption, variable: wanted } = options;
  const named = wanted === undefined ? undefined : findName(table.names, wanted);
  if (named !== undefined && !options.columns)
    return { variable: safeName(named), names: [named], wide: null };

  const candidates = findCandidates(table, keys, options);
  const element = keys.element === undefined ? undefined : findElement(table, keys.element, rows, options);
  const describe = (names: string[], wide: ValueColumns["wide"], fallback: string): ValueColumns => ({
    variable: safeName(wanted ?? fallback),
    names,
    wide,
    element,
  });
  const wide =
    options.columns ??
    (role === "model" && keys.run === undefined && numberedAsRuns(candidates) ? "runs" : null);
  if (wide && candidates.length > 0) return describe(candidates, wide, "value");

  const general = candidates.filter((name) => VALUE.test(simple(name)));
  if (element !== undefined && general.length === 1) return describe(general, null, general[0]);
  if (candidates.length === 1 && (wanted === undefined || element !== undefined || general.length === 1))
    return describe(candidates, null, candidates[0]);
  const synonym = wanted === undefined ? undefined : findSynonym(table.names, wanted);
  if (synonym !== undefined) return describe([synonym], null, synonym);

  if (wanted !== undefined || candidates.length === 0)
    throw noVariable(table, options, "column", table.names);
  const kinds = (role === "model" ? ["runs", "locations"] : ["locations"])
    .map((kind) => nameOption("columns", kind))
    .join(" or ");
  throw new ArchiveError(
    "ambiguous-variable",
    `${table.source} has several columns of values: ${listSome(candidates, 20)}. Choose one with ${nameOption("variable")}, or read them all with ${kinds}.`,
    { variables: candidates },
  );
}
