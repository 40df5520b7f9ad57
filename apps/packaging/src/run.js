import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { ROOT, readManifest } from "./workspace.js";

/** What the npm command that called us was asked to do, which the commands that we call must not inherit. */
const CALLERS_FLAGS =
  /^npm_config_(global|location|prefix|local_prefix|omit|include|production|dry_run|json|save.*)$/i;

/**
 * Runs a command, and ends this process if it fails. Its output goes to standard error, because scripts read the
 * name of the tarball from the standard output of `npm pack`.
 * @param {string} command @param {string} cwd @returns {void}
 */
export function run(command, cwd) {
  const inherited = Object.entries(process.env).filter(([name]) => !CALLERS_FLAGS.test(name));
  const env = { ...Object.fromEntries(inherited), TURBO_TELEMETRY_DISABLED: "1" };
  const { status } = spawnSync(command, { cwd, env, shell: true, stdio: ["ignore", 2, 2] });
  if (status === 0) return;
  console.error(`"${command}" failed in ${cwd}`);
  process.exit(status ?? 1);
}

/** Runs the workspace's own version of pnpm, which need not be installed. @param {string} words @returns {void} */
export function pnpm(words) {
  run(`npx --yes ${readManifest(join(ROOT, "package.json")).packageManager} ${words}`, ROOT);
}
