// The rows that follow the models' own: their median and their spread, at each place and under each scenario.
import { sortedQuantile } from "@tauline/quantreg/internal/numerics";
import { nameParts } from "../parts/part.js";
import { joinResults } from "./join-results.js";
import { type Arrays, type Header, type Result, type ResultPart, type Schema, slotsOf } from "./schema.js";

const LEVELS: Record<string, number> = { median: 0.5, p10: 0.1, p90: 0.9 };

/** What such rows have in place of a model's name. */
export const ACROSS_MODELS: readonly string[] = Object.keys(LEVELS);

/** NaN is a model without a value. A return period may be infinite, and then so is any level that rests on it. */
export function quantileOfModels(values: readonly number[], level: number): number {
  const sorted = Float64Array.from(values.filter((value) => !Number.isNaN(value))).sort();
  const above = sorted[Math.ceil(level * (sorted.length - 1))] ?? Number.NaN;
  return Number.isFinite(above)
    ? sortedQuantile(
        sorted.map((value) => Math.min(value, above)),
        level,
      )
    : above;
}

/** The share of the models that are on the side of zero that most of them are on. No change is a side of its own. */
export function agreementOf(changes: readonly number[]): number {
  const signs = changes.filter((change) => !Number.isNaN(change)).map(Math.sign);
  return Math.max(...[-1, 0, 1].map((side) => signs.filter((sign) => sign === side).length)) / signs.length;
}

/** Each field is combined by the end of its name. The ends of an interval belong to one model, and are left missing. */
function combine(names: readonly string[], models: readonly Arrays[], level: number): Arrays {
  return names.map((name, slot) => {
    const [, stem, count] = /^(.*)(agreement|models)$/.exec(name) ?? [];
    const source = count ? names.indexOf(`${stem}change`) : slot;
    return Float64Array.from(models[0][slot], (_, i) => {
      const values = models.map((arrays) => arrays[source][i]);
      if (count)
        return count === "models"
          ? values.filter((value) => !Number.isNaN(value)).length
          : agreementOf(values);
      return /(lower|upper)$/.test(name) ? Number.NaN : quantileOfModels(values, level);
    });
  });
}

/** Adds to some parts those across their models. `schemaOf` makes their schema from the headers of the models. */
export function withAcrossModels<Head extends Header>(
  parts: readonly ResultPart[],
  schemaOf: (headers: Head[], layout: Header["layout"]) => Schema,
): ResultPart[] {
  const sound = parts.filter((part): part is ResultPart & { result: Result } => Boolean(part.result));
  const ensembles = Map.groupBy(sound, ({ scenario, variable }) => JSON.stringify([scenario, variable]));
  const added = [...ensembles.values()].flatMap((models): ResultPart[] => {
    if (models.length < 2) return [];
    const results = models.map(({ result }) => result);
    const headers = results.map(({ schema }) => schema.header as Head);
    const { layout, failure, read } = joinResults(results);
    const schema = schemaOf(headers, layout);
    const names = slotsOf(schema).map(({ field }) => field.name);
    return ACROSS_MODELS.map((model) => ({
      ...models[0],
      model,
      result: {
        schema,
        failure,
        read: (location) =>
          combine(
            names,
            read(location).filter((arrays) => arrays !== null),
            LEVELS[model],
          ),
      },
    }));
  });
  return nameParts([...parts, ...added]);
}
