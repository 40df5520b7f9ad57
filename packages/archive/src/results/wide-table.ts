// Series as crop and river models take them: a row for each date, and a column for each variable.
import { groupsOf } from "../parts/part.js";
import { joinResults } from "./join-results.js";
import type { Result, ResultPart, Schema, Table } from "./schema.js";

/**
 * Joins the variables of each model and scenario into one part, which has only a table. `tableOf` gives the table of one
 * variable, whose last column has the numbers of its first array.
 */
export function sideBySideVariables(
  parts: readonly ResultPart[],
  tableOf: (schema: Schema) => Table,
): ResultPart[] {
  return groupsOf(parts.filter(({ result }) => result)).map((own) => {
    const results = own.map(({ result }) => result as Result);
    const { layout, failure, read } = joinResults(results);
    const table = (): Table => {
      const tables = results.map(({ schema }) => tableOf(schema));
      const values = tables.map(({ columns }, k) => ({
        ...columns[columns.length - 1],
        array: (): number => k,
      }));
      return { ...tables[0], columns: [...tables[0].columns.slice(0, -1), ...values] };
    };
    const [{ schema }] = results;
    const result: Result = {
      schema: { ...schema, header: { ...schema.header, layout }, table },
      failure,
      read(location): ArrayLike<number>[] {
        const found = read(location).map((arrays) => arrays?.[0]);
        const missing = new Float64Array(found.find(Boolean)?.length ?? 0).fill(Number.NaN);
        return found.map((values) => values ?? missing);
      },
    };
    return { ...own[0], variable: "", result };
  });
}
