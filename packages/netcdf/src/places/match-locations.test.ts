import * as fc from "fast-check";
import { expect, test } from "vitest";
import { matchLocations } from "../index.js";

const list = (...rows) => ({
  kind: "stations",
  names: rows.map((row) => row[0]),
  lat: rows.map((row) => row[1] ?? null),
  lon: rows.map((row) => row[2] ?? null),
});
const fitted = list(["Vancouver", 49.1, -123.1], ["Montréal", 45.5, -73.4]);
const grid = { kind: "grid", lat: [40, 45], lon: [355, 0, 5] };

test("matches by name, else by distance, and reports what is left out", () => {
  const { matches, unmatched, notes } = matchLocations(
    list(["MONTREAL"], ["Victoria", 48.1, 236.9], ["Halifax", 44.5, -63.4], ["Ur"]),
    fitted,
  );
  // A degree of latitude is 111.195 km.
  expect(matches).toEqual([
    { observed: 0, fitted: 1, by: "name", distance: null },
    { observed: 1, fitted: 0, by: "nearest", distance: expect.closeTo(111.195, 3) },
  ]);
  expect(unmatched.map(({ reason }) => reason)).toEqual(["too-far", "no-coordinates"]);
  expect(notes.join()).toMatch(/Victoria to Vancouver \(111 km\).*Halifax \(79\d km from Montréal\)/);
});

test("maxDistance widens and narrows, and it is an error if none is left", () => {
  const halifax = list(["Halifax", 44.5, -63.4]);
  expect(matchLocations(halifax, fitted, { maxDistance: 1000 }).matches).toHaveLength(1);
  expect(() => matchLocations(halifax, fitted)).toThrow(
    expect.objectContaining({ code: "no-matching-location" }),
  );
  expect(() => matchLocations(list(["A", 42, 2]), grid, { maxDistance: 100 })).toThrow("km from 40_0");
});

test("a grid takes any point within its cells, and none beyond", () => {
  const { matches, unmatched } = matchLocations(
    list(["in", 42.4, -7.4], ["east", 45, 7.6], ["north", 47.6, 0]),
    grid,
    { maxDistance: 5000 },
  );
  expect(matches).toMatchObject([{ observed: 0, fitted: 0 }]);
  expect(unmatched.map(({ reason }) => reason)).toEqual(["off-grid", "off-grid"]);
  expect(
    matchLocations({ kind: "grid", lat: [42.4, 43], lon: [2.4] }, grid).matches.map((match) => match.fitted),
  ).toEqual([1, 4]);
});

test("a grid of a few far-flung cells does not cover what lies between them", () => {
  expect(() =>
    matchLocations(list(["A", 10, 120]), { kind: "grid", lat: [-90, 35], lon: [0, 187.5] }),
  ).toThrow("km from 35_187.5");
});

test("a curvilinear grid has an edge too", () => {
  const axis = { name: "x", values: [0, 1], units: null };
  const rotated = { kind: "curvilinear", x: axis, y: axis, lat: [0, 1, 1, 2], lon: [1, 2, 0, 1] };
  expect(matchLocations(list(["in", 1.2, 1.9], ["out", 1, 3.5]), rotated)).toMatchObject({
    matches: [{ fitted: 1 }],
    unmatched: [{ reason: "off-grid" }],
  });
});

test("doubtful matches are noted", () => {
  expect(matchLocations(list([null]), list(["Amos", 48, -78])).notes.join()).toContain(
    "no name or coordinates confirm",
  );
  expect(matchLocations(list(["Vancouver", 45.6, -122.7]), fitted).notes.join()).toContain(
    "though far apart",
  );
});

test("the nearest station is the one that a full search finds", async () => {
  const point = fc.tuple(
    fc.constant(null),
    fc.integer({ min: -90, max: 90 }),
    fc.integer({ min: -180, max: 360 }),
  );
  const unit = ([, lat, lon]) =>
    [Math.cos(lon / 57.29577951308232), Math.sin(lon / 57.29577951308232)]
      .map((v) => v * Math.cos(lat / 57.29577951308232))
      .concat(Math.sin(lat / 57.29577951308232));
  const chord = (a, b) => Math.hypot(...unit(a).map((v, i) => v - unit(b)[i]));
  await fc.assert(
    fc.property(point, fc.array(point, { minLength: 1, maxLength: 30 }), (from, others) => {
      const [match] = matchLocations(list(from), list(...others), { maxDistance: 1e5 }).matches;
      expect(chord(from, others[match.fitted])).toBeCloseTo(
        Math.min(...others.map((other) => chord(from, other))),
        9,
      );
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("a station is matched by its id too, and not to a distant place of its name", () => {
  const fitted = {
    kind: "stations",
    names: ["US1", "Portland", "Augusta"],
    lat: [null, 45.5, 44.3],
    lon: [null, -122.7, -69.8],
  };
  const observed = {
    kind: "stations",
    names: ["Alpha", "Portland"],
    aliases: [["us1"], []],
    lat: [null, 43.7],
    lon: [null, -70.3],
  };
  expect(matchLocations(observed, fitted).matches).toMatchObject([
    { fitted: 0, by: "name" },
    { fitted: 2, by: "nearest" },
  ]);
});

test("a fit without positions is blamed, not the observations", () => {
  const fitted = { kind: "stations", names: [null, null], lat: [null, null], lon: [null, null] };
  const observed = { kind: "stations", names: [null], lat: [50], lon: [10] };
  expect(() => matchLocations(observed, fitted)).toThrow("the fitted locations have no latitudes");
});

test("namesakes without positions are paired in order, and never share one fit", () => {
  const twins = list(["Springfield"], ["Ur"], ["Springfield"]);
  expect(matchLocations(twins, twins).matches.map(({ fitted }) => fitted)).toEqual([0, 1, 2]);
  expect(matchLocations(list(["Ur"], ["Springfield"]), twins).matches).toMatchObject([{ observed: 0 }]);
});
