import { expect, test } from "vitest";
import { scratch, writeSeries } from "../../test/write-files.js";
import { readForcing } from "../index.js";

const folder = scratch();

test("gives the forcing by latitude and decimal year, averaged over levels", async () => {
  const axes = { time: [365, 0, 73], lev: [1, 3], lat: [-10, 10] };
  const path = await writeSeries(folder()(), { axes, value: ({ time, lev, lat }) => time + lev + lat });
  expect(await readForcing(path)).toEqual({
    lat: [-10, 10],
    calendar: "noleap",
    times: [2000, 2000.2, 2001],
    values: [
      [-8, 65, 357],
      [12, 85, 377],
    ],
  });
});

test("needs latitudes, and every value", async () => {
  await expect(
    readForcing(await writeSeries(folder()(), { axes: { time: [0, 30] }, value: () => 1 })),
  ).rejects.toThrow("latitude");
  const holed = await writeSeries(folder()(), { axes: { time: [0, 30], lat: [0] }, value: () => Number.NaN });
  await expect(readForcing(holed)).rejects.toThrow("missing values");
});
