import { countCells } from "@tauline/netcdf";
import { isAdaptive } from "@tauline/projection";
import { blockAt } from "../results/blocks.js";
import { isFailure, listFailures } from "../results/failures.js";
import { defineLayout, layoutShape, MISSING } from "../results/layout.js";
import { writeNetcdf } from "../results/output.js";
import { provenanceAttributes } from "../results/provenance.js";
import { defineStatus } from "../results/status.js";
import { formatYears } from "../years.js";
import { adaptivePart } from "./adaptive-file.js";
import { axis, type Field, type MethodPart } from "./fields.js";
import type { LocationFit, WritableFit } from "./fit-format.js";
import { quantprojPart } from "./write-quantproj.js";

const FILLS = { float64: MISSING, float32: MISSING, int32: -1, int8: -1 };

export function writeFitNetcdf(path: string, header: WritableFit): Promise<void> {
  const { settings, layout } = header;
  const place = defineLayout(layout, header.gridMapping);
  const placeDimensions = Object.keys(place.dimensions);
  const failures = listFailures(countCells(layout), header.failure);
  const status = defineStatus(failures, countCells(layout), placeDimensions);
  const part: MethodPart<LocationFit> = isAdaptive(settings)
    ? adaptivePart(settings)
    : quantprojPart(settings, header);
  const fields: Field<LocationFit>[] = [
    ...part.fields,
    ...(["values", "missing"] as const).map(
      (name): Field<LocationFit> => ({
        name: `count_${name}`,
        type: "int32",
        dimensions: [],
        longName: name === "values" ? "values used" : "values missing",
        values: (fit) => [fit.counts[name]],
      }),
    ),
    ...(part.closing?.fields ?? []),
    {
      name: "share_below",
      type: "float64",
      dimensions: ["quantile"],
      longName: "share of the model's values below each surface",
      values: (fit) => fit.shareBelow,
    },
  ];

  const dimensions: Record<string, number> = {
    ...place.dimensions,
    ...status.dimensions,
    ...part.dimensions,
  };
  const variables = {
    ...place.variables,
    ...axis("quantile", settings.qAll, { long_name: "levels of the surfaces", units: "1" }),
    ...part.variables,
    ...status.variables,
    ...part.closing?.variables,
  };
  for (const [name, variable] of Object.entries(variables)) {
    if (variable.dimensions[0] === name) dimensions[name] = variable.values?.length ?? 0;
  }
  Object.assign(dimensions, part.closing?.dimensions);
  for (const { name, type, dimensions: own, longName } of fields) {
    const attributes = {
      long_name: longName,
      _FillValue: FILLS[type],
      ...place.attributes,
    };
    variables[name] = { type, dimensions: [...placeDimensions, ...own], attributes };
  }

  const attributes = {
    ...provenanceAttributes("fit", `Quantile surfaces of ${header.variable}`, header.provenance),
    variable: header.variable,
    variable_long_name: header.longName ?? undefined,
    variable_standard_name: header.standardName ?? undefined,
    variable_units: header.units ?? undefined,
    variable_cell_methods: header.cellMethods ?? undefined,
    model_calendar: header.calendar,
    steps_per_year: settings.stepsPerYear,
    year_range: [...settings.yearRange],
    years: formatYears(header.years),
    runs: header.runs.map((run) => run.replaceAll("\n", " ")),
    run_identities: header.identities && JSON.stringify(header.identities),
    input_files: header.files,
    ...part.attributes,
  };

  return writeNetcdf(path, { dimensions, variables, attributes }, (writer) => {
    const shape = layoutShape(layout);
    for (let location = 0; location < countCells(layout); location++) {
      const fit = header.read(location);
      if (isFailure(fit)) continue;
      const { start, count } = blockAt(shape, location);
      for (const { name, dimensions: own, values } of fields) {
        writer.write(name, values(fit), {
          start: [...start, ...own.map(() => 0)],
          count: [...count, ...own.map((dimension) => dimensions[dimension])],
        });
      }
    }
  });
}
