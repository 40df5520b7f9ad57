import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";
import * as fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { scratch } from "../../test/write-files.js";
import { product } from "../file/box.js";
import { createNetcdf, openNetcdf } from "../index.js";
import { chunkShape, copyShape } from "./chunking.js";

const folder = scratch();
afterEach(() => vi.useRealTimers());

const wave = Float32Array.from({ length: 700 * 3 * 50 }, (_, i) => 280 + 10 * Math.sin(i * i));
const definition = {
  dimensions: { time: 700, station: 3, level: 50, pair: 2 },
  variables: {
    time: { type: "float64", dimensions: ["time"], values: Array.from({ length: 700 }, (_, day) => day) },
    station: { type: "string", dimensions: ["station"], values: ["Zürich", "", "東京".repeat(200)] },
    tas: {
      type: "float32",
      dimensions: ["time", "station", "level"],
      attributes: { _FillValue: 1e20, units: "°C", comment: "", scale_factor: 1 },
      values: wave,
    },
    unwritten: { type: "int8", dimensions: ["time", "pair"], attributes: { _FillValue: -1 } },
    pair: { type: "int16", dimensions: ["station"], values: [1, -2, 3] },
    crs: { type: "int32", dimensions: [], attributes: { parallels: [30, 60.5] }, values: [7] },
  },
  attributes: { history: "long ".repeat(20_000), years: [1981, 2010], share: 0.5 },
};

async function contentOf(path) {
  const file = await openNetcdf(path);
  const variables = file.variables.map(({ chunks, compressed, attributeTypes, ...variable }) => [
    variable.name,
    {
      ...variable,
      fillType: attributeTypes._FillValue,
      values: Buffer.from(file.read(variable.name).slice().buffer).toString("hex"),
    },
  ]);
  file.close();
  const { format, dimensions, attributes } = file;
  return { format, dimensions, attributes, variables: Object.fromEntries(variables) };
}

test("a compressed file holds what the classic one does, in less room, and nothing is left beside it", async () => {
  const [classic, compressed] = [folder()(), folder()()];
  await createNetcdf(classic, definition).save();
  await createNetcdf(compressed, definition).save({ compress: true });
  const expected = await contentOf(classic);
  expect(expected.format).toBe("64-bit offset");
  expect(await contentOf(compressed)).toEqual({ ...expected, format: "NetCDF-4" });
  // Deflating without shuffling saves only a fifth of such values.
  expect(statSync(classic).size - statSync(compressed).size).toBeGreaterThan(0.28 * wave.byteLength);
  expect(readdirSync(dirname(compressed))).toHaveLength(1);
});

test("the bytes do not depend on the date", async () => {
  const paths = [folder()(), folder()()];
  for (const [day, path] of paths.entries()) {
    vi.setSystemTime(new Date(2030, 0, day + 1));
    await createNetcdf(path, definition).save({ compress: true });
  }
  expect(readFileSync(paths[0]).equals(readFileSync(paths[1]))).toBe(true);
});

test("whatever the shape, a small box of whole chunks is copied at a time", async () => {
  const shapes = fc.array(fc.integer({ min: 1, max: 40_000 }), { minLength: 1, maxLength: 5 });
  await fc.assert(
    fc.property(shapes, fc.nat(5), (shape, time) => {
      const names = shape.map((_, d) => (d === time ? "time" : `d${d}`));
      const chunk = chunkShape(names, shape);
      const box = copyShape(chunk, shape);
      expect(product(chunk)).toBeLessThanOrEqual(2 ** 14);
      expect(product(box)).toBeLessThanOrEqual(2 ** 21);
      for (const [d, length] of shape.entries()) {
        expect(1 <= chunk[d] && chunk[d] <= box[d] && box[d] <= length).toBe(true);
        expect(box[d] === length || box[d] % chunk[d] === 0).toBe(true);
      }
    }),
    { seed: 1 },
  );
});
