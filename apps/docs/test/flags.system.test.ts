import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProgram } from "../../cli/dist/program.js";
import { ROOT } from "./pages.js";

// These pages name flags in tables, where no example runs them.
test.each(["coming-from-r.md", "coming-from-python.md", "glossary.md", "limits.md", "quick-start.md"])(
  "every flag in %s exists",
  (page) => {
    const flags = [
      "--help",
      ...createProgram().commands.flatMap(({ options }) => options.map(({ long }) => long)),
    ];
    const named = readFileSync(join(ROOT, "docs", page), "utf8").match(/(?<=`)--[a-z-]+/g);
    expect(named.filter((flag) => !flags.includes(flag))).toEqual([]);
  },
);
