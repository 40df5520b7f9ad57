import { extname, join, parse, relative, sep } from "node:path";
import picomatch from "picomatch";
import { namesIn, refuseBrokenLink, statOf, walk } from "./walk.js";

const WILDCARD = /[*?[{]|[@!+]\(/;

/** Round brackets are part of a name, as in `Data (v2)`, though `@(a|b)` is understood too. */
function matcherOf(pattern: string): (path: string) => boolean {
  const literal = pattern.replace(/(?<!\\)[()|]/g, "\\$&");
  return picomatch(/[@!+*?]\(/.test(pattern) ? [literal, pattern] : literal, { nonegate: true });
}

function matchParts(folder: string, [part, ...rest]: readonly string[]): string[] {
  if (part === undefined) return [folder];
  const whole = [part, ...rest].join("/");
  // `**`, and braces that hold a slash, span folders.
  if (part.includes("**") || /\{[^}]*$/.test(part)) {
    const matches = matcherOf(whole);
    return [...walk(folder)].filter((path) => {
      const matched = matches(relative(folder, path).replaceAll(sep, "/"));
      // A broken link with no extension may have been a folder.
      if (!statOf(path) && (matched || extname(path) === "")) refuseBrokenLink(path);
      return matched;
    });
  }
  // A name that exists is taken as it stands, even if it has brackets or stars.
  let names = [part];
  if (!statOf(join(folder, part))) {
    const matches = matcherOf(part);
    names = WILDCARD.test(part)
      ? namesIn(folder).filter((name) => matches(name))
      : [part.replace(/\\(.)/g, "$1")];
  }
  return names.flatMap((name) => {
    const path = join(folder, name);
    const stats = statOf(path);
    if (!stats && (rest.length === 0 || extname(name) === "")) refuseBrokenLink(path);
    return stats && (rest.length === 0 || stats.isDirectory()) ? matchParts(path, rest) : [];
  });
}

/** The files and folders that a pattern matches. A folder that it must look into, and cannot, is an error. */
export function matchPattern(pattern: string): string[] {
  const { root } = parse(pattern);
  return matchParts(
    root,
    pattern
      .slice(root.length)
      .split(sep === "/" ? "/" : /[/\\]/)
      .filter(Boolean),
  );
}
