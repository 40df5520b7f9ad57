import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { slug } from "github-slugger";
import { expect, test } from "vitest";
import { PAGES, ROOT } from "./pages.js";

// The site's build checks the pages under docs/.
test.each(PAGES.filter((page) => !page.startsWith("docs/")))("the links of %s lead somewhere", (page) => {
  const text = readFileSync(join(ROOT, page), "utf8");
  const broken = [...text.matchAll(/\]\((?!\w+:)([^)#\s]*)(?:#([^)\s]+))?\)/g)].filter(([, path, anchor]) => {
    const target = join(ROOT, path ? join(dirname(page), path) : page);
    if (!existsSync(target)) return true;
    if (!anchor) return false;
    const headings = readFileSync(target, "utf8").match(/(?<=^#+ ).*/gm) ?? [];
    return !headings.some((heading) => slug(heading) === anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
