import { DESCRIPTIVE, identify, meaningOf } from "@tauline/netcdf/internal/quantities";
import { isExperiment, isKnownModel } from "@tauline/netcdf/internal/runs/vocabulary";
import { columnKind, numberColumn, type Table } from "@tauline/table";
import { cellsOf, labelColumn } from "@tauline/table/internal";
import { ArchiveError } from "../errors.js";
import type { Reading } from "../series/options.js";
import { listSome } from "../wording.js";
import {
  bare,
  findName,
  isValueName,
  KEYS,
  type Key,
  namesOf,
  simple,
  withoutUnits,
} from "./column-names.js";
import { labelsOf } from "./rows.js";

const BOOKKEEPING =
  /^(|id|index|unnamed\d+|rownames?|x|column1|elev(ation)?|alt(i|itude)?|height|souid|obstime|qn\d+|.*flag|.*qc|substation|.*attributes|quality.*|periodoverwhich.*|daysofaccumulation.*)$/;
/** Columns that are numbered alike, but are places, scenarios, quantiles or levels. */
const NOT_RUNS = /^(station|stn|site|location|point|cell|ssp|rcp|p|q|pct|percentile|quantile|p?lev(el)?)0$/;
const MOST_ELEMENTS = 10_000;

export type Keys = Partial<Record<Key, string>>;

export interface ValueColumns {
  /** The name for outputs. */
  variable: string;
  names: string[];
  /** What tells the columns apart, if there are several. */
  wide: "runs" | "locations" | null;
  /** In a long file, the entry of the column of elements whose rows are read. */
  element?: string;
  /** The model of each column, where their names say it. */
  models?: string[];
}

/** The units of a column or an element, as far as they are known before its values are read. */
export type UnitsOf = (label: string) => string | null;

/** A column named `id` may count the rows. A station's id repeats, and shares its row's id or date with the next row. */
function holdsStations(table: Table, column: string, dated: string): boolean {
  const [ids, dates] = [cellsOf(table, column), cellsOf(table, dated)];
  let shared = 0;
  for (let row = 1; row < table.rows; row++)
    if (ids.codes[row] === ids.codes[row - 1] || dates.codes[row] === dates.codes[row - 1]) shared++;
  return (
    ids.entries <= table.rows / 2 &&
    shared >= (table.rows - 1) / 2 &&
    !labelColumn(table, column).labels.includes(null)
  );
}

function holdsYears(table: Table, column: string): boolean {
  return columnKind(table, column) === "number" && !numberColumn(table, column).some((year) => year > 9999);
}

