// The future periods of a result, and how its file says which they are.
import type { CsvValue } from "../disk/csv-output.js";
import type { Column, Field, Header, Schema } from "../results/schema.js";
import { formatYears } from "../years.js";

/** A period, given by its years or by a level of global warming. */
export interface Future {
  /** In °C above 1850-1900. */
  warming?: number;
  /** Null for a level that the model does not reach. Empty across models that each have their own. */
  years: number[] | null;
}

const YEARS = { long_name: "future years" };

/** The column that a result of one period gains when a level of warming has chosen its years. */
export function warmingColumns({ warming, years }: Header & { years: number[] }, rows: number): Column[] {
  return warming === undefined ? [] : [{ name: "years", text: new Array(rows).fill(formatYears(years)) }];
}

export function warmingFields({ warming, years }: Header & { years: number[] }): Field[] {
  if (warming === undefined) return [];
  return [
    { name: "years", type: "string", dimensions: [], attributes: YEARS, uniform: [formatYears(years)] },
  ];
}

/** The axis of several futures, which is `warming` or `period`, and with the first each model's years along it. */
export function futureAxis(futures: readonly Future[]): Pick<Schema, "axes" | "fields"> {
  const years = futures.map((future) => formatYears(future.years ?? []));
  if (futures.length === 0) return { axes: {}, fields: [] };
  if (futures[0].warming === undefined)
    return {
      axes: { period: { type: "string", dimensions: ["period"], attributes: YEARS, values: years } },
      fields: [],
    };
  const attributes = { long_name: "global warming above 1850-1900", units: "K" };
  const values = futures.map(({ warming }) => warming as number);
  return {
    axes: { warming: { type: "float64", dimensions: ["warming"], attributes, values } },
    fields: [{ name: "years", type: "string", dimensions: ["warming"], attributes: YEARS, uniform: years }],
  };
}

/** The columns that name the future of each row. */
export function futureColumns(ofRows: readonly Future[], all: readonly Future[]): Column[] {
  const column = (name: string, text: (future: Future) => CsvValue): Column => ({
    name,
    text: ofRows.map(text),
  });
  return [
    ...(all[0]?.warming === undefined ? [] : [column("warming", ({ warming }) => warming as number)]),
    ...(all.length === 0 ? [] : [column("years", ({ years }) => formatYears(years ?? []))]),
  ];
}

/** The futures of a row across models, from those of each model. */
export function sharedFutures(models: readonly { futures: readonly Future[] }[]): Future[] {
  return models[0].futures.map((future, k) =>
    future.warming === undefined
      ? future
      : { ...future, years: models.some(({ futures }) => futures[k].years) ? [] : null },
  );
}
