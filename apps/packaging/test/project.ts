import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { afterAll, expect } from "vitest";
import { isOurs, ROOT } from "../src/workspace.js";

const scratch = mkdtempSync(join(tmpdir(), "tauline-packaging-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** A user's environment: nothing from the `npx` that started the tests, and none of the workspace's tools. */
const USER = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config)|npm_config_local_prefix|NODE_PATH)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(":")
    .filter((folder) => !folder.includes("node_modules"))
    .join(":"),
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_prefer_offline: "true",
};

export const tool = (name: string) => join(ROOT, "node_modules", ".bin", name);

export async function run(cwd: string, [command, ...words]: string[], env = {}) {
  try {
    return await promisify(execFile)(command, words, { cwd, env: { ...USER, ...env }, maxBuffer: 2 ** 26 });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

export function newFolder(name: string) {
  return mkdtempSync(join(scratch, `${name.replace(/\W/g, "")}-`));
}

export function emptyProject(name: string) {
  const folder = newFolder(name);
  writeFileSync(join(folder, "package.json"), '{ "name": "mine", "private": true, "type": "module" }\n');
  return folder;
}

/** Packs a package as its user would, and unpacks a copy to look at. */
export async function pack(folder: string, packer: "npm" | "pnpm") {
  const out = newFolder(packer);
  const before = readFileSync(join(folder, "package.json"), "utf8");
  const { stdout } = await run(folder, [
    packer === "npm" ? "npm" : tool("pnpm"),
    "pack",
    "--pack-destination",
    out,
  ]);
  expect(readFileSync(join(folder, "package.json"), "utf8")).toBe(before);
  expect(existsSync(join(folder, "dist", "node_modules"))).toBe(false);

  const tarball = join(out, stdout.trim().match(/[^/\s]+\.tgz$/)[0]);
  await run(out, ["tar", "xzf", tarball]);
  const contents = join(out, "package");
  const manifest = JSON.parse(readFileSync(join(contents, "package.json"), "utf8"));
  // Checked before any install, so that a fault here never reaches the registry.
  const needed = { ...manifest.dependencies, ...manifest.peerDependencies, ...manifest.optionalDependencies };
  expect(Object.keys(needed).filter(isOurs)).toEqual([]);
  return { tarball, contents, manifest };
}

/** A git repository that holds the working tree, edits included, and nothing built or installed. */
export async function snapshotRepository() {
  const repository = newFolder("repository");
  const { stdout } = await run(ROOT, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of stdout.split("\0").filter((file) => file && existsSync(join(ROOT, file)))) {
    mkdirSync(dirname(join(repository, file)), { recursive: true });
    cpSync(join(ROOT, file), join(repository, file));
  }
  await run(repository, ["git", "init", "--quiet", "--initial-branch=main"]);
  await run(repository, ["git", "add", "."]);
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
  await run(repository, ["git", ...author, "commit", "--quiet", "--message=Snapshot"]);
  return repository;
}
