// `npm run pack`: one tarball for each library and for the command, in release/.
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { run } from "./run.js";
import { publicPackages, ROOT } from "./workspace.js";

const release = join(ROOT, "release");
const tarballs = () => readdirSync(release).filter((name) => /^tauline-.*\.tgz$/.test(name));

mkdirSync(release, { recursive: true });
for (const name of tarballs()) rmSync(join(release, name));
for (const { folder } of publicPackages())
  run("npm pack --loglevel=error --pack-destination ../../release", folder);
console.log(
  tarballs()
    .map((name) => join(release, name))
    .join("\n"),
);
