// What a summary holds, as NetCDF and as CSV.
import { type Comparison, seasonsOf } from "@tauline/projection/internal";
import { type Future, futureAxis, futureColumns } from "../futures/futures.js";
import { type IndicesHeader, indexUnits, seasonAxis } from "../indices/indices-schema.js";
import { countSeasons } from "../indices/measure.js";
import { variableName } from "../results/output.js";
import type { Column, Field, Header, Schema, Table } from "../results/schema.js";
import { formatYears } from "../years.js";

export interface SummaryHeader
  extends Header,
    Pick<IndicesHeader, "indices" | "seasons" | "maxMissing" | "baseYears" | "files"> {
  futures: Future[];
}

const DIGITS = 7;
const ESTIMATES = { base: "mean of the base years", future: "mean of the future years", change: "change" };
const ENDS = ["value", "lower", "upper"] as const;

/** The arrays of each index, with their long names. Each is `[future][season]`. */
const FIELDS: string[][] = [
  ...Object.entries(ESTIMATES).flatMap(([name, longName]) =>
    ENDS.map((end) =>
      end === "value" ? [name, longName] : [`${name}_${end}`, `${longName}; ${end} end of the 90% interval`],
    ),
  ),
  ["agreement", "share of the models whose changes agree in sign"],
  ["models", "number of models"],
];

/** `found` is `[future][index][season]`, and null for a future that has no years. */
export function encodeSummary(
  header: SummaryHeader,
  found: readonly (Comparison[][] | null)[],
): Float64Array[] {
  const none = new Array<undefined>(countSeasons(header)).fill(undefined);
  return header.indices.flatMap((_, index) => {
    const cells = found.flatMap((comparisons): (Comparison | undefined)[] => comparisons?.[index] ?? none);
    const estimates = (Object.keys(ESTIMATES) as (keyof Comparison)[]).flatMap((name) =>
      ENDS.map((end) => Float64Array.from(cells, (cell) => cell?.[name][end] ?? Number.NaN)),
    );
    return [...estimates, ...[0, 1].map(() => estimates[0].map(() => Number.NaN))];
  });
}

/** The changes of each index, among a location's arrays. */
export function changesIn<Numbers>(arrays: readonly Numbers[]): Numbers[] {
  return arrays.filter((_, k) => FIELDS[k % FIELDS.length][0] === "change");
}

function summaryTable(header: SummaryHeader): Table {
  const { indices, futures, seasons } = header;
  const names = seasons ? seasonsOf(seasons).map(({ name }) => name) : [""];
  const rows = indices.flatMap((_, index) =>
    futures.flatMap((future, f) =>
      (future.years ? names : []).map((season, s) => ({ index, future, season, at: f * names.length + s })),
    ),
  );
  const numbers = FIELDS.map(
    ([name], field): Column => ({
      name,
      array: (row) => rows[row].index * FIELDS.length + field,
      index: (row) => rows[row].at,
    }),
  );
  return {
    rows: rows.length,
    columns: [
      { name: "index", text: rows.map(({ index }) => indices[index].name) },
      ...(seasons ? [{ name: "season", text: rows.map(({ season }) => season) }] : []),
      ...futureColumns(
        rows.map(({ future }) => future),
        futures,
      ),
      { name: "units", text: rows.map(({ index }) => indices[index].units) },
      ...numbers,
    ],
    digits: DIGITS,
    omitsLeftOut: true,
    sidecar: { indices },
  };
}

export function summarySchema(header: SummaryHeader): Schema {
  const future = futureAxis(header.futures);
  const axes = { ...future.axes, ...seasonAxis(header.seasons) };
  const fields = header.indices.flatMap((index) =>
    FIELDS.map(
      ([name, longName]): Field => ({
        name: variableName(`${index.name}_${name}`),
        type: "float64",
        dimensions: Object.keys(axes),
        attributes: {
          long_name: `${index.longName}; ${longName}`,
          units: name === "agreement" || name === "models" ? "1" : indexUnits(index.units),
          source_variable: index.variable,
        },
      }),
    ),
  );
  return {
    kind: "summary",
    title: "Changes in climate indices",
    header,
    axes,
    fields: [...fields, ...future.fields],
    attributes: { base_years: formatYears(header.baseYears) },
    table: () => summaryTable(header),
  };
}
