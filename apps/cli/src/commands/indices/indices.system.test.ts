// Compares the indices of a real station with cdo's and with a count in Python. Run it with .ci/checks/indices.sh.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { inFolder } from "../../../test/climate-files.js";
import { SHARED, scratchFolder } from "../../../test/run-cli.js";

const cli = inFolder(scratchFolder());
const SYDNEY = join(SHARED, "data", "sydney_station.nc");
const output = (command: string, ...args: string[]) =>
  execFileSync(command, args, { encoding: "utf8" }).trim();

if (!existsSync(SYDNEY)) console.warn(`Skipping the indices of real data: ${SYDNEY} is absent.`);
describe.skipIf(!existsSync(SYDNEY))("Sydney, 1936 to 2015", () => {
  test("every index equals an independent count", () => {
    const script = fileURLToPath(new URL("count-with-xarray.py", import.meta.url));
    const [names, ...theirs] = output("/usr/bin/python3", script, SYDNEY)
      .split("\n")
      .map((line) => line.split(","));
    cli.ok(`indices --index ${names} --lat -33.86 --lon 151.21 --out all.csv`, SYDNEY);
    const ours = cli.rows("all.csv");
    for (const [column, name] of names.entries()) {
      const years = ours.flatMap((row, year) =>
        row[name] !== "" && theirs[year][column] !== "" ? [year] : [],
      );
      expect(years.length, name).toBeGreaterThanOrEqual(/90p|10p/.test(name) ? 49 : 77);
      const expected = years.map((year) => expect.closeTo(Number(theirs[year][column]), 3));
      expect(
        years.map((year) => Number(ours[year][name])),
        name,
      ).toEqual(expected);
    }
  });

  beforeAll(
    () => void cli.ok("indices --index su,txx,tr,rx1day,r10mm --max-missing 366 --out five.nc", SYDNEY),
  );
  test.each([
    ["su", "-yearsum -gtc,25 -selname,tasmax"],
    ["txx", "-yearmax -selname,tasmax"],
    ["tr", "-etccdi_tr -addc,273.15 -selname,tasmin"],
    ["rx1day", "-etccdi_rx1day -selname,pr"],
    ["r10mm", "-yearsum -gec,10 -selname,pr"],
  ])("cdo reads %s, and finds the same", (name, operators) => {
    const numbers = (...args: string[]) =>
      output("cdo", "-s", "-w", "-b", "F64", "outputf,%.3f", ...args).split(/\s+/);
    expect(numbers(`-selname,${name}`, cli.path("five.nc"))).toEqual(
      numbers(...operators.split(" "), SYDNEY),
    );
  });
});
