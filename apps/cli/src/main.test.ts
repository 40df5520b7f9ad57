import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runCli } from "../test/run-cli.js";
import { createProgram } from "./program.js";
import { declareProgram } from "./shell/declare-program.js";

test("the version and the help go to standard output, with status 0", () => {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  expect(runCli(["--version"])).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
  expect(runCli(["fit", "--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("--q-bulk") });
});

test.each([
  [[], /Usage: tauline/],
  [["fti"], /Did you mean fit/],
  [["fit", "--config", "nowhere.yaml"], /Cannot read nowhere.yaml: there is no such file/],
])("bad usage has status 2 (%j)", (args, message) => {
  expect(runCli(args)).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

test("every command takes --config", () => {
  const commands = createProgram().commands;
  expect(commands.length).toBeGreaterThan(8);
  for (const command of commands) expect(command.helpInformation()).toContain("--config");
});

test("each command can be declared alone, from the name of its folder", async () => {
  for (const name of readdirSync(new URL("commands", import.meta.url))) {
    const add = (await import(`./commands/${name}/command.ts`))[
      `add${name[0].toUpperCase()}${name.slice(1)}Command`
    ];
    expect(declareProgram([add]).commands.map((command) => command.name())).toEqual([name]);
  }
});
