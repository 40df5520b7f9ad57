import { afterEach, expect, test, vi } from "vitest";
import { formatDuration, startProgress } from "./progress.js";

afterEach(() => vi.restoreAllMocks());

test("a log gets few lines, with time left from this run's own rate", () => {
  let now = 0;
  const lines = [];
  vi.spyOn(performance, "now").mockImplementation(() => now);
  vi.spyOn(process.stderr, "write").mockImplementation((line) => lines.push(line) > 0);
  const progress = startProgress("Fitting", 1100, { done: 100 });
  for (let cell = 0; cell < 1000; cell++) {
    now += 500;
    progress.advance();
  }
  progress.stop();
  expect(lines[0]).toBe("Fitting: 102 of 1,100 cells, about 8 min left\n");
  expect(lines.length).toBeGreaterThan(8);
  expect(lines.length).toBeLessThan(20);
});

test("durations", () => {
  expect([0.2, 89, 600, 7500].map(formatDuration)).toEqual(["1 s", "89 s", "10 min", "2 h 5 min"]);
});
