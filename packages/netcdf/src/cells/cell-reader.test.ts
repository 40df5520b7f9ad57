import { readdirSync, utimesSync } from "node:fs";
import { dirname } from "node:path";
import * as fc from "fast-check";
import { expect, test, vi } from "vitest";
import { range, readAll, scratch, writeSeries } from "../../test/write-files.js";
import { describeDataset, discardPlan, openCellReader, planReading, writeScratchPart } from "../index.js";
import { writeScratch } from "./write-scratch.js";

const inflations = vi.hoisted(() => ({ count: 0 }));
vi.mock("node:zlib", async (original) => {
  const zlib = await original();
  const inflateSync = (...args) => {
    inflations.count++;
    return zlib.inflateSync(...args);
  };
  return { ...zlib, inflateSync };
});

const folder = scratch();
const value = ({ member = 0, time, lat, lon }) => 100_000 * member + 1000 * (5 * lat + lon) + time;
const fileOptions = { libver: ["v108", "v108"] };

test("values do not depend on format, dimension order, chunks, blocks, tiles or the cells chosen", async () => {
  const axes = { member: [1, 2, 3], time: [...range(20, 3), ...range(15, 30)], lat: range(3), lon: range(5) };
  const cases = fc.record({
    order: fc.shuffledSubarray(Object.keys(axes), { minLength: 4 }),
    format: fc.constantFrom("classic", "contiguous", "chunked", "compressed", "latest"),
    chunk: fc.record(
      Object.fromEntries(
        Object.entries(axes).map(([key, { length }]) => [key, fc.integer({ min: 1, max: length })]),
      ),
    ),
    cells: fc.shuffledSubarray(range(15), { minLength: 1 }),
    blockSize: fc.integer({ min: 1, max: 15 }),
    tileBytes: fc.option(fc.integer({ min: 1, max: 4000 }), { freq: 2 }),
  });
  await fc.assert(
    fc.property(cases, async ({ order, format, chunk, cells, blockSize, tileBytes }) => {
      const chunks = order.map((key) => chunk[key]);
      const storage = {
        classic: undefined,
        contiguous: {},
        chunked: { chunks },
        compressed: { chunks, compression: "gzip" },
        latest: { chunks },
      }[format];
      const at = folder();
      const ordered = Object.fromEntries(order.map((key) => [key, axes[key]]));
      const dataset = await describeDataset([
        await writeSeries(at(), {
          axes: ordered,
          value,
          storage,
          fileOptions: format === "latest" ? { libver: "latest" } : fileOptions,
        }),
      ]);
      const sorted = Int32Array.from(cells).sort();
      const plan = {
        dataset,
        cells: sorted,
        blockSize,
        scratch: tileBytes && (await writeScratch(dataset, sorted, at("scratch"), tileBytes)),
      };
      const reader = openCellReader(structuredClone(plan));
      for (const cell of cells) {
        const expected = axes.member.flatMap((member) =>
          range(365).map((time) =>
            axes.time.includes(time) ? value({ member, time, lat: 0, lon: cell }) : Number.NaN,
          ),
        );
        expect([...(await reader.read(cell))].join()).toBe(expected.join());
      }
      reader.close();
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("an archive chunked by time step is decompressed once, however small the budget", async () => {
  const at = folder();
  const axes = { time: range(365), lat: range(8), lon: range(5) };
  const paths = [];
  for (const member of [1, 2]) {
    const storage = { chunks: [1, 8, 5], compression: "gzip" };
    paths.push(
      await writeSeries(at(`run${member}.nc`), {
        axes,
        value: (point) => value({ ...point, member }),
        storage,
        fileOptions,
      }),
    );
  }
  const dataset = await describeDataset(paths);
  const shares = [];
  const scratchDirectory = dirname(at("work/file"));
  inflations.count = 0;
  const plan = await planReading(dataset, {
    memory: 10_000,
    scratchDirectory,
    onProgress: (share) => shares.push(share),
  });
  const reader = openCellReader(plan);
  for (const cell of range(40)) expect((await reader.read(cell))[365 + 7]).toBe(200_007 + 1000 * cell);
  expect(inflations.count).toBe(2 * 365);
  expect((await reader.read(0)).buffer.byteLength).toBeLessThanOrEqual(10_000);
  expect(shares.at(-1)).toBe(1);
  reader.close();
  discardPlan(plan);
  expect(readdirSync(scratchDirectory)).toEqual([]);
  expect((await planReading(dataset)).scratch).toBeNull();

  const writeParts = async (parts) => {
    expect(parts.length).toBeGreaterThanOrEqual(8);
    await Promise.all(structuredClone(parts.toReversed()).map((part) => writeScratchPart(dataset, part)));
  };
  const shared = await readAll(paths, {}, { memory: 10_000, scratchDirectory, readers: 2, writeParts });
  expect(shared.plan.scratch).not.toBeNull();
  expect(shared.cells).toEqual((await readAll(paths)).cells);

  const failing = {
    memory: 10_000,
    scratchDirectory,
    writeParts: () => Promise.reject(new Error("disk full")),
  };
  await expect(planReading(dataset, failing)).rejects.toThrow("disk full");
  expect(readdirSync(scratchDirectory)).toEqual([]);
});

test("overlaps are settled alike with and without a scratch file", async () => {
  const at = folder();
  const inputs = [
    await writeSeries(at("a.nc"), {
      axes: { time: range(200) },
      value: ({ time }) => (time === 195 ? Number.NaN : 1),
    }),
    await writeSeries(at("b.nc"), { axes: { time: range(175, 190) }, value: () => 2 }),
  ];
  const { dataset, plan, cells } = await readAll(inputs);
  expect(cells[0]).toEqual(range(365).map((time) => (time < 200 && time !== 195 ? 1 : 2)));
  const reader = openCellReader({
    ...plan,
    scratch: await writeScratch(dataset, Int32Array.of(0), at("scratch"), 400),
  });
  expect([...(await reader.read(0))]).toEqual(cells[0]);
  reader.close();
});

test("a file that changes after it was described is noticed", async () => {
  const path = await writeSeries(folder()(), { axes: { time: range(10) }, value: () => 1 });
  const dataset = await describeDataset([path]);
  utimesSync(path, 0, 0);
  await expect(openCellReader(await planReading(dataset)).read(0)).rejects.toMatchObject({
    code: "changed-file",
  });
  expect((await describeDataset([path])).fingerprint).not.toBe(dataset.fingerprint);
});

test("refuses cells outside the dataset or the plan", async () => {
  const dataset = await describeDataset([
    await writeSeries(folder()(), { axes: { time: range(10), lat: [0], lon: [0, 1] }, value }),
  ]);
  await expect(planReading(dataset, { cells: [2] })).rejects.toThrow("from 0 to 1");
  await expect(openCellReader(await planReading(dataset, { cells: [1] })).read(0)).rejects.toThrow(
    "not among",
  );
});
