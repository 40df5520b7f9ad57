import { readdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { range, scratch } from "../../test/write-files.js";
import { createNetcdf, openNetcdf } from "../index.js";
import { planSchema } from "./schema.js";
import { encodeHeader } from "./write-header.js";

const folder = scratch();
const cube = {
  dimensions: { a: 4, b: 3, c: 5 },
  variables: { v: { type: "float32", dimensions: ["a", "b", "c"] } },
};

test("writes the same bytes as the NetCDF library", () => {
  const path = folder()();
  createNetcdf(path, {
    dimensions: { dim: 5 },
    variables: { vx: { type: "int16", dimensions: ["dim"], values: [3, 1, 4, 1, 5] } },
  }).close();
  // The output of: ncgen -k 2, on `netcdf tiny { dimensions: dim = 5; variables: short vx(dim); data: vx = 3,1,4,1,5; }`
  expect(readFileSync(path).toString("hex")).toBe(
    "43444602000000000000000a000000010000000364696d000000000500000000000000000000000b00000001000000027678000000000001000000000000000000000000000000030000000c0000000000000054000300010004000100058001",
  );
});

test("boxes written in any order are read back, and the rest is missing", async () => {
  const span = (length) =>
    fc
      .nat(length - 1)
      .chain((start) => fc.integer({ min: 1, max: length - start }).map((count) => [start, count]));
  const path = folder()();
  await fc.assert(
    fc.property(fc.array(fc.tuple(span(4), span(3), span(5)), { maxLength: 4 }), async (boxes) => {
      const expected = new Array(60).fill(Number.NaN);
      const writer = createNetcdf(path, cube);
      for (const [n, [a, b, c]] of boxes.entries()) {
        const indices = range(a[1], a[0]).flatMap((i) =>
          range(b[1], b[0]).flatMap((j) => range(c[1], c[0]).map((k) => 15 * i + 5 * j + k)),
        );
        for (const index of indices) expected[index] = 100 * n + index;
        writer.write(
          "v",
          indices.map((index) => expected[index]),
          { start: [a[0], b[0], c[0]], count: [a[1], b[1], c[1]] },
        );
      }
      writer.close();
      const file = await openNetcdf(path);
      expect([...file.readDecoded("v")]).toEqual(expected);
      file.close();
    }),
    { seed: 1, numRuns: 30 },
  );
});

test("keeps text, attributes, fills and long variables", async () => {
  const path = folder()();
  const long = range(100_000);
  createNetcdf(path, {
    dimensions: { station: 2, n: long.length },
    attributes: { title: "é", notes: ["a", "b"], df: [14, 6, 3], seed: 2 ** 32 - 1, absent: undefined },
    variables: {
      name: { type: "string", dimensions: ["station"], values: ["Montréal", ""] },
      flag: {
        type: "int8",
        dimensions: ["station"],
        values: [1, Number.NaN],
        attributes: { _FillValue: -1 },
      },
      long: { type: "float64", dimensions: ["n"], values: long },
    },
  }).close();
  const file = await openNetcdf(path);
  expect(file.attributes).toEqual({ title: "é", notes: "a\nb", df: [14, 6, 3], seed: 2 ** 32 - 1 });
  expect(file.readStrings("name")).toEqual(["Montréal", ""]);
  expect([...file.read("flag")]).toEqual([1, -1]);
  expect(file.variable("flag").attributeTypes._FillValue).toBe("int8");
  expect(file.read("long")).toEqual(Float64Array.from(long));
  file.close();
});

test("the path holds the old file until the new one is whole", () => {
  const path = folder()();
  writeFileSync(path, "old");
  const writer = createNetcdf(path, cube);
  writer.write("v", range(60));
  expect(readFileSync(path, "utf8")).toBe("old");
  writer.abort();
  expect(readdirSync(dirname(path))).toEqual(["data.nc"]);
  expect(() => writer.close()).toThrow("no longer open");
});

test("a variable of 4 GiB or more makes the file CDF-5", async () => {
  const schema = planSchema({
    dimensions: { a: 2 ** 15, b: 2 ** 16 },
    variables: { v: { type: "int32", dimensions: ["a", "b"] } },
  });
  const path = folder()();
  writeFileSync(path, encodeHeader(schema));
  truncateSync(path, schema.variables[0].begin + 2 ** 33 - 4);
  writeFileSync(path, Buffer.from([0, 0, 0, 7]), { flag: "a" });
  const file = await openNetcdf(path);
  expect(file.format).toBe("CDF-5");
  expect([...file.read("v", { start: [2 ** 15 - 1, 2 ** 16 - 2] })]).toEqual([0, 7]);
  expect(() => file.read("v")).toThrow("too large to read at once");
  file.close();
});

test.each([
  [{ dimensions: { a: 0 }, variables: {} }, "length of 1 or more"],
  [{ dimensions: { "a/b": 1 }, variables: {} }, "cannot be a name"],
  [{ dimensions: {}, variables: cube.variables }, "not defined"],
  [
    { dimensions: { a: 2 }, variables: { v: { type: "int8", dimensions: ["a"], values: [1] } } },
    "needs 2 values",
  ],
])("refuses a bad definition %#", (definition, words) => {
  expect(() => createNetcdf(folder()(), definition)).toThrow(words);
});
