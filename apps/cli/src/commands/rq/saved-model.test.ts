import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../test/run-cli.js";
import { runInProcess } from "../../../test/run-in-process.js";

// Tauline 0.1.0 saved this model of the airquality data. It stands for users' files, so it must never be written again.
const VERSION_1 = fileURLToPath(new URL("fixtures/model-v1-terms.json", import.meta.url));
const rows = join(scratchFolder(), "rows.csv");

test("a version 1 model with a spline and a factor predicts as it did when it was saved", async () => {
  writeFileSync(rows, "Temp,Wind,Month\n70,10,5\n90,5,8\n");
  const { value, lower, upper } = JSON.parse(
    (await runInProcess(["rq", rows, "--model", VERSION_1, "--json"])).stdout,
  ).predictions;
  const near = (...values) => values.map((each) => expect.closeTo(each, 8));
  expect(value.flat()).toEqual(near(11.794041363543, 65.842220320659, 39.817181140958, 123.136773820911));
  expect([lower[0][0], upper[1][1]]).toEqual(near(7.485837864653, 144.355477782399));
});
