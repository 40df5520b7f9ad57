import { spawnSync } from "node:child_process";
import { lstatSync, mkdtempSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { scratchFolder } from "../../test/scratch-folder.js";
import { checkOutput, writeAtomically, writeFileAtomically } from "./atomic-file.js";

const root = scratchFolder();
let folder: string;
let path: string;
beforeEach(() => {
  folder = mkdtempSync(join(root, "case-"));
  path = join(folder, "out.csv");
  writeFileSync(path, "old");
});

test("a write that fails leaves the old file and nothing else", async () => {
  const failing = writeAtomically(path, (temporary) => {
    writeFileSync(temporary, "half");
    throw Object.assign(new Error("ENOSPC"), { code: "ENOSPC", syscall: "write" });
  });
  await expect(failing).rejects.toThrow(/out.csv: the disk is full/);
  expect(readdirSync(folder)).toEqual(["out.csv"]);
  expect(readFileSync(path, "utf8")).toBe("old");
});

test("what a killed run left is removed, and what a live one is writing is not", async () => {
  const [dead, live] = [spawnSync("true").pid, process.ppid].map(
    (pid) => `.out.csv.${hostname()}.${pid}-0.tmp`,
  );
  for (const name of [dead, live]) writeFileSync(join(folder, name), "half");
  await writeFileAtomically(path, "new");
  expect(readdirSync(folder).sort()).toEqual([live, "out.csv"]);
});

test("a link is written through, and is known for the input it points to", async () => {
  const link = join(folder, "link.csv");
  symlinkSync(path, link);
  expect(() => checkOutput(link, [path])).toThrow(/also an input/);
  await writeFileAtomically(link, "new");
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect(readFileSync(path, "utf8")).toBe("new");
});
