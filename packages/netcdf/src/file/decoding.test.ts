import { expect, test } from "vitest";
import { decode, decodingOf } from "./decoding.js";

const NAN = Number.NaN;
const DEFAULT = 9.969209968386869e36;
const ARRAYS = { int8: Int8Array, int16: Int16Array, float32: Float32Array, float64: Float64Array };

test.each([
  ["packing and the default fill", "int16", { scale_factor: 0.5, add_offset: 270 }, [2, -32767], [271, NAN]],
  ["a fill of its own", "int16", { _FillValue: 32766 }, [32766, -32767], [NAN, -32767]],
  [
    "both kinds of fill",
    "float32",
    { _FillValue: -999, missing_value: -99.9 },
    [-999, -99.9, 1],
    [NAN, NAN, 1],
  ],
  ["several missing values", "int16", { missing_value: [1, 2, 3] }, [1, 2, 3, 4], [NAN, NAN, NAN, 4]],
  ["a double fill on floats", "float32", { missing_value: 1e20 }, [1e20, DEFAULT, 0], [NAN, NAN, 0]],
  ["a float fill on doubles", "float64", { missing_value: Math.fround(1e20) }, [1e20, 5], [NAN, 5]],
  ["a fill as text", "float32", { missing_value: "-9999.f" }, [-9999, 5], [NAN, 5]],
  ["infinities", "float32", {}, [Infinity, -Infinity, NAN], [NAN, NAN, NAN]],
  ["bytes have no default fill", "int8", {}, [-127], [-127]],
  ["unsigned", "int8", { _Unsigned: "true", _FillValue: -1 }, [-2, -1], [254, NAN]],
  ["a valid range", "float32", { valid_range: [0, 10] }, [-1, 0, 10, 11], [NAN, 0, 10, NAN]],
  ["a valid minimum", "int16", { valid_min: 0, scale_factor: 2 }, [-1, 3], [NAN, 6]],
])("%s", (_, type, attributes, stored, expected) => {
  expect([
    ...decode(ARRAYS[type].from(stored), decodingOf({ type, attributes, attributeTypes: {} })),
  ]).toEqual(expected);
});

test("a range of floats on packed integers is in unpacked units", () => {
  const attributes = { scale_factor: 0.5, add_offset: 500, valid_range: [150, 400] };
  const decoding = decodingOf({ type: "int16", attributes, attributeTypes: { valid_range: "float32" } });
  expect([...decode(Int16Array.of(-440, 200), decoding)]).toEqual([280, NAN]);
});
