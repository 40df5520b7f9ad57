import { countCells, type VariableDefinition } from "@tauline/netcdf";
import type { Coefficients, FitSettings, Forcing, SplineBases } from "@tauline/projection";
import { blockAt } from "../results/blocks.js";
import { isFailure, listFailures } from "../results/failures.js";
import { defineLayout, layoutShape, MISSING } from "../results/layout.js";
import { writeNetcdf } from "../results/output.js";
import { provenanceAttributes } from "../results/provenance.js";
import { defineStatus } from "../results/status.js";
import { formatYears } from "../years.js";
import {
  BASES,
  BLOCKS,
  COUNTS,
  coefficientsOf,
  type LocationFit,
  type StageShape,
  stageShapes,
  type WritableFit,
} from "./fit-format.js";

/** A variable with the layout's dimensions first and then its own, so that a location's numbers lie together. */
interface Field {
  name: string;
  type: "float64" | "int32" | "int8";
  dimensions: string[];
  longName: string;
  values(fit: LocationFit): number[];
}

const FILLS = { float64: MISSING, int32: -1, int8: -1 };

const STAGE_NAMES = { norm: "normalising fit", bulk: "bulk", low: "lower tail", high: "upper tail" };

const COUNT_NAMES = {
  values: "values used",
  missing: "values missing",
  low: "exceedances in the lower tail",
  high: "exceedances in the upper tail",
};

function stageFields({ stage, columns }: StageShape, replicated: boolean): Field[] {
  const of = STAGE_NAMES[stage];
  const dimensions = [`level_${stage}`, `column_${stage}`];
  const flatten = (fit: Coefficients): number[] =>
    coefficientsOf(fit, stage).flatMap((row) => (row.length < columns ? [...row, Number.NaN] : row));
  const fields: Field[] = [
    {
      name: `coef_${stage}`,
      type: "float64",
      dimensions,
      longName: `coefficients of the ${of}`,
      values: flatten,
    },
    {
      name: `loss_${stage}`,
      type: "float64",
      dimensions: [dimensions[0]],
      longName: `check loss of the ${of}`,
      values: (fit) => fit.loss[stage],
    },
    {
      name: `optimal_${stage}`,
      type: "int8",
      dimensions: [],
      longName: `1 where every level of the ${of} is certified optimal`,
      values: (fit) => [Number(fit.optimal[stage])],
    },
  ];
  if (replicated) {
    fields.push({
      name: `replicate_coef_${stage}`,
      type: "float64",
      dimensions: ["replicate", ...dimensions],
      longName: `bootstrap coefficients of the ${of}`,
      values: (fit) => fit.replicates.flatMap(flatten),
    });
  }
  return fields;
}

function axis(
  name: string,
  values: ArrayLike<number>,
  attributes: VariableDefinition["attributes"],
): Record<string, VariableDefinition> {
  return { [name]: { type: "float64", dimensions: [name], attributes, values } };
}

function knotVariables(settings: FitSettings): Record<string, VariableDefinition> {
  const variables: Record<string, VariableDefinition> = {};
  for (const design of BASES) {
    for (const block of BLOCKS) {
      const basis = (settings.bases[design] as SplineBases)[block];
      if (!basis) continue;
      const { kind, degree, intercept, df, knots, boundaryKnots } = basis;
      const attributes = {
        long_name: "knots, between the two boundary knots",
        kind,
        degree,
        intercept: Number(intercept),
        df,
      };
      Object.assign(
        variables,
        axis(`knots_${design}_${block}`, [boundaryKnots[0], ...knots, boundaryKnots[1]], attributes),
      );
    }
  }
  return variables;
}

function forcingVariables({ times, lat, values }: Forcing): Record<string, VariableDefinition> {
  const series = (typeof values[0] === "number" ? [values] : values) as ArrayLike<number>[];
  return {
    ...axis("forcing_year", times, { long_name: "decimal year of the volcanic forcing" }),
    ...(lat?.length
      ? axis("forcing_lat", lat, { long_name: "latitude of the volcanic forcing, in degrees north" })
      : {}),
    forcing: {
      type: "float64",
      dimensions: lat?.length ? ["forcing_lat", "forcing_year"] : ["forcing_year"],
      attributes: { long_name: "volcanic forcing" },
      values: series.flatMap((row) => Array.from(row)),
    },
  };
}

export function writeFitNetcdf(path: string, header: WritableFit): Promise<void> {
  const { settings, forcing, bootstrap, layout } = header;
  const place = defineLayout(layout);
  const placeDimensions = Object.keys(place.dimensions);
  const failures = listFailures(countCells(layout), header.failure);
  const status = defineStatus(failures, countCells(layout), placeDimensions);
  const stages = stageShapes(settings, forcing !== null);
  const fields: Field[] = [
    ...stages.flatMap((stage) => stageFields(stage, bootstrap !== null)),
    ...COUNTS.map(
      (name): Field => ({
        name: `count_${name}`,
        type: "int32",
        dimensions: [],
        longName: COUNT_NAMES[name],
        values: (fit) => [fit.counts[name]],
      }),
    ),
    {
      name: "share_below",
      type: "float64",
      dimensions: ["quantile"],
      longName: "share of the model's values below each surface",
      values: (fit) => fit.shareBelow,
    },
  ];

  const dimensions: Record<string, number> = { ...place.dimensions, ...status.dimensions };
  const variables = {
    ...place.variables,
    ...axis("quantile", settings.qAll, { long_name: "levels of the surfaces", units: "1" }),
    ...knotVariables(settings),
    ...(forcing && forcingVariables(forcing)),
    ...status.variables,
  };
  for (const { stage, levels, columns } of stages) {
    dimensions[`column_${stage}`] = columns;
    Object.assign(
      variables,
      axis(`level_${stage}`, levels, { long_name: `levels of the ${STAGE_NAMES[stage]}`, units: "1" }),
    );
  }
  for (const [name, variable] of Object.entries(variables)) {
    if (variable.dimensions[0] === name) dimensions[name] = variable.values?.length ?? 0;
  }
  if (bootstrap) dimensions.replicate = bootstrap.replicates;
  for (const { name, type, dimensions: own, longName } of fields) {
    const attributes = {
      long_name: longName,
      _FillValue: FILLS[type],
      coordinates: place.coordinates.join(" ") || undefined,
    };
    variables[name] = { type, dimensions: [...placeDimensions, ...own], attributes };
  }

  const attributes = {
    ...provenanceAttributes("fit", `Quantile surfaces of ${header.variable}`, header.provenance),
    variable: header.variable,
    variable_long_name: header.longName ?? undefined,
    variable_standard_name: header.standardName ?? undefined,
    variable_units: header.units ?? undefined,
    model_calendar: header.calendar,
    steps_per_year: settings.stepsPerYear,
    year_range: [...settings.yearRange],
    years: formatYears(header.years),
    runs: header.runs.map((run) => run.replaceAll("\n", " ")),
    input_files: header.files,
    ...Object.fromEntries(BASES.map((design) => [`${design}_df`, settings[`${design}Df`]?.slice()])),
    bootstrap_block_size: bootstrap?.blockSize,
    bootstrap_seed: bootstrap?.seed,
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
