// For tests that make many calls: runs a command without the cost of starting Node each time.
import { CommanderError } from "commander";
import { vi } from "vitest";
import { createProgram } from "../src/program.js";
import { describeFailure } from "../src/shell/errors.js";
import type { CliResult } from "./run-cli.js";

export async function runInProcess(args: readonly string[]): Promise<CliResult> {
  const result = { status: 0, stdout: "", stderr: "" };
  const spies = (["stdout", "stderr"] as const).map((stream) =>
    vi.spyOn(process[stream], "write").mockImplementation((text) => {
      result[stream] += text;
      return true;
    }),
  );
  try {
    await createProgram().parseAsync(args, { from: "user" });
  } catch (error) {
    const { message, status } =
      error instanceof CommanderError ? { message: "", status: 2 } : describeFailure(error);
    result.stderr += message;
    result.status = status;
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
  return result;
}
