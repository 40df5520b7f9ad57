import { dirname } from "node:path";
import { matchLocations } from "@tauline/netcdf";
import { expect, test } from "vitest";
import { DAYS, fileWriter, readStations, series } from "../../test/station-files.js";

const write = fileWriter();
const HEADER = "STATION,NAME,LATITUDE,LONGITUDE,DATE,tas";
const rows = (lead, days = DAYS, shift = 0) => days.map(({ iso, tx10 }) => `${lead},${iso},${tx10 + shift}`);
const [early, late] = [DAYS.slice(0, 30), DAYS.slice(30)];
const shifted = series("tx10").map((value) => value + 1);
const only = (values, days) => values.map((value, i) => (days.includes(DAYS[i]) ? value : Number.NaN));

test.each([
  ["in turn", early, late],
  ["at the same time", DAYS, DAYS],
])("two stations of one name, %s, are told apart by their ids", async (_, first, second) => {
  const [a, b] = [rows('A1,"ALPHA, XX",50,10', first), rows('A2,"ALPHA, XX",50.01,10', second, 1)];
  for (const paths of [
    write("both.csv", HEADER, a, b),
    [write("a.csv", HEADER, a), write("b.csv", HEADER, b)],
  ]) {
    const values = [only(series("tx10"), first), only(shifted, second)];
    const names = ["ALPHA, XX (A1)", "ALPHA, XX (A2)"];
    expect(await readStations(paths)).toMatchObject({ names, lat: [50, 50.01], values });
    for (const location of ["a2", "ALPHA, XX (A2)"])
      expect(await readStations(paths, { locations: [location] })).toMatchObject({
        names: [names[1]],
        values: [values[1]],
      });
    expect((await readStations(paths, { locations: ["Alpha, XX"] })).names).toEqual(names);
  }
});

test("without ids, namesakes far apart are two stations, and a station that moves a little is one", async () => {
  const header = "name,lat,lon,date,tas";
  const far = await readStations(
    write("far.csv", header, rows("Alpha,50,10", early), rows("Alpha,51,10", late)),
  );
  expect(far.names).toEqual(["Alpha (50_10)", "Alpha (51_10)"]);
  const near = await readStations(
    write("near.csv", header, rows("Alpha,50,10", early), rows("Alpha,50.1,10", late)),
  );
  expect(near).toMatchObject({ names: ["Alpha"], lat: [50.1], values: [series("tx10")] });
});

test("a renamed station is one station, under its latest name, and answers to the old one", async () => {
  write("renamed/b.csv", HEADER, rows("01234,ALPHA,50,10", early));
  const folder = dirname(write("renamed/a.csv", HEADER, rows("1234,ALPHA AIRPORT,50,10", late)));
  for (const locations of [undefined, ["alpha"], ["01234"], ["1234"]])
    expect(await readStations(folder, { locations })).toMatchObject({
      names: ["ALPHA AIRPORT"],
      values: [series("tx10")],
    });
  await expect(readStations(folder, { locations: ["BETA"] })).rejects.toThrow(/no location "BETA"/);
});

test("one id over two names at the same time is two stations", async () => {
  const path = write(
    "kinds.csv",
    "station,city,date,tas",
    rows("airport,Oslo"),
    rows("airport,Ulm", DAYS, 1),
  );
  expect(await readStations(path)).toMatchObject({
    names: ["Oslo", "Ulm"],
    values: [series("tx10"), shifted],
  });
});

test("a column named id holds stations only if it does not count the rows", async () => {
  const counted = write(
    "counted.csv",
    "id,date,tas",
    DAYS.map(({ i, iso, tx10 }) => `${i % 20},${iso},${tx10}`),
  );
  expect(await readStations(counted)).toMatchObject({ names: [null], values: [series("tx10")] });
  expect((await readStations(write("ids.csv", "id,date,tas", rows(7), rows(8)))).names).toEqual(["7", "8"]);
  const lone = write("lone.csv", "id,date,tas", rows(7));
  expect((await readStations(lone, { locations: ["Oslo"] })).names).toEqual(["Oslo"]);
  await expect(readStations(lone, { locations: ["8"] })).rejects.toThrow(/no location "8"/);
});

test("no-break spaces and full-width characters change nothing", async () => {
  const path = write(
    "wide.csv",
    "station,date,tasmax （degC）",
    DAYS.map(({ i, iso, tx }) => `Oslo${i % 2 ? "\u00a0" : " "}Blindern,${iso},${tx}`),
  );
  expect(await readStations(path, { locations: ["Oslo\u00a0Blindern"] })).toMatchObject({
    names: ["Oslo Blindern"],
    units: "degC",
    values: [series("tx")],
  });
});

test("stations that are read at different hours are still daily", async () => {
  const at = (name, hour) => DAYS.map(({ iso, tx }) => `${name},${iso} ${hour}:00,${tx}`);
  const { values } = await readStations(write("hours.csv", "station,time,tas", at("A", "07"), at("B", "09")));
  expect(values).toEqual([series("tx"), series("tx")]);
});

test("Open-Meteo's numbers tell places apart within a file, but not between files", async () => {
  const download = (name, lats) =>
    write(
      name,
      "location_id,latitude,longitude,elevation",
      lats.map((lat, k) => `${k},${lat},10,38`),
      "",
      "location_id,time,tas",
      lats.map((_, k) => rows(k, DAYS, k)),
    );
  const paths = [download("first.csv", [50.1, 50.2]), download("second.csv", [50.15])];
  expect(await readStations(paths)).toMatchObject({
    lat: [50.1, 50.2, 50.15],
    values: [series("tx10"), shifted, series("tx10")],
  });
  expect((await readStations(paths[0], { locations: ["1"] })).lat).toEqual([50.2]);
});

test("each of KNMI's stations has its own position, and answers to its name", async () => {
  const path = write(
    "knmi.txt",
    "# STN      LON(east)   LAT(north)  ALT(m)  NAME",
    "# 260:     5.180       52.100      1.90    DE BILT",
    "# 280:     6.585       53.125      5.20    EELDE",
    "# STN,YYYYMMDD,   TX",
    [280, 260].map((id) => DAYS.map(({ ymd, tx10 }) => `  ${id},${ymd},${tx10}`)),
  );
  expect(await readStations(path)).toMatchObject({
    names: ["280", "260"],
    lat: [53.125, 52.1],
    lon: [6.585, 5.18],
  });
  expect((await readStations(path, { locations: ["De Bilt"] })).names).toEqual(["260"]);
});

test("a position above the header is checked against the fit, whatever the series is called", async () => {
  const path = write(
    "titled.csv",
    "Station: Oslo Blindern",
    "Latitude: 59.9 Longitude: 10.7",
    "date,tas",
    DAYS.map(({ iso, tx }) => `${iso},${tx}`),
  );
  const { layout, names } = await readStations(path, { locations: ["Oslo"] });
  expect(names).toEqual(["Oslo"]);
  const fitted = (lat) => ({ kind: "grid", lat, lon: [10.7] });
  expect(matchLocations(layout, fitted([59, 60])).matches).toMatchObject([{ fitted: 1 }]);
  expect(() => matchLocations(layout, fitted([40]))).toThrow("No observed location matches");
});
