// For tests: writes small synthetic files, and reads datasets whole.
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";
import { createNetcdf, describeDataset, discardPlan, openCellReader, planReading } from "../src/index.js";

export const range = (length, first = 0) => Array.from({ length }, (_, i) => first + i);

/** Gives a function from a name to a path in a folder that is new for each call of it. */
export function scratch() {
  const root = mkdtempSync(join(tmpdir(), "tauline-test"));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  let count = 0;
  return () => {
    const folder = join(root, `case${count++}`);
    return (name = "data.nc") => {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      return join(folder, name);
    };
  };
}

const ARRAYS = {
  int8: Int8Array,
  int16: Int16Array,
  int32: Int32Array,
  float32: Float32Array,
  float64: Float64Array,
};

/** Writes a definition as NetCDF-4, through the HDF5 library. A variable may have `storage` options of h5wasm. */
export async function writeNetcdf4(path, { dimensions, variables, attributes = {} }, fileOptions = {}) {
  const h5wasm = await import("h5wasm/node");
  await h5wasm.ready;
  const file = new h5wasm.File(path, "w", fileOptions);
  const annotate = (object, all) => {
    for (const [key, value] of Object.entries(all ?? {}))
      if (value !== undefined) object.create_attribute(key, value);
  };
  annotate(file, attributes);
  for (const [name, variable] of Object.entries(variables)) {
    const { type, values } = variable;
    const data =
      type === "string"
        ? values
        : type === "int64"
          ? BigInt64Array.from(values, BigInt)
          : ARRAYS[type].from(values);
    const shape = variable.dimensions.map((dimension) => dimensions[dimension]);
    annotate(file.create_dataset({ name, data, shape, ...variable.storage }), variable.attributes);
  }
  for (const [name, length] of Object.entries(dimensions)) {
    if (name in variables) file.get(name).make_scale(name);
    else
      file
        .create_dataset({ name, data: new Float32Array(length) })
        .make_scale("This is a netCDF dimension but not a netCDF variable.");
  }
  for (const [name, variable] of Object.entries(variables)) {
    for (const [d, dimension] of variable.dimensions.entries())
      if (dimension !== name) file.get(name).attach_scale(d, dimension);
  }
  file.close();
  return path;
}

/**
 * Writes one variable. `axes` gives each dimension's coordinate values, in the order of the dimensions, and `value`
 * gives the value at each combination of them. With `storage` the file is NetCDF-4.
 */
export async function writeSeries(path, options) {
  const {
    axes,
    value,
    name = "tas",
    type = "float32",
    timeName = "time",
    timeType = "float64",
    storage,
    extra = {},
  } = options;
  const { units = "days since 2000-01-01", calendar = "noleap" } = options;
  const dimensions = Object.fromEntries(Object.entries(axes).map(([key, values]) => [key, values.length]));
  const points = Object.entries(axes).reduce(
    (all, [key, values]) => all.flatMap((point) => values.map((v) => ({ ...point, [key]: v }))),
    [{}],
  );
  const variables = {};
  for (const [key, values] of Object.entries(axes)) {
    const time = key === timeName;
    variables[key] = {
      type: time ? timeType : typeof values[0] === "string" ? "string" : "float64",
      dimensions: [key],
      values,
      attributes: time ? { units, calendar } : {},
    };
  }
  if (options.bounds) {
    dimensions.nv = 2;
    variables[timeName].attributes.bounds = "edges";
    variables.edges = { type: "float64", dimensions: [timeName, "nv"], values: options.bounds.flat() };
  }
  variables[name] = {
    type,
    dimensions: Object.keys(axes),
    values: points.map(value),
    attributes: options.attributes ?? { units: "1" },
    storage,
  };
  const definition = { dimensions, variables: { ...variables, ...extra }, attributes: options.globals };
  if (storage) return writeNetcdf4(path, definition, options.fileOptions);
  createNetcdf(path, definition).close();
  return path;
}

/** Describes files and reads every cell. */
export async function readAll(inputs, options = {}, reading = {}) {
  const dataset = await describeDataset(inputs, options);
  const plan = structuredClone(await planReading(dataset, reading));
  const reader = openCellReader(plan);
  try {
    const cells = [];
    for (const cell of reading.cells ?? range(dataset.cells)) cells.push([...(await reader.read(cell))]);
    return { dataset, plan, cells, notes: dataset.notes.join("\n") };
  } finally {
    reader.close();
    discardPlan(plan);
  }
}
