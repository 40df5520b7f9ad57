import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

/** An empty folder, removed after the tests. Call it at the top of a test file or of a `describe`. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "tauline-test-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
