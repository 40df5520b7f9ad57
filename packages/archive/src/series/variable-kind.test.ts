import { expect, test } from "vitest";
import { describeKind, guessKind, physicalRange } from "./variable-kind.js";

const quantity = (variable, units, standardName = null, frequency = "daily") => ({
  variable,
  units,
  standardName,
  longName: null,
  frequency,
});

test.each([
  ["pr", "kg m-2 s-1", "precipitation_flux", "zeros"],
  ["x", "m", "lwe_thickness_of_precipitation_amount", "zeros"],
  ["PRCP", "0.1 mm", null, "zeros"],
  ["tp", "m", null, "zeros"],
  ["Niederschlag", "mm", null, "zeros"],
  ["RH", "0.1 mm", null, "zeros"],
  ["RH", "%", null, "bounded"],
  ["clt", "%", "cloud_area_fraction", "bounded"],
  ["sfcWind", "m s-1", null, "positive"],
  ["huss", "1", null, "positive"],
  ["rsds", "W m-2", "surface_downwelling_shortwave_flux_in_air", "positive"],
  ["uas", "m s-1", "eastward_wind", "continuous"],
  ["speed", "m s-1", null, "continuous"],
  ["evspsbl", "kg m-2 s-1", null, "continuous"],
  ["zg", "m", "geopotential_height", "continuous"],
  ["zg500", "m", null, "continuous"],
  ["sea_level", "mm", null, "continuous"],
  ["pr_anomaly", "mm/day", null, "continuous"],
  ["pressure", "hPa", null, "continuous"],
  ["terrain_temp", "degC", null, "continuous"],
])("%s in %s (%s) is %s", (variable, units, standardName, kind) => {
  expect(guessKind(quantity(variable, units, standardName)).kind).toBe(kind);
});

test.each([
  ["kg m-2 s-1", undefined, 1 / 86_400],
  ["in", undefined, 1 / 25.4],
  ["0.1 mm", 0.5, 5],
  ["mm/day", "0.01in", 0.254],
  ["m", "2 mm/day", 0.002],
])("in %s, a wet day of %s starts at %d", (units, wetThreshold, expected) => {
  expect(describeKind(quantity("pr", units), { wetThreshold }).variable.wetThreshold / expected).toBeCloseTo(
    1,
    12,
  );
});

test("bounds follow the units, and what cannot be known is refused", () => {
  expect(describeKind(quantity("hurs", "1")).variable.bounds).toEqual([0, 1]);
  expect(physicalRange(quantity("hurs", "%"))).toEqual([0, 100]);
  expect(describeKind(quantity("cloud", "okta"), { bounds: [0, 8] }).variable).toEqual({
    kind: "bounded",
    bounds: [0, 8],
  });
  expect(() => describeKind(quantity("clt", "okta"))).toThrow(/bounds are unknown/);
  expect(() => describeKind(quantity("pr", null))).toThrow(/states no units/);
  expect(() => describeKind(quantity("pr", "mm"), { wetThreshold: "-1" })).toThrow(/positive amount/);
  expect(() => describeKind(quantity("pr", "mm"), { wetThreshold: "1 K" })).toThrow(/cannot be converted/);
});
