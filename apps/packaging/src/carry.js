/*
 * Tauline is on no registry, and its names there may be someone else's. So a tarball never depends on one of our
 * packages: it carries copies in dist/node_modules, where Node, TypeScript and bundlers look first, and it depends on
 * what they depend on. `bundleDependencies` would do the same, but neither npm nor pnpm packs it from a pnpm workspace.
 */
import { copyFileSync, cpSync, existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { isOurs, readManifest, readPackage, SAVED_MANIFEST, writeManifest } from "./workspace.js";

/** @import { Manifest, Package } from "./workspace.js" */

/**
 * Makes a built package ready to pack, and returns the manifest of its tarball. `restore` undoes it.
 * @param {string} folder @param {Package[]} workspace @returns {Manifest}
 */
export function carry(folder, workspace) {
  restore(folder);
  const { manifest } = readPackage(folder);
  const carried = reachable(manifest, workspace);
  const packed = {
    ...forUsers(manifest),
    dependencies: outsideDependencies([manifest, ...carried.map((each) => each.manifest)]),
    carriedDependencies: Object.fromEntries(
      carried.map((each) => [each.manifest.name, each.manifest.version]),
    ),
  };
  for (const each of carried) copyPackage(each, join(folder, "dist", "node_modules", each.manifest.name));
  copyFileSync(join(folder, "package.json"), join(folder, SAVED_MANIFEST));
  writeManifest(folder, packed);
  return packed;
}

/** Also clears up after a pack that was interrupted. @param {string} folder @returns {void} */
export function restore(folder) {
  const manifest = join(folder, "package.json");
  const saved = join(folder, SAVED_MANIFEST);
  if (readManifest(manifest).carriedDependencies) renameSync(saved, manifest);
  rmSync(saved, { force: true });
  rmSync(join(folder, "dist", "node_modules"), { recursive: true, force: true });
}

/** Our packages that one needs, directly or not. @param {Manifest} manifest @param {Package[]} workspace @returns {Package[]} */
function reachable(manifest, workspace) {
  const names = new Set(Object.keys(manifest.dependencies ?? {}).filter(isOurs));
  for (const name of names) {
    const found = workspace.find((each) => each.manifest.name === name);
    if (!found)
      throw new Error(`${manifest.name} needs ${name}, which is not a public package of this workspace.`);
    for (const next of Object.keys(found.manifest.dependencies ?? {}).filter(isOurs)) names.add(next);
  }
  return workspace.filter((each) => names.has(each.manifest.name));
}

/** @param {Manifest[]} manifests @returns {Record<string, string>} */
function outsideDependencies(manifests) {
  /** @type {Record<string, string>} */
  const ranges = {};
  for (const manifest of manifests) {
    for (const [name, range] of Object.entries(manifest.dependencies ?? {})) {
      if (isOurs(name)) continue;
      ranges[name] ??= range;
      if (ranges[name] !== range) {
        throw new Error(
          `${manifest.name} asks for ${name} ${range}, and another package in the same tarball for ${ranges[name]}. Give both the same range.`,
        );
      }
    }
  }
  return ranges;
}

/** @param {Package} source @param {string} target @returns {void} */
function copyPackage({ folder, manifest }, target) {
  mkdirSync(target, { recursive: true });
  for (const entry of [...(manifest.files ?? []), "LICENSE"]) {
    const from = join(folder, entry);
    if (!existsSync(from)) throw new Error(`${from} is missing. Run "npm run build" first.`);
    cpSync(from, join(target, entry), {
      recursive: true,
      filter: (path) => basename(path) !== "node_modules",
    });
  }
  writeManifest(target, { ...forUsers(manifest), dependencies: undefined });
}

/** @param {Manifest} manifest @returns {Manifest} */
function forUsers(manifest) {
  return { ...manifest, scripts: undefined, devDependencies: undefined };
}
