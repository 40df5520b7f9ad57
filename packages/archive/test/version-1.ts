import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { openNetcdf } from "@tauline/netcdf";
import { expect } from "vitest";

/** The path of a file that Tauline 0.1.0 wrote, or read. */
export const v1 = (name: string) => fileURLToPath(new URL(`fixtures/v1/${name}`, import.meta.url));

/** The settings of `fit.nc`. */
export const SETTINGS = {
  normDf: [4, 1, 0],
  bulkDf: [3, 1, 0],
  tailDf: [0, 1, 0],
  qBulk: [0.1, 0.5, 0.9],
  qTail: [0.5],
} as const;

/** The cells of a CSV file without quotes, row by row. */
export function cellsOf(path: string) {
  return readFileSync(path, "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => line.split(",").map((cell) => (Number.isNaN(Number(cell)) ? cell : Number(cell))));
}

/** Every variable of a NetCDF file, by name. */
export async function variablesOf(path: string) {
  const file = await openNetcdf(path);
  const entries = file.variables.map(({ name, type, dimensions, attributes }) => [
    name,
    {
      dimensions,
      attributes,
      values: type === "char" ? file.readStrings(name) : [...file.readDecoded(name)],
    },
  ]);
  file.close();
  return Object.fromEntries(entries);
}

/** `value` as a pattern in which numbers may differ by rounding. */
export function nearly(value: unknown) {
  if (typeof value === "number") return Number.isFinite(value) ? expect.closeTo(value, 6) : value;
  if (Array.isArray(value)) return value.map(nearly);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, nearly(each)]));
}
