import { locationAt } from "@tauline/netcdf";
import { csvField, csvLine } from "../disk/csv-output.js";
import { stepsOf } from "../fit/fit-years.js";
import { writeSidecar } from "../results/provenance.js";
import { roundTo } from "../results/rounding.js";
import { periodsAtATime, type Table } from "./surface-table.js";

export async function* csvPieces(out: string, table: Table, memory: number): AsyncGenerator<string> {
  const { fit, evaluation, layout, provenance } = table;
  const steps = stepsOf(fit);
  const levels = fit.settings.qAll.length;
  const names = table.outputs.flatMap(({ column, byLevel }) =>
    byLevel ? fit.settings.qAll.map((level) => `${column}${roundTo(level)}`) : [column],
  );
  const widths = table.outputs.map(({ byLevel }) => (byLevel ? levels : 1));
  yield csvLine(["location", ...evaluation.columns, ...names]);
  const most = periodsAtATime(table, 1, memory);
  for (let location = 0; location < table.locations; location++) {
    const label = csvField(locationAt(layout, location).label);
    for (let first = 0; first < evaluation.periods; first += most) {
      const count = Math.min(most, evaluation.periods - first);
      const matrices = table.read(location, first, count);
      for (let period = 0; period < count; period++) {
        let text = "";
        for (let step = 0; step < steps; step++) {
          text += `${label},${evaluation.prefix(first + period)}${step + 1}`;
          const row = period * steps + step;
          matrices?.forEach((matrix, k) => {
            for (let i = row * widths[k]; i < (row + 1) * widths[k]; i++)
              text += Number.isNaN(matrix[i]) ? "," : `,${roundTo(matrix[i])}`;
          });
          text += matrices ? "\n" : `${",".repeat(names.length)}\n`;
        }
        yield text;
      }
    }
  }
  await writeSidecar(out, evaluation.kind, { variable: fit.variable, units: fit.units, provenance });
}
