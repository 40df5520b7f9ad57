// A projection as crop and river models take it: a row for each date, and a column for each variable.
import { formatDate } from "@tauline/calendar";
import { groupsOf } from "../parts/part.js";
import { joinResults } from "../results/join-results.js";
import { numberColumn, type Result, type ResultPart, type Table } from "../results/schema.js";
import type { ProjectionHeader } from "./projection-format.js";

/** Joins the variables of each model and scenario into one part, which has only a table. */
export function sideBySideVariables(parts: readonly ResultPart[]): ResultPart[] {
  return groupsOf(parts.filter(({ result }) => result)).map((own) => {
    const results = own.map(({ result }) => result as Result);
    const headers = results.map(({ schema }) => schema.header as ProjectionHeader);
    const { layout, failure, read } = joinResults(results);
    const [{ dates }] = headers;
    const table = (): Table => ({
      rows: dates.length,
      columns: [
        { name: "date", text: dates.map(formatDate) },
        ...headers.map(({ variable, units }, k) =>
          numberColumn(units ? `${variable} (${units})` : variable, k),
        ),
      ],
      omitsLeftOut: true,
      sidecar: null,
    });
    const result: Result = {
      schema: { ...results[0].schema, header: { ...headers[0], layout }, table },
      failure,
      read: (location) => read(location).map((arrays) => arrays?.[0] ?? dates.map(() => Number.NaN)),
    };
    return { ...own[0], variable: "", result };
  });
}
