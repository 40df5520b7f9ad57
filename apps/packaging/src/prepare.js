/*
 * The root's `prepare` script. For `npm install git+...`, npm clones the repository into its cache, runs this twice,
 * and installs the root package's `files`. It has read the root's dependencies by then, so the command is built here
 * with all that it needs inside apps/cli. In anyone's own clone this does nothing.
 */
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { carry } from "./carry.js";
import { pnpm, run } from "./run.js";
import { publicPackages, ROOT, SAVED_MANIFEST } from "./workspace.js";

const cli = join(ROOT, "apps", "cli");
const inNpmsClone = /[\\/]_cacache[\\/]tmp[\\/]git-clone[^\\/]*[\\/]?$/.test(ROOT);

if (inNpmsClone && !existsSync(join(cli, SAVED_MANIFEST))) {
  // npm has put the root's tools here, without the lock file's versions.
  rmSync(join(ROOT, "node_modules"), { recursive: true, force: true });
  pnpm("install --no-frozen-lockfile --ignore-scripts --prod=false --filter tauline... --filter .");
  pnpm("--filter tauline... run build");
  carry(cli, publicPackages());
  rmSync(join(cli, "node_modules"), { recursive: true });
  run("npm install --ignore-scripts --no-package-lock --no-bin-links --no-audit --no-fund", cli);
}
