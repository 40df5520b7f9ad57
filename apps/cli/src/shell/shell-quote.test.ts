import { execFileSync } from "node:child_process";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { shellQuote } from "./shell-quote.js";

test("a shell gives back every word unchanged", async () => {
  const words = [
    ...(await fc.sample(fc.string(), { seed: 1, numRuns: 300 })),
    "$(echo x)",
    "a\nb",
    "it's",
    "*",
    "~",
    "é",
  ];
  const printed = execFileSync("sh", ["-c", `printf '%s\\0' ${words.map(shellQuote).join(" ")}`], {
    encoding: "utf8",
  });
  expect(printed.split("\0").slice(0, -1)).toEqual(words);
});
