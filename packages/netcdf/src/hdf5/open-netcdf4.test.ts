import { closeSync, openSync, readFileSync, truncateSync, writeFileSync, writeSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { range, scratch, writeSeries } from "../../test/write-files.js";
import { ByteSource } from "../file/byte-source.js";
import { openNetcdf } from "../index.js";
import { readDirectly } from "./direct-reader.js";
import { readWithLibrary } from "./library-reader.js";
import { toStoredFile } from "./open-netcdf4.js";

const folder = scratch();
const fixture = (name) => fileURLToPath(new URL(`../../test/fixtures/${name}.nc`, import.meta.url));
const series = { axes: { time: range(400), lat: [1, 2, 3] }, value: ({ time, lat }) => Math.sin(time * lat) };
const compressed = { ...series, storage: { chunks: [200, 3], compression: "gzip" } };

function contents(path, root) {
  const { dimensions, attributes, variables, close } = toStoredFile(path, root);
  const read = ({ variable, readBox, readStrings }) =>
    readStrings?.() ?? readBox({ start: variable.shape.map(() => 0), count: variable.shape });
  const all = { dimensions, attributes, variables: variables.map((entry) => [entry.variable, read(entry)]) };
  close();
  return all;
}

test("the direct reader agrees with the HDF5 library", async () => {
  const paths = [fixture("netcdf4"), fixture("netcdf4-classic")];
  for (const fileOptions of [
    { libver: ["earliest", "v108"] },
    { libver: ["v108", "v108"], track_order: true },
    { libver: ["latest", "latest"] },
  ]) {
    paths.push(
      await writeSeries(folder()(), {
        ...series,
        storage: { chunks: [1, 2], compression: "gzip" },
        fileOptions,
      }),
    );
  }
  for (const path of paths) {
    expect(contents(path, readDirectly(new ByteSource(path)))).toEqual(
      contents(path, await readWithLibrary(path)),
    );
  }
});

test.each([
  ["the old", ["v108", "v108"]],
  ["the latest", ["latest", "latest"]],
])("a corrupt chunk in %s format is an error that names the file", async (_, libver) => {
  const path = await writeSeries(folder()("broken.nc"), { ...compressed, fileOptions: { libver } });
  const whole = await openNetcdf(path);
  expect(whole.read("tas")[4]).toBe(Math.fround(Math.sin(2)));
  whole.close();

  const bytes = readFileSync(path);
  const stream = bytes.indexOf(Buffer.from([0x78, 0x5e]));
  expect(stream).toBeGreaterThan(0);
  writeFileSync(path, bytes.fill(0, stream + 200, stream + 210));
  const file = await openNetcdf(path);
  expect(() => file.read("tas")).toThrow(/broken.nc is corrupt/);
  file.close();
});

test.each([
  ["single", 0, 0],
  ["fixed", 8, 28],
  ["paged", 0, 2090],
  ["extensible", 4, 14],
  ["long", 0, 139_990],
  ["tree", 20, 60],
  ["zstandard", 100, 300],
])(
  "h5py's latest format: the %s dataset has its values, and its unwritten rows are missing",
  async (name, first, end) => {
    const file = await openNetcdf(fixture("latest").replace(/nc$/, "h5"));
    const values = file.readDecoded(name);
    const row = values.length / file.variable(name).shape[0];
    const right = (value, i) => Object.is(value, i >= first * row && i < end * row ? Number.NaN : i + 1);
    expect(values.findIndex((value, i) => !right(value, i))).toBe(-1);
    file.close();
  },
);

test("an unwritten chunk of szip is missing, though the file has no fill value", async () => {
  const file = await openNetcdf(fixture("unwritten-szip"));
  expect([...file.readDecoded("tas")]).toEqual(range(160).map((i) => (i < 120 ? i + 1 : Number.NaN)));
  expect([...file.readDecoded("tas", { start: [38], count: [3] })]).toEqual([39, 40, 41]);
  file.close();
});

test("damaged metadata is an error that names the file", async () => {
  const bytes = readFileSync(fixture("netcdf4"));
  const path = folder()("broken.nc");
  bytes[bytes.indexOf("days since")] ^= 1;
  writeFileSync(path, bytes);
  await expect(openNetcdf(path)).rejects.toThrow(/broken.nc is corrupt/);
});

test("a damaged index of chunks is an error, not a gap", async () => {
  const path = await writeSeries(folder()(), { ...compressed, fileOptions: { libver: ["v108", "v108"] } });
  const bytes = readFileSync(path);
  const node = bytes.indexOf("TREE\x01");
  writeFileSync(path, bytes.fill(0, node + 6, node + 120));
  const file = await openNetcdf(path);
  expect(() => file.read("tas")).toThrow(/is corrupt/);
  file.close();
});

test("a damaged key above the leaves of the index is an error too", async () => {
  const bytes = readFileSync(fixture("netcdf4"));
  const path = folder()();
  // The second key's index along time, in the root of a tree of two levels.
  bytes[bytes.indexOf("TREE\x01\x01") + 72] += 2;
  writeFileSync(path, bytes);
  const file = await openNetcdf(path);
  expect(() => file.read("tas")).toThrow(/is corrupt/);
  file.close();
});

test("an unknown filter is refused by name, and only for its own variable", async () => {
  const path = await writeSeries(folder()(), {
    ...compressed,
    fileOptions: { libver: ["earliest", "v108"] },
  });
  const bytes = readFileSync(path);
  bytes.writeUInt16LE(32001, bytes.indexOf("deflate") - 8);
  writeFileSync(path, bytes);
  const file = await openNetcdf(path);
  expect(file.read("time")).toHaveLength(400);
  expect(() => file.read("tas")).toThrow(/Blosc filter \(number 32001\)/);
  file.close();
});

test("both readers reach values beyond 4 GiB", async () => {
  // The data is moved far into a sparse file, by editing its address and the file's length in the oldest format.
  const path = await writeSeries(folder()(), {
    ...series,
    storage: {},
    fileOptions: { libver: ["earliest", "v108"] },
  });
  const bytes = readFileSync(path);
  const values = Float32Array.from(range(1200), (i) => Math.sin(Math.floor(i / 3) * ((i % 3) + 1)));
  const data = Buffer.from(values.buffer);
  const address = bytes.indexOf(data);
  const far = 5 * 2 ** 30;
  bytes.writeBigUInt64LE(
    BigInt(far),
    bytes.indexOf(Buffer.from(BigUint64Array.of(BigInt(address), 4800n).buffer)),
  );
  bytes.writeBigUInt64LE(BigInt(far + data.length), 40);
  writeFileSync(path, bytes.fill(0, address, address + data.length));
  truncateSync(path, far);
  const descriptor = openSync(path, "r+");
  writeSync(descriptor, data, 0, data.length, far);
  closeSync(descriptor);
  for (const root of [readDirectly(new ByteSource(path)), await readWithLibrary(path)]) {
    expect(contents(path, root).variables.find(([{ name }]) => name === "tas")[1]).toEqual(values);
  }
});
