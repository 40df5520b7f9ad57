import { countCells, locationAt } from "@tauline/netcdf";
import { type CsvValue, writeCsv } from "../disk/csv-output.js";
import { type Provenance, writeSidecar } from "../results/provenance.js";
import { type IndexTable, SEASONS, shown } from "./index-table.js";
import { comparedFields } from "./measure.js";

function* rowsOf(table: IndexTable): Generator<CsvValue[]> {
  const seasons = table.seasons ? SEASONS.map((season) => [season]) : [[]];
  for (let location = 0; location < countCells(table.layout); location++) {
    const { label } = locationAt(table.layout, location);
    const values = table.read(location);
    if (table.compare) {
      for (const [index, { name, units }] of table.indices.entries()) {
        for (const [slot, season] of seasons.entries()) {
          const numbers = comparedFields(table).map((_, field) =>
            shown(values[index][field * seasons.length + slot]),
          );
          yield [label, name, ...season, units, ...numbers];
        }
      }
      continue;
    }
    for (const [row, year] of table.years.entries()) {
      for (const [slot, season] of seasons.entries())
        yield [label, year, ...season, ...values.map((own) => shown(own[row * seasons.length + slot]))];
    }
  }
}

/** A row for each period and a column for each index; or, in a comparison, a row for each index. */
export async function writeIndicesCsv(
  path: string,
  table: IndexTable,
  provenance: Provenance,
): Promise<void> {
  const season = table.seasons ? ["season"] : [];
  const header = table.compare
    ? ["location", "index", ...season, "units", ...comparedFields(table)]
    : ["location", "year", ...season, ...table.indices.map(({ name }) => name)];
  await writeCsv(path, header, rowsOf(table));
  const indices = table.indices.map(({ name, longName, units, source }) => ({
    name,
    longName,
    units,
    variable: source.variable,
  }));
  await writeSidecar(path, "indices", { indices, provenance });
}
