import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { findFiles } from "./find-files.js";

// Root may read any folder, so a refusal is simulated.
vi.mock("node:fs", async (original) => {
  const real = await original();
  const readdirSync = (path, ...rest) => {
    if (path.endsWith("locked"))
      throw Object.assign(new Error("denied"), { code: "EACCES", syscall: "scandir", path });
    return real.readdirSync(path, ...rest);
  };
  return { ...real, readdirSync };
});

const top = fs.mkdtempSync(join(tmpdir(), "tauline-test"));
afterAll(() => fs.rmSync(top, { recursive: true, force: true }));

/** Makes empty files, and links written `name -> target`. Gives a function that finds files among them. */
function tree(...entries) {
  const root = fs.mkdtempSync(join(top, "case"));
  for (const [name, target] of entries.map((entry) => entry.split(" -> "))) {
    fs.mkdirSync(dirname(join(root, name)), { recursive: true });
    if (target) fs.symlinkSync(target, join(root, name));
    else fs.writeFileSync(join(root, name), "");
  }
  return async (pattern, notes = []) =>
    (await findFiles([join(root, pattern)], notes)).map((path) => relative(root, path));
}

test.each([
  ["Data (v2)/*.nc", ["Data (v2)/a (1).nc", "Data (v2)/b.nc"]],
  ["Data (v*)/* (1).nc", ["Data (v2)/a (1).nc"]],
  ["**/*(1).nc", ["Data (v2)/a (1).nc"]],
  ["run [1]/*.nc", ["run [1]/c.nc"]],
  ["*/[bc].nc", ["Data (v2)/b.nc", "run [1]/c.nc"]],
  ["*/@(b|c).nc", ["Data (v2)/b.nc", "run [1]/c.nc"]],
  ["{x/y,z}/*.nc", ["x/y/d.nc"]],
  ["x/*", ["x/y/d.nc"]],
])("the pattern %s", async (pattern, expected) => {
  const find = tree("Data (v2)/a (1).nc", "Data (v2)/b.nc", "Data (v2)/._b.nc", "run [1]/c.nc", "x/y/d.nc");
  expect(await find(pattern)).toEqual(expected);
});

test.each([".", "*/*.nc", "**/*.nc"])(
  "a broken link or an unreadable folder in %s is an error that names it",
  async (pattern) => {
    await expect(tree("a/r1.nc", "a/r2.nc -> gone.nc")(pattern)).rejects.toThrow(
      /r2\.nc: it is a link to gone\.nc/,
    );
    await expect(tree("a/r1.nc", "b -> /gone")(pattern)).rejects.toThrow(/b: it is a link to/);
    await expect(tree("a/r1.nc", "locked/r2.nc")(pattern)).rejects.toThrow(/locked: permission is denied/);
    expect(await tree("a/r1.nc", "a/paper.pdf -> gone.pdf")(pattern)).toEqual(["a/r1.nc"]);
  },
);

test("links to folders are followed once, and a version is known by its number", async () => {
  const find = tree("gn/v2021/a.nc", "gn/latest -> v2021", "gn/v2021/up -> ..", "gn/v2021/b.nc.part");
  const notes = [];
  expect(await find("gn", notes)).toEqual(["gn/v2021/a.nc"]);
  expect(notes.join()).toMatch(/unfinished.*b\.nc\.part/);
});

test("a Zarr store is one input, by name, in a folder or by a pattern", async () => {
  const find = tree(
    "all/.zgroup",
    "all/a.zarr/.zgroup",
    "all/a.zarr/tas/.zarray",
    "all/a.zarr/tas/0.0",
    "all/b.nc",
  );
  for (const pattern of ["all/a.zarr", "all/*.zarr", "**/*.zarr"])
    expect(await find(pattern)).toEqual(["all/a.zarr"]);
  expect(await find("all")).toEqual(["all/a.zarr", "all/b.nc"]);
  await expect(find("all/a.zarr/tas")).rejects.toThrow("name the whole store");
});
