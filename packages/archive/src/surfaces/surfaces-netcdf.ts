import type { FileDefinition } from "@tauline/netcdf";
import { stepsOf } from "../fit/fit-years.js";
import { writeByLocation } from "../results/blocks.js";
import { defineLayout, layoutShape, MISSING } from "../results/layout.js";
import { variableName, writeNetcdf } from "../results/output.js";
import { provenanceAttributes } from "../results/provenance.js";
import { periodsAtATime, type Table } from "./surface-table.js";

/** Short of this many locations in a write, it pays to evaluate fewer years at a time. */
const EFFICIENT_WIDTH = 512;

export function writeAsNetcdf(out: string, table: Table, memory: number): Promise<void> {
  const { fit, evaluation, layout, confidence } = table;
  const steps = stepsOf(fit);
  const { qAll } = fit.settings;
  const place = defineLayout(layout);
  const [axis] = evaluation.axis.dimensions;
  const definition: FileDefinition = {
    dimensions: { [axis]: evaluation.periods * steps, quantile: qAll.length, ...place.dimensions },
    variables: {
      [axis]: evaluation.axis,
      quantile: {
        type: "float64",
        dimensions: ["quantile"],
        attributes: { long_name: "quantile level", units: "1" },
        values: qAll,
      },
      ...place.variables,
    },
    attributes: provenanceAttributes(evaluation.kind, evaluation.title, table.provenance),
  };
  const name = variableName(fit.variable);
  const ends = fit.bootstrap ? ["lower", "upper"] : [];
  const names = [name, ...ends.map((end) => `${name}_${end}`)];
  const described = [
    evaluation.attributes,
    ...ends.map((end) => ({ long_name: `${end} end of the bootstrap interval`, confidence })),
  ];
  for (const [index, variable] of names.entries()) {
    definition.variables[variable] = {
      type: "float32",
      dimensions: Object.keys(definition.dimensions),
      attributes: {
        ...described[index],
        units: fit.units ?? undefined,
        _FillValue: MISSING,
        coordinates: place.coordinates.join(" ") || undefined,
      },
    };
  }

  const most = periodsAtATime(table, Math.min(table.locations, EFFICIENT_WIDTH), memory);
  return writeNetcdf(out, definition, (writer) => {
    for (let first = 0; first < evaluation.periods; first += most) {
      const count = Math.min(most, evaluation.periods - first);
      const boxes = names.map((variable) => ({
        name: variable,
        start: [first * steps, 0],
        count: [count * steps, qAll.length],
      }));
      writeByLocation(writer, layoutShape(layout), boxes, memory, (location) =>
        table.read(location, first, count),
      );
    }
  });
}
