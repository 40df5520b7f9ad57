import { parseUnit } from "@tauline/netcdf/internal/dataset/units";
import { columnKind, type Table, textColumn } from "@tauline/table";
import { listSome, plural } from "../wording.js";
import { withoutUnits } from "./column-names.js";
import type { WrittenDates } from "./csv-dates.js";
import { type FoundUnits, findUnits } from "./find-units.js";
import { readValues } from "./read-values.js";
import { isPrecipitation, type Sheet } from "./sheet.js";
import { emptyKey, findSightings, type Sighting } from "./sightings.js";

/** All that is needed of one file, without its text. The arrays have an entry for each row of its table. */
export interface Records extends FoundUnits, Pick<Table, "source" | "lines"> {
  variable: string;
  standardName: string | undefined;
  /** The rows to read. */
  rows: number[];
  dates: WrittenDates;
  columns: Float64Array[];
  wide: "runs" | "locations" | null;
  runs: string[] | null;
  runDimension: string | undefined;
  runOf: Int32Array;
  sightings: Sighting[];
  sightingOf: Int32Array;
}

/** The runs that columns name. Different models are never one run, though their years follow each other. */
function findRuns(sheet: Sheet): Pick<Records, "runs" | "runDimension" | "runOf"> {
  const { table, keys, columns, rows, dates } = sheet;
  const runOf = new Int32Array(table.rows);
  if (columns.wide === "runs")
    return { runs: columns.names.map(withoutUnits), runDimension: undefined, runOf };
  const models = keys.model === undefined ? [] : textColumn(table, keys.model);
  const members = keys.run === undefined ? [] : textColumn(table, keys.run);
  const modelOf = new Map(rows.map((row) => [members[row], models[row]]));
  const model = rows.some((row) => models[row] !== modelOf.get(members[row])) ? keys.model : undefined;
  const names = [model, keys.run].filter((name) => name !== undefined);
  if (names.length === 0) return { runs: null, runDimension: undefined, runOf };
  const cells = names.map((name) => textColumn(table, name));
  const numbers = new Map<string, number>();
  for (const row of rows) {
    if (Number.isNaN(dates.year[row])) continue;
    const parts = cells.map((column) => column[row]);
    if (parts.includes(null)) throw emptyKey(table, names[parts.indexOf(null)], row);
    const label = parts.join(" ");
    if (!numbers.has(label)) numbers.set(label, numbers.size);
    runOf[row] = numbers.get(label) as number;
  }
  return { runs: [...numbers.keys()], runDimension: keys.run === undefined ? "model" : undefined, runOf };
}

/** CF's name for precipitation, by which it is known whatever the agency calls it. */
function standardNameOf(sheet: Sheet, units: string | null): string | undefined {
  if (!isPrecipitation(sheet, sheet.columns.names[0])) return undefined;
  const isLike = (other: string): boolean => parseUnit(units ?? "")?.kind === parseUnit(other)?.kind;
  if (/kg/.test(units ?? "")) return undefined;
  if (isLike("mm")) return "lwe_thickness_of_precipitation_amount";
  return isLike("mm/day") ? "lwe_precipitation_rate" : undefined;
}

export function readRecords(sheet: Sheet): Records {
  const { table, rows, dates, options, notes } = sheet;
  const { variable, names, wide } = sheet.columns;
  const { source, lines } = table;
  const columns = names.map((name) => readValues(sheet, name));
  const units = findUnits(sheet, columns[0]);

  if (wide && !options.columns) notes.add(source, `the columns ${listSome(names, 3)} are taken for runs.`);
  const empty = wide ? table.names.filter((name) => name !== "" && columnKind(table, name) === "empty") : [];
  if (empty.length > 0)
    notes.add(source, `left out ${plural(empty.length, "empty column")}: ${listSome(empty)}.`);
  const standardName = standardNameOf(sheet, options.units ?? units.units);
  return {
    ...{ source, lines, variable, standardName, rows, dates, columns, wide },
    ...units,
    ...findRuns(sheet),
    ...findSightings(sheet),
  };
}
