// For tests: runs the built command as a user would.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const BIN: string = fileURLToPath(new URL("../bin/tauline.js", import.meta.url));

/** The folder of real data and reference values beside the checkout. It may be absent. */
export const SHARED: string = fileURLToPath(new URL("../../../../shared", import.meta.url));

export interface CliResult {
  status: number | null;
  stdout: string;
  stderr: string;
}

export function runCli(
  args: readonly string[],
  options: { cwd?: string; env?: NodeJS.ProcessEnv; input?: string } = {},
): CliResult {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    ...options,
    env: { ...process.env, ...options.env },
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr };
}

/** An empty folder, removed after the tests. Call it at the top of a test file or of a `describe`. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "tauline-test-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
