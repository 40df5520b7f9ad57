import { dirname } from "node:path";
import { expect, test } from "vitest";
import { DAYS, fileWriter, readStations, series } from "../../test/station-files.js";
import { readStationList } from "./station-list.js";

const write = fileWriter();
const ECAD = [
  "FILE FORMAT:",
  "51-59 LAT : Latitude in degrees:minutes:seconds (+: North, -: South)",
  "",
  "STAID,STANAME     ,CN,      LAT,       LON,HGHT",
  "",
  "    1,SANKT ALPHA ,GB,+52:30:00,-000:45:00,  78",
];

test.each([
  ["plain CSV", "1", ["id,name,lat,lon", "1,SANKT ALPHA,52.5,-0.75"]],
  [
    "a spreadsheet",
    "1",
    ["Our stations", "", "Longitude (°W);Latitude;Name;Station", '0,75;52,5;"SANKT ALPHA";1'],
  ],
  ["blank-separated text", "1", ["id name lat lon", "1 SANKT ALPHA 52.5N 0.75W"]],
  ["ECA&D", "1", ECAD],
  [
    "DWD",
    "00001",
    [
      "Stations_id von_datum bis_datum Stationshoehe geoBreite geoLaenge Stationsname Bundesland",
      "----------- --------- ---------",
      "00001 19370101 19860630    478     52.5000   -0.7500 SANKT ALPHA         Bayern",
    ],
  ],
  [
    "DWD's metadata",
    "1",
    [
      "Stations_id;Stationshoehe;Geogr.Breite;Geogr.Laenge;von_datum;bis_datum;Stationsname",
      "  1;  44.00; 52.5000; -0.7500;19710301;        ;SANKT ALPHA",
    ],
  ],
  [
    "GHCN-Daily",
    "UK000000001",
    ["UK000000001  52.5000   -0.7500   10.1    SANKT ALPHA                    GSN     03772"],
  ],
  [
    "Environment Canada",
    "6144239",
    [
      '"Name","Climate ID","Station ID","Latitude (Decimal Degrees)","Longitude (Decimal Degrees)","Latitude","Longitude"',
      '"SANKT ALPHA","6144239","48569","52.5","-0.75","523000000","-4500000"',
    ],
  ],
  [
    "the Bureau of Meteorology's note",
    "66062",
    [
      "Bureau of Meteorology station number: 66062",
      "Station name: SANKT ALPHA",
      "Latitude (decimal degrees, south negative): 52.5",
      "Longitude (decimal degrees, east positive): -0.75",
    ],
  ],
  [
    "MIDAS",
    "00001",
    [
      "Conventions,G,BADC-CSV,1",
      "long_name,station_latitude,Latitude,degrees",
      "data",
      "src_id,station_name,station_latitude,station_longitude",
      "00001,SANKT ALPHA,52.5,-0.75",
      "end data",
    ],
  ],
  [
    "MeteoSwiss",
    "ALP",
    [
      "station_abbr;station_name;station_coordinates_lv95_east;station_coordinates_wgs84_lat;station_coordinates_wgs84_lon",
      "ALP;SANKT ALPHA;2609372.0;52.5;-0.75",
    ],
  ],
])("a list from %s", (_, id, lines) => {
  expect(readStationList(lines.join("\n"))).toEqual([{ id, name: "SANKT ALPHA", lat: 52.5, lon: -0.75 }]);
});

const ecad = (folder, element, id) =>
  write(
    `${folder}/${element}_STAID00000${id}.txt`,
    `STAID, SOUID,    DATE,   ${element}, Q_${element}`,
    DAYS.map(({ ymd, tx10 }) => `${id},2,${ymd},${tx10},0`),
  );

test("a folder of .txt files takes its positions from a list", async () => {
  const folder = dirname([1, 2, 3].map((id) => ecad("bare", "TX", id))[0]);
  const stations = write("bare/mine.txt", "id,lat,lon", "000002,51,11", "1.0,50,10", "9,0,0");
  const read = await readStations(folder, { stations });
  expect(read).toMatchObject({ names: ["1", "2", "3"], lat: [50, 51, null], lon: [10, 11, null] });
  expect(read.notes).toMatch(/mine\.txt has no position for 1 station: 3\./);
  await expect(readStations(folder, { stations: write("none.csv", "id,x", "1,2") })).rejects.toThrow(
    /none\.csv lists no stations/,
  );
  await expect(readStations(folder, { stations: "absent.csv" })).rejects.toThrow(
    /absent\.csv: there is no such file/,
  );
});

test("a download is read as it unpacks, with its list, its descriptions and its other variables", async () => {
  const folder = dirname(ecad("zip", "TX", 1));
  ecad("zip", "TN", 1);
  write("zip/stations.txt", ECAD);
  write("zip/elements.txt", "ELEID,DESC,UNIT", "TX1,Maximum,0.1 C");
  write("zip/README.txt", "Please cite us.");
  const read = await readStations(folder, { variable: "TX", locations: ["Sankt Alpha"] });
  expect(read).toMatchObject({ names: ["1"], lat: [52.5], lon: [-0.75], values: [series("tx10")] });
  expect(read.notes).toMatch(/Passed over 2 desc.*\nPassed over 1 file without "TX".*\nRead as a list/);
  write("zip/TX_STAID000002.txt", "<html>Not found</html>");
  await expect(readStations(folder, { variable: "TX" })).rejects.toThrow(/TX_STAID000002\.txt/);
});

test("in a folder of CSV series, .txt files give only positions", async () => {
  write("mixed/log.txt", "downloaded on Monday");
  write("mixed/a_Note.txt", "Station number: 7", "Latitude: -31.92", "Longitude: 115.87");
  const path = write(
    "mixed/a.csv.gz",
    "station,date,tas",
    DAYS.map(({ iso, tx }) => `007,${iso},${tx}`),
  );
  expect(await readStations(dirname(path))).toMatchObject({ files: [path], lat: [-31.92], lon: [115.87] });
});

test("a file that names no station is found in the list by its own name", async () => {
  const paths = ["10637", "10729"].map((id) =>
    write(
      `${id}.csv`,
      "date,tas",
      DAYS.map(({ iso, tx }) => `${iso},${tx}`),
    ),
  );
  const stations = write("list.csv", "id,latitude,longitude", "10729,49.5,8.55", "10637,50.05,8.6");
  expect(await readStations(paths, { stations })).toMatchObject({
    names: ["10637", "10729"],
    lat: [50.05, 49.5],
  });
});
