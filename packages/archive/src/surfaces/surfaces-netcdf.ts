import type { FileDefinition, NetcdfWriter } from "@tauline/netcdf";
import { stepsOf } from "../fit/fit-years.js";
import { writeByLocation } from "../results/blocks.js";
import { defineLayout, layoutShape, MISSING } from "../results/layout.js";
import { variableName, writeNetcdf } from "../results/output.js";
import { provenanceAttributes } from "../results/provenance.js";
import { periodsAtATime, type Table } from "./surface-table.js";

/** Short of this many locations in a write, it pays to evaluate fewer years at a time. */
const EFFICIENT_WIDTH = 512;

export function writeAsNetcdf(out: string, table: Table, memory: number, compress?: boolean): Promise<void> {
  const { fit, evaluation, layout, outputs } = table;
  const steps = stepsOf(fit);
  const { qAll } = fit.settings;
  const place = defineLayout(layout, layout.kind === "stations" ? null : fit.gridMapping);
  const [axis] = evaluation.axis.dimensions;
  const definition: FileDefinition = {
    dimensions: { [axis]: evaluation.periods * steps, quantile: qAll.length, ...place.dimensions },
    variables: {
      [axis]: evaluation.axis,
      quantile: {
        type: "float64",
        dimensions: ["quantile"],
        // cdo needs to be told that this is its vertical axis, or takes it for a second axis of a list of stations.
        attributes: { long_name: "quantile level", units: "1", axis: "Z" },
        values: qAll,
      },
      ...place.variables,
    },
    attributes: provenanceAttributes(evaluation.kind, evaluation.title, table.provenance),
  };
  const name = variableName(fit.variable);
  for (const { suffix, byLevel, attributes } of outputs) {
    definition.variables[name + suffix] = {
      type: "float32",
      dimensions: Object.keys(definition.dimensions).filter(
        (dimension) => byLevel || dimension !== "quantile",
      ),
      attributes: {
        ...attributes,
        cell_methods: fit.cellMethods ?? undefined,
        _FillValue: MISSING,
        ...place.attributes,
      },
    };
  }

  const most = periodsAtATime(table, Math.min(table.locations, EFFICIENT_WIDTH), memory);
  const fill = (writer: NetcdfWriter): void => {
    for (let first = 0; first < evaluation.periods; first += most) {
      const count = Math.min(most, evaluation.periods - first);
      const boxes = outputs.map(({ suffix, byLevel }) => ({
        name: name + suffix,
        start: byLevel ? [first * steps, 0] : [first * steps],
        count: byLevel ? [count * steps, qAll.length] : [count * steps],
      }));
      writeByLocation(writer, layoutShape(layout), boxes, memory, (location) =>
        table.read(location, first, count),
      );
    }
  };
  return writeNetcdf(out, definition, fill, { compress });
}
