import { expect, test } from "vitest";
import { range, readAll, scratch, writeSeries } from "../../test/write-files.js";
import { describeDataset } from "../index.js";

const folder = scratch();
const NAN = Number.NaN;
const write = (time, options = {}) =>
  writeSeries(folder()(), { axes: { time }, value: (point) => point.time, type: "float64", ...options });
const read = async (time, options, datasetOptions) => readAll([await write(time, options)], datasetOptions);

test("every value is placed by its date, in any order, and gaps are counted", async () => {
  const time = range(400, 100).filter((day) => day !== 150 && (day < 360 || day > 369));
  for (const order of [time, time.toReversed()]) {
    const { dataset, cells, notes } = await read(order);
    expect(cells).toEqual([range(730).map((day) => (time.includes(day) ? day : NAN))]);
    expect(dataset.runs[0]).toMatchObject({
      from: "2000-04-11",
      to: "2001-05-15",
      steps: 389,
      gaps: [
        { from: "2000-05-31", to: "2000-05-31", steps: 1 },
        { from: "2000-12-27", to: "2001-01-05", steps: 10 },
      ],
    });
    expect(notes).toContain("11 days are missing, in 2 gaps");
  }
});

test("a date that one file repeats is used once", async () => {
  let count = 0;
  const { cells, dataset } = await read([0, 1, 2, 1, 2, 3], { value: () => count++ });
  expect(cells[0].slice(0, 5)).toEqual([0, 1, 2, 5, NAN]);
  expect(dataset.overlaps).toMatchObject([{ from: "2000-01-02", steps: 2 }]);
});

test.each(["standard", "proleptic_gregorian", "julian", "all_leap"])(
  "%s: a model loses 29 February, and observations keep it",
  async (calendar) => {
    const model = await read(range(366), { calendar });
    expect(model.cells).toEqual([range(366).filter((day) => day !== 59)]);
    expect(model.notes).toBe("29 February is left out, so that every year has 365 days.");
    const observed = await read(range(366), { calendar }, { role: "observations" });
    expect(observed.cells).toEqual([range(366)]);
    expect(observed.dataset).toMatchObject({ calendar, notes: [] });
  },
);

test("a 360-day model has 360 steps a year", async () => {
  const { dataset, cells } = await read(range(720), { calendar: "360_day" });
  expect(dataset).toMatchObject({ stepsPerYear: 360, yearRange: [2000, 2001], runs: [{ to: "2001-12-30" }] });
  expect(cells).toEqual([range(720)]);
});

test("725738 days since 1-1-1", async () => {
  const first = async (calendar) =>
    (await read(range(5, 725738), { units: "days since 1-1-1", calendar })).dataset.runs[0].from;
  expect([await first("standard"), await first("proleptic_gregorian")]).toEqual(["1988-01-01", "1988-01-03"]);
});

test("times at the end of their bounds, and a first record of zero width", async () => {
  const bounds = range(366).map((day) => [Math.max(0, day - 1), day]);
  const { dataset, cells, notes } = await read(range(366), { bounds });
  expect(dataset.yearRange).toEqual([2000, 2000]);
  expect(cells).toEqual([range(365, 1)]);
  expect(notes).toMatch(/middle of its bounds[\s\S]*zero width is dropped/);
});

test("months stamped on the first of the next month", async () => {
  const ends = [31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
  const { dataset, cells } = await read(ends, { bounds: ends.map((end, i) => [ends[i - 1] ?? 0, end]) });
  expect(dataset).toMatchObject({
    frequency: "monthly",
    stepsPerYear: 12,
    runs: [{ from: "2000-01", to: "2000-12" }],
  });
  expect(cells).toEqual([ends]);
});

test("bounds count even when a tool has transposed them, or copied them for each run", async () => {
  const ends = range(365, 1);
  const values = [0, 1].flatMap(() => [...range(365), ...ends]);
  const path = await writeSeries(folder()(), {
    axes: { member: [1, 2], bnds: [0, 1], time: ends },
    value: ({ time }) => time,
    extra: { time_bnds: { type: "float64", dimensions: ["member", "bnds", "time"], values } },
  });
  expect((await readAll([path], { select: { bnds: ["0"] } })).cells).toEqual([[...ends, ...ends]]);
});

test("midnights rounded to float32 keep their day", async () => {
  const fine = await read(
    range(365).map((day) => (200 * 365 + day) * 86_400),
    { units: "seconds since 1800-01-01", timeType: "float32" },
  );
  expect(fine.dataset).toMatchObject({ yearRange: [2000, 2000], notes: [] });
});

test("bounds that are all zero, or have no width, do not move or drop records", async () => {
  const zeros = await read(range(365), { bounds: range(365).map(() => [0, 0]) });
  expect(zeros.notes).toContain("are ignored");
  const instants = await read(range(365), { bounds: range(365).map((day) => [day, day]) });
  expect([zeros.cells, instants.cells]).toEqual([[range(365)], [range(365)]]);
});

test.each([1, 6, 12])("a value every %i hours is refused, with how to make it daily", async (hours) => {
  const path = await write(
    range(100).map((i) => i * hours),
    { units: "hours since 2000-01-01" },
  );
  await expect(describeDataset([path])).rejects.toThrow(new RegExp(`every ${hours} h.*cdo daymean`));
});

test.each([7, 91, 365])("a value every %i days is refused", async (days) => {
  await expect(describeDataset([await write(range(20).map((i) => i * days))])).rejects.toThrow(
    `every ${days} days`,
  );
});

test("files of one step each have the frequency of their spacing", async () => {
  const at = folder();
  const files = (times) =>
    Promise.all(
      times.map((time) => writeSeries(at(`${time}.nc`), { axes: { time: [time] }, value: () => time })),
    );
  expect((await readAll(await files([15, 45, 74]))).cells[0].slice(0, 4)).toEqual([15, 45, 74, NAN]);
  await expect(describeDataset(await files([0, 0.25, 0.5]))).rejects.toThrow("every 6 h");
});

test("years are selected, and must lie within the record", async () => {
  const path = await write(range(4 * 365));
  const { dataset, cells } = await readAll([path], { years: [2001, 2003] });
  expect(dataset).toMatchObject({
    yearRange: [2001, 2003],
    years: [2001, 2003],
    notes: [],
    runs: [{ gaps: [] }],
  });
  expect(cells).toEqual([[...range(365, 365), ...range(365).fill(NAN), ...range(365, 1095)]]);
  await expect(describeDataset([path], { years: [2003, 2004] })).rejects.toThrow("years 2000-2003, so 2004");
});

test("unreadable times name the file", async () => {
  await expect(describeDataset([await write([0, 1], { calendar: "lunar" })])).rejects.toThrow(
    /data.nc: The calendar "lunar"/,
  );
  await expect(describeDataset([await write([0, 1], { units: "days" })])).rejects.toThrow(
    /data.nc.*units of "time" are "days"/,
  );
});
