import { mkdirSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inFolder } from "../../../test/climate-files.js";
import { scratchFolder } from "../../../test/run-cli.js";

const { path, run, ok, text } = inFolder(scratchFolder());

test("the fitted changes lie near the true ones", () => {
  const { stdout } = ok("demo");
  const pairs = [...stdout.matchAll(/(-?\d+\.\d\d) \((-?\d+\.\d\d)\)/g)];
  expect(pairs.length).toBe(30);
  expect(text("tauline-demo/report.html")).toContain("A synthetic climate");
  const errors = pairs.map(([, fitted, truth]) => Math.abs(fitted - truth));
  expect(Math.min(...pairs.map(([, , truth]) => Number(truth)))).toBeGreaterThan(1);
  expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(0.3);

  const rain = [...stdout.matchAll(/ (-?\d+) \((-?\d+)\)/g)];
  expect(rain.length).toBe(24);
  expect(Math.max(...rain.map(([, fitted, truth]) => Math.abs(fitted - truth)))).toBeLessThan(7);
  expect(text("tauline-demo/report-rain.html")).toContain("A synthetic climate");
});

test("someone's own model.nc is not replaced", () => {
  mkdirSync(path("mine"));
  writeFileSync(path("mine/model.nc"), "precious");
  expect(run("demo --out mine")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("another folder"),
  });
  expect(text("mine/model.nc")).toBe("precious");
});
