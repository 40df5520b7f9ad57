import { spawnSync } from "node:child_process";
import {
  chmodSync,
  fstatSync,
  fsyncSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { beforeEach, expect, test, vi } from "vitest";
import { scratchFolder } from "../../test/scratch-folder.js";
import { checkOutput, writeAtomically, writeFileAtomically } from "./atomic-file.js";

vi.mock("node:fs", { spy: true });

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

test("what another machine left is removed only when it is a day old", async () => {
  const [old, recent] = [1, 2].map((pid) => `.out.csv.elsewhere.example.${pid}-0.tmp`);
  for (const name of [old, recent]) writeFileSync(join(folder, name), "half");
  utimesSync(join(folder, old), 1e9, 1e9);
  await writeFileAtomically(path, "new");
  expect(readdirSync(folder).sort()).toEqual([recent, "out.csv"]);
});

test.each([0o600, 0o664, 0o444])("a file that is replaced keeps its permissions, %i", async (mode) => {
  chmodSync(path, mode);
  await writeFileAtomically(path, "new");
  expect([readFileSync(path, "utf8"), statSync(path).mode & 0o777]).toEqual(["new", mode]);
});

test("the file is synced before it takes its name, and its folder afterwards", async () => {
  const synced = [];
  const record = (descriptor) =>
    synced.push([fstatSync(descriptor).isDirectory(), readFileSync(path, "utf8")]);
  vi.mocked(fsyncSync).mockImplementationOnce(record).mockImplementationOnce(record);
  await writeFileAtomically(path, "new");
  expect(synced).toEqual([
    [false, "old"],
    [true, "new"],
  ]);
});

test("files whose inode numbers differ only beyond 2^53 are different files", () => {
  for (const ino of [2n ** 60n, 2n ** 60n + 1n]) {
    vi.mocked(statSync).mockImplementationOnce((_, options) => ({
      ino: options.bigint ? ino : Number(ino),
      isDirectory: () => false,
    }));
  }
  expect(() => checkOutput(path, ["input.nc"])).not.toThrow();
});

test("a link is written through, and is known for the input it points to", async () => {
  const link = join(folder, "link.csv");
  symlinkSync(path, link);
  expect(() => checkOutput(link, [path])).toThrow(/also an input/);
  await writeFileAtomically(link, "new");
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect(readFileSync(path, "utf8")).toBe("new");
});