/** Finds the columns that say when and where each value is. Null if none has dates. */
export function findKeys(table: Table, options: Reading): Keys | null {
  const { variable } = options;
  const keys: Keys = {};
  const free = table.names.filter((name) => name !== variable);
  for (const key of Object.keys(KEYS) as Key[])
    keys[key] = namesOf(key, free).find((name) => columnKind(table, name) !== "empty");
  for (const key of ["element", "model", "regional", "scenario"] as const)
    if (keys[key] !== undefined && columnKind(table, keys[key]) !== "text") keys[key] = undefined;
  // A column of that name may as well hold periods, which are parts of one run.
  const scenarios = keys.scenario === undefined ? [] : labelsOf(table, keys.scenario);
  if (!scenarios.every(isExperiment) && !scenarios.some((label) => /^(ssp|rcp)/i.test(label)))
    keys.scenario = undefined;
  if (options.runDimension !== undefined) keys.run = options.runDimension;
  if (keys.regional === keys.model || keys.model === undefined)
    [keys.model, keys.regional] = [keys.model ?? keys.regional, undefined];
  if (options.role !== "model" && !options.group) [keys.model, keys.regional] = [undefined, undefined];
  for (const key of ["model", "regional", "scenario"] as const)
    if (keys[key] === keys.run) keys[key] = undefined;

  const inParts = keys.year !== undefined && (keys.month !== undefined || keys.dayOfYear !== undefined);
  const isDated = (name: string | undefined): boolean =>
    name !== undefined && columnKind(table, name) === "date";
  // Dates in parts leave no doubt about which is the day.
  if (inParts && keys.day !== undefined) keys.date = undefined;
  else if (!isDated(keys.date)) keys.date = table.names.find(isDated) ?? (inParts ? undefined : keys.date);
  // A table of annual values has no months. It may call its years the time, or give the day on which each value fell.
  if (options.annual && !inParts) {
    const { date } = keys;
    const year = keys.year ?? (date !== undefined && holdsYears(table, date) ? date : undefined);
    const isAnnual =
      year !== undefined && cellsOf(table, date ?? year).entries < 2 * cellsOf(table, year).entries;
    if (isAnnual) return { ...keys, year, date: undefined };
  }
  if (keys.date === undefined && !inParts) return null;

  const id = findName(free, "id");
  const dated = (keys.date ?? keys.day ?? keys.dayOfYear ?? keys.month) as string;
  if (keys.id === undefined && keys.run === undefined && id !== undefined && holdsStations(table, id, dated))
    keys.id = id;
  // A column of elements may have any name. R's pivot_longer even calls it "name".
  if (keys.element === undefined && variable !== undefined && findName(table.names, variable) === undefined) {
    const isLong = table.names.some(isValueName);
    const isText = (name: string): boolean => cellsOf(table, name).entries <= MOST_ELEMENTS;
    keys.element = free.find((name) => isLong && isText(name) && labelsOf(table, name).includes(variable));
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
  const patterns = [
    BOOKKEEPING,
    ...Object.values({ ...KEYS, element: [], model: [], regional: [], scenario: [] }).flat(),
  ];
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

/** The labels that best name a quantity such as `tasmax`. There are several only if they are equally good. */
function findByMeaning(labels: readonly string[], variable: string, unitsOf: UnitsOf): string[] {
  const id = meaningOf(variable)?.id;
  const ranks = labels.map((label) => {
    const meaning = id === undefined ? null : identify({ variable: label, units: unitsOf(label) });
    return meaning && meaning.id === id ? meaning.rank : Infinity;
  });
  const best = ranks.reduce((least, rank) => Math.min(least, rank), DESCRIPTIVE);
  return labels.filter((_, j) => ranks[j] === best).slice(0, best < DESCRIPTIVE ? 1 : undefined);
}

/** Finds the variable among the entries of a long file's column of elements. */
function findElement(table: Table, column: string, options: Reading, unitsOf: UnitsOf): string {
  const spellings = labelsOf(table, column);
  const elements = [...new Map(spellings.toReversed().map((cell) => [bare(cell), cell])).values()].sort();
  const wanted = options.select?.[column] ? undefined : options.variable;
  if (wanted === undefined && elements.length === 1) return elements[0];
  const named = wanted === undefined ? undefined : findName(elements, wanted);
  if (named !== undefined) return named;
  const alike = wanted === undefined ? elements : findByMeaning(elements, wanted, unitsOf);
  if (alike.length === 1) return alike[0];
  if (alike.length > 1) {
    throw new ArchiveError(
      "ambiguous-variable",
      `${table.source} has several elements: ${listSome(alike, 20)}. Choose one with ${options.nameOption("variable")}.`,
      { variables: alike },
    );
  }
  // A lone description, such as "Air temperature", is taken for the variable. That of another variable is not.
  const [lone] = elements;
  const meaning = identify({ variable: lone ?? "" });
  const mayBe = meaning
    ? meaning.id === null && meaning.entry === meaningOf(wanted ?? "")?.entry
    : !/^[A-Z][A-Z\d]{3}$/.test(lone);
  if (elements.length === 1 && mayBe) return lone;
  throw noVariable(table, options, "element", elements);
}

/** What is left of some columns' names without the words that all begin with, if most of those are models. */
function modelsIn(names: readonly string[]): { shared: string; models: string[] } | undefined {
  const bareNames = names.map(withoutUnits);
  const words = bareNames[0].split(/(?<=[_ .])/);
  for (let count = 0; count < words.length && names.length > 1; count++) {
    const shared = words.slice(0, count).join("");
    if (!bareNames.every((name) => name.startsWith(shared))) break;
    const models = bareNames.map((name) => name.slice(shared.length));
    if (2 * models.filter(isKnownModel).length >= models.length) return { shared, models };
  }
  return undefined;
}

/** Finds the column of values, or the columns of a file with one for each run, model or location. */
export function findValues(table: Table, keys: Keys, options: Reading, unitsOf: UnitsOf): ValueColumns {
  const { role, nameOption, variable: wanted, ownName } = options;
  const named = wanted === undefined ? undefined : findName(table.names, wanted);
  if (named !== undefined && !options.columns)
    return { variable: safeName(named), names: [named], wide: null };

  const candidates = findCandidates(table, keys, options);
  const element = keys.element === undefined ? undefined : findElement(table, keys.element, options, unitsOf);
  const describe = (names: string[], wide: ValueColumns["wide"], fallback: string): ValueColumns => ({
    variable: safeName(ownName && !wide ? (element ?? fallback) : (wanted ?? fallback)),
    names,
    wide,
    element,
  });
  const alike =
    wanted === undefined || element !== undefined ? [] : findByMeaning(candidates, wanted, unitsOf);
  const several = alike.length > 1 ? alike : candidates;
  const ofModels = options.columns !== "locations" && several.length > 1 ? modelsIn(several) : undefined;
  const isOfAnother =
    alike.length === 0 && meaningOf(wanted ?? "") && identify({ variable: ofModels?.shared ?? "" })?.id;
  if (ofModels && !isOfAnother) {
    const fallback = options.columns ? "value" : ofModels.shared;
    return { ...describe(several, "runs", fallback), models: ofModels.models };
  }
  const wide =
    options.columns ??
    (role === "model" && keys.run === undefined && numberedAsRuns(several) ? "runs" : null);
  if (wide && candidates.length > 0 && !isOfAnother) return describe(several, wide, "value");

  const general = candidates.filter(isValueName);
  if (element !== undefined && general.length === 1) return describe(general, null, general[0]);
  if (alike.length === 1) return describe(alike, null, alike[0]);
  const isUnfolded =
    general.length === 1 && table.names.at(-1) === "value" && /^(month|day)$/.test(table.names.at(-2) ?? "");
  const [lone] = isUnfolded ? general : candidates.length === 1 ? candidates : [];
  if (
    lone !== undefined &&
    (wanted === undefined || element !== undefined || (general.length === 1 && !ownName))
  )
    return describe([lone], null, lone);

  if (alike.length === 0 && (wanted !== undefined || candidates.length === 0))
    throw noVariable(table, options, "column", table.names);
  const kinds = (role === "model" ? ["runs", "locations"] : ["locations"])
    .map((kind) => nameOption("columns", kind))
    .join(" or ");
  throw new ArchiveError(
    "ambiguous-variable",
    `${table.source} has several columns of ${alike.length > 1 ? wanted : "values"}: ${listSome(several, 20)}. Choose one with ${nameOption("variable")}, or read them all with ${kinds}.`,
    { variables: several },
  );
}
