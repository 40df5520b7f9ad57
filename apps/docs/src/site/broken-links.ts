import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";

const SITE = "https://site.invalid";

/**
 * The faults of a built site: links and pictures that lead nowhere, anchors that no element has, and pages that no
 * other page links to. Links to other sites are not followed.
 */
export function brokenLinks(folder: string, base = "/"): string[] {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const files = new Map(paths.map((path) => [base + path.replaceAll(sep, "/"), join(folder, path)]));
  const pages = new Map(
    [...files]
      .filter(([url]) => url.endsWith(".html"))
      .map(([url, path]) => [url, readFileSync(path, "utf8")]),
  );
  const anchors = new Map([...pages].map(([url, html]) => [url, new Set(attributes(html, "id"))]));
  const unlinked = new Set(pages.keys());
  unlinked.delete(`${base}index.html`);
  unlinked.delete(`${base}404.html`);

  const faults = new Map<string, string[]>();
  for (const [page, html] of pages) {
    for (const link of new Set(attributes(html, "href|src"))) {
      const { origin, pathname, hash } = new URL(link, SITE + page);
      if (origin !== SITE) continue;
      const target = decodeURIComponent(pathname).replace(/\/$/, "/index.html");
      const anchor = decodeURIComponent(hash.slice(1));
      if (target !== page) unlinked.delete(target);
      let fault: string | undefined;
      if (!files.has(target)) fault = `${target} does not exist`;
      else if (anchor && !anchors.get(target)?.has(anchor)) fault = `${target} has no anchor #${anchor}`;
      if (fault) faults.set(fault, [...(faults.get(fault) ?? []), page]);
    }
  }
  return [
    ...[...faults].map(
      ([fault, from]) =>
        `${fault} (linked from ${from.length > 3 ? `${from.length} pages` : from.join(", ")})`,
    ),
    ...[...unlinked].map((page) => `${page} is linked from nowhere: add it to the sidebar`),
  ];
}

/** The pages are VitePress's own output, in which attributes are in double quotes and text has `<` escaped. */
function attributes(html: string, names: string): string[] {
  const pattern = new RegExp(`\\s(?:${names})="([^"]*)"`, "g");
  return (html.match(/<[a-z][^<>]*>/g) ?? []).flatMap((tag) =>
    [...tag.matchAll(pattern)].map((match) => match[1]),
  );
}
