import { expect, test } from "vitest";
import { pairVariables } from "./pair-variables.js";

const pair = (text) =>
  Object.fromEntries(pairVariables(["tasmin", "tasmax", "pr"], text.split(","), "--var"));

test.each([
  ["pr,tasmax", { pr: "pr", tasmax: "tasmax" }],
  ["tasmax=high,pr=rain", { tasmax: "high", pr: "rain" }],
  ["a,b,c", { tasmin: "a", tasmax: "b", pr: "c" }],
  ["PRCP,TMAX,TMIN", { tasmin: "TMIN", tasmax: "TMAX", pr: "PRCP" }],
])("pairs %s", (text, expected) => {
  expect(pair(text)).toEqual(expected);
});

test.each([
  ["a,b", "does not say which variable a stands for"],
  ["huss=q", "names huss, which the model lacks"],
  ["tasmax,TMAX", "names tasmax twice"],
  ["tasmin,TAVG,pr", "does not say which variable TAVG stands for"],
])("refuses %s", (text, message) => {
  expect(() => pair(text)).toThrow(message);
});
