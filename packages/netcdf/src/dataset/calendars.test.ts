import { expect, test } from "vitest";
import { range, readAll, scratch, writeSeries } from "../../test/write-files.js";

const folder = scratch();

test("runs of different calendars share the year of 365 days", async () => {
  const at = folder();
  const write = (model, calendar, length) =>
    writeSeries(at(`tas_day_${model}_historical_r1i1p1f1.nc`), {
      axes: { time: range(length) },
      calendar,
      value: ({ time }) => time,
    });
  const { dataset, cells } = await readAll([
    await write("A", "noleap", 365),
    await write("B", "proleptic_gregorian", 366),
    await write("C", "360_day", 360),
  ]);
  expect(dataset).toMatchObject({
    calendar: "noleap",
    stepsPerRun: 365,
    runs: range(3).map(() => ({ gaps: [] })),
  });
  expect(cells[0].slice(0, 730)).toEqual([...range(365), ...range(366).filter((day) => day !== 59)]);
  const spread = cells[0].slice(730);
  expect(spread.filter((value) => !Number.isNaN(value))).toEqual(range(360));
  expect(range(365).filter((day) => Number.isNaN(spread[day]))).toEqual([36, 109, 182, 255, 328]);
});

test("observations without leap days join those that have them", async () => {
  const at = folder();
  const write = (station, calendar, length) =>
    writeSeries(at(`${station}.nc`), {
      axes: { station: [station], time: range(length) },
      calendar,
      value: ({ time }) => time,
    });
  const { cells } = await readAll([await write("a", "noleap", 365), await write("b", "standard", 366)], {
    role: "observations",
  });
  expect(cells).toEqual([range(365).toSpliced(59, 0, Number.NaN), range(366)]);
});

test.each([
  ["2001-01-01 00:00:00 +01:00", "in their stated zone"],
  ["2000-12-31 19:00:00 -05:00", "in UTC, if that is where they fall on midnight"],
  ["20010101T003000", "from a compact origin"],
])("months stamped on the 1st since %s are dated %s", async (origin) => {
  const path = await writeSeries(folder()(), {
    axes: { time: [0, 31, 59] },
    units: `days since ${origin}`,
    value: () => 1,
  });
  expect((await readAll([path])).dataset.runs).toMatchObject([{ from: "2001-01", to: "2001-03" }]);
});
