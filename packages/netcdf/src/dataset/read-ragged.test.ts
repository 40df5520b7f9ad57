import { expect, test } from "vitest";
import { range, readAll, scratch } from "../../test/write-files.js";
import { createNetcdf, describeDataset } from "../index.js";

const folder = scratch();
const along = (dimension, values, attributes, type = "float64") => ({
  type,
  dimensions: [dimension],
  values,
  attributes,
});
/** Each record is a station, a time and a value. */
const RECORDS = [
  [0, 0.25, 1],
  [0, 1.25, 2],
  [0, 3.25, 4],
  [2, 1.75, 20],
  [2, 2.75, -77],
];

function write(records, link) {
  const path = folder()();
  const column = (k) => records.map((record) => record[k]);
  createNetcdf(path, {
    dimensions: { place: 3, obs: records.length },
    variables: {
      name: along("place", ["Oslo", "Ur", "Lima"], { cf_role: "timeseries_id" }, "string"),
      lat: along("place", [60, 31, -12]),
      lon: along("place", [11, 46, -77]),
      time: along("obs", column(1), { units: "days since 2001-01-01" }),
      tas: along("obs", column(2), { units: "degC", _FillValue: -77 }, "float32"),
      link: link ?? along("obs", column(0), { instance_dimension: "place" }, "int32"),
    },
  }).close();
  return path;
}
const counts = (values) => along("place", values, { sample_dimension: "obs" }, "int32");

test.each([
  ["contiguous", () => write(RECORDS, counts([3, 0, 2]))],
  ["indexed", () => write([4, 0, 3, 2, 1].map((i) => RECORDS[i]))],
])("a %s ragged array is read as stations by dates", async (_, make) => {
  const { dataset, cells } = await readAll([make()], { role: "observations" });
  expect(dataset).toMatchObject({
    variable: "tas",
    precision: "float32",
    layout: { names: ["Oslo", "Ur", "Lima"], lat: [60, 31, -12] },
  });
  const none = Number.NaN;
  expect(cells.map((values) => values.slice(0, 4))).toEqual([
    [1, 2, none, 4],
    [none, none, none, none],
    [none, 20, none, none],
  ]);
});

test("counts and indices that do not fit, hourly records and rival values are refused", async () => {
  const refusal = (path) => expect(describeDataset([path])).rejects;
  await refusal(write(RECORDS, counts([3, 1, 2]))).toThrow("do not fit its 5 records");
  await refusal(write([...RECORDS, [3, 0, 1]])).toThrow('has 3, which is no index of "place"');
  await refusal(write(range(48).map((hour) => [0, hour / 24, 1]))).toThrow("every 1 h");
  await refusal(write([...RECORDS, [2, 1.8, 21]])).toThrow("two values for Lima on 2001-01-02");
});
