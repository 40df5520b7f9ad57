import { expect, test } from "vitest";
import { axisLabel, coordinates, signed } from "./wording.js";

test("changes keep their sign and two figures, and zero has no sign", () => {
  expect([
    signed(5.14),
    signed(-0.304),
    signed(-0.01, 5),
    signed(0.01, 5),
    signed(250.4),
    signed(3.2e-6),
  ]).toEqual(["+5.1", "−0.30", "0.0", "0.0", "+250", "+3.2e−6"]);
});

test("axes carry the units, or say that there are none", () => {
  const labels = ["degC", "degrees_Fahrenheit", "kelvin", "m s-1", "1", null].map((units) =>
    axisLabel("x", units),
  );
  expect(labels).toEqual(["x (°C)", "x (°F)", "x (K)", "x (m s-1)", "x (no units)", "x (units not given)"]);
});

test("longitudes of a 0-360 grid are read as east and west", () => {
  expect([coordinates(42, 282.5), coordinates(-33.8688, 151.2)]).toEqual(["42°N 77.5°W", "33.869°S 151.2°E"]);
});
