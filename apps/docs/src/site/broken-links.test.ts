import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { brokenLinks } from "./broken-links.js";

function site(files) {
  const folder = mkdtempSync(join(tmpdir(), "tauline-links-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

test("accepts relative links, folders, encoded anchors and other sites, under any base", () => {
  const folder = site({
    "index.html":
      '<a href="/docs/api/#caf%C3%A9">a</a><a href="https://example.com/x">b</a><code> href="no.html"</code>',
    "api/index.html": '<h2 id="café"></h2><a href="#café"></a><img src="../logo.svg">',
    "logo.svg": "",
  });
  expect(brokenLinks(folder, "/docs/")).toEqual([]);
});

test("names a missing page, picture and anchor, and a page that nothing links to", () => {
  const folder = site({
    "index.html": '<a href="gone.html"></a><img src="gone.png"><a href="a.html#top"></a>',
    "a.html": '<p data-id="top"></p>',
    "lost.html": '<a id="self" href="#self"></a>',
  });
  expect(brokenLinks(folder)).toEqual([
    "/gone.html does not exist (linked from /index.html)",
    "/gone.png does not exist (linked from /index.html)",
    "/a.html has no anchor #top (linked from /index.html)",
    "/lost.html is linked from nowhere: add it to the sidebar",
  ]);
});
