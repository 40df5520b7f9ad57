import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { availableParallelism, cpus } from "node:os";

/** What a finished process cost, and what it printed. */
export interface Cost {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly megabytes: number;
  readonly stdout: string;
}

const BIN: string = createRequire(import.meta.url).resolve("tauline/bin/tauline.js");
const REPORT_USAGE: string = new URL("./report-usage.js", import.meta.url).href;

export function describeMachine(): string {
  return `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`;
}

/** Whether a command runs here and succeeds. */
export function succeeds(command: string, ...args: string[]): boolean {
  return spawnSync(command, args, { stdio: "ignore" }).status === 0;
}

/** The prefix that holds a command and all its threads to one core. It is empty where `taskset` is absent. */
export function oneCore(): string[] {
  const prefix = ["taskset", "--cpu-list", `${availableParallelism() - 1}`];
  return succeeds(prefix[0], ...prefix.slice(1), "true") ? prefix : [];
}

/** Runs a command to its end, and returns its standard output. */
export function output([command, ...args]: string[], cwd?: string, env?: NodeJS.ProcessEnv): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    encoding: "utf8",
    cwd,
    env,
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed: ${error?.message ?? stderr}`);
  return stdout;
}

/** Runs R on one core, with OpenBLAS left to choose its own kernels, and returns the numbers that it prints. */
export function numbersFromR(args: string[], cwd?: string): number[] {
  const env = {
    ...process.env,
    OPENBLAS_NUM_THREADS: "1",
    OPENBLAS_CORETYPE: undefined,
    OPENBLAS_L2_SIZE: undefined,
  };
  return output([...oneCore(), "Rscript", ...args], cwd, env)
    .trim()
    .split(/\s+/)
    .map(Number);
}

/** Runs the `tauline` command, from the start of its process to its exit. */
export function measureTauline(args: string[], prefix: string[] = []): Cost {
  const started = performance.now();
  const lines = output([...prefix, process.execPath, "--import", REPORT_USAGE, BIN, ...args])
    .trimEnd()
    .split("\n");
  const seconds = (performance.now() - started) / 1000;
  return { ...JSON.parse(lines.pop() ?? ""), seconds, stdout: lines.join("\n") };
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
