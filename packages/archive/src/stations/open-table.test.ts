import { expect, test } from "vitest";
import { DAYS, fileWriter, readStations, series } from "../../test/station-files.js";

const write = fileWriter();
const bare = DAYS.map(({ iso, tx, rr }) => `${iso},1.0,0.0,${tx},${rr},,,,,,`);

test("the columns of a file without a header can be named", async () => {
  const path = write("bare.csv", bare);
  await expect(readStations(path)).rejects.toThrow(/no line of column names.*`header`/);
  const header = "date,tavg,tmin,tmax,prcp,snow,wdir,wspd,wpgt,pres,tsun".split(",");
  expect(await readStations(path, { header, variable: "prcp" })).toMatchObject({
    units: "mm",
    values: [series("rr")],
  });
  await expect(readStations(path, { header: [...header, "more"] })).rejects.toThrow(
    /names 12 columns, but line 1 .* has 11/,
  );
});

test.each([
  ["nothing", []],
  ["a title", ["Downloaded in 2024", ""]],
  ["a header in another language", ["päivä,a,b,ylin,sade,,,,,,"]],
])("names may leave columns out, and replace %s above the rows", async (_, above) => {
  const header = ["date", "", "", "tmax (degC)"];
  expect(await readStations(write("some.csv", above, bare), { header })).toMatchObject({
    variable: "tmax",
    units: "degC",
    values: [series("tx")],
  });
  for (const row of ["2001-03-02,1,0,warm,,,,,,,", "2001-03-02,1"])
    await expect(readStations(write("bad.csv", above, bare, row), { header })).rejects.toThrow(
      `line ${above.length + 61}`,
    );
});

test("the first row is kept, though it has more words than the others", async () => {
  const rows = DAYS.map(
    ({ i, y, m, d, tx }) => `${i === 0 ? "a;b\tc" : "-"},${y},${m},${d},${i === 1 ? "NA" : tx}`,
  );
  const { values } = await readStations(write("odd.csv", rows), {
    header: ["", "year", "month", "day", "tas"],
  });
  expect(values).toEqual([series("tx", { 1: Number.NaN })]);
});

test.each(["variable", "name", "attr"])("a long file is read through its column named %s", async (column) => {
  const path = write(
    "long.csv",
    `station,date,${column},value,units`,
    DAYS.map(({ iso, tx, rr }) => [`A,${iso},tmax,${tx},degC`, `A,${iso},rain,${rr},mm`]),
  );
  expect(await readStations(path, { variable: "rain" })).toMatchObject({
    variable: "rain",
    units: "mm",
    names: ["A"],
    values: [series("rr")],
  });
});

test("another element is never read in place of the one that is asked for", async () => {
  const path = write(
    "minima.csv",
    "date,element,value",
    DAYS.map(({ iso, tx }) => `${iso},TMIN,${tx}`),
  );
  await expect(readStations(path, { variable: "TMAX" })).rejects.toThrow(
    /no element "TMAX". Its elements are: TMIN/,
  );
});

test.each(["ssp245,ssp585", "p10,p90", "station1,station2"])(
  "the columns %s are not taken for runs",
  async (names) => {
    const path = write(
      "wide.csv",
      `date,${names}`,
      DAYS.map(({ iso, tx }) => `${iso},${tx},${tx + 1}`),
    );
    await expect(readStations(path, { role: "model" })).rejects.toThrow(/several columns of values/);
  },
);

test("columns in different units are refused, though units are given", async () => {
  const path = write(
    "units.csv",
    "date,A (degC),B (degF)",
    DAYS.map(({ iso, tx }) => `${iso},${tx},${tx + 32}`),
  );
  await expect(readStations(path, { columns: "locations", units: "degC" })).rejects.toThrow(
    /differ in units/,
  );
});

test("a column of models gives each its own run", async () => {
  const path = write(
    "models.csv",
    "date,model,tas",
    DAYS.map(({ iso, tx }) => [`${iso},M-A,${tx}`, `${iso},M-B,${tx + 1}`]),
  );
  expect((await readStations(path, { role: "model" })).runs).toMatchObject([
    { model: "M-A" },
    { model: "M-B" },
  ]);
});

test.each([
  ["date,variable,value", "Air temperature,", "tas"],
  ["date,model", "", undefined],
])("the columns %s hold one series", async (header, lead, variable) => {
  const path = write(
    "one.csv",
    header,
    DAYS.map(({ iso, tx }) => `${iso},${lead}${tx}`),
  );
  const { runs, values } = await readStations(path, { role: "model", variable });
  expect([runs.length, values]).toEqual([1, [series("tx")]]);
});
