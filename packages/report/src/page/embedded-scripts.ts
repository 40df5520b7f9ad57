// The page redraws its figures with the same compiled modules that drew them here. Each goes into an import
// map as a data: URL, beside the browser builds of Observable Plot and D3, so nothing is ever fetched.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { Html } from "../view/html.js";

const ENTRY: string = fileURLToPath(new URL("../view/page-script.js", import.meta.url));
const PLOT_IMPORT = 'import * as Plot from "@observablehq/plot";';
// The compiler writes each import or re-export on a line of its own.
const IMPORT = /^((?:import|export) [^"\n]* from )"([^"]+)";$/gm;

const resolveFrom = (file: string, specifier: string): string => createRequire(file).resolve(specifier);

export function embeddedScripts(): Html {
  const plot = resolveFrom(resolveFrom(ENTRY, "@tauline/plot"), "@observablehq/plot");
  const d3 = resolveFrom(plot, "d3");
  const imports = collectModules(ENTRY);
  return new Html(
    [
      library(d3, "dist/d3.min.js"),
      library(plot, "dist/plot.umd.min.js"),
      `<script type="importmap">${JSON.stringify({ imports })}</script>`,
      '<script type="module">import "module-0";</script>',
    ].join("\n"),
  );
}

/** A library's browser build under its licence. Its entry file lies one folder below the package's root. */
function library(entry: string, build: string): string {
  const read = (path: string): string => readFileSync(join(dirname(entry), "..", path), "utf8");
  const code = `/*\n${read("LICENSE")}*/\n${read(build)}`;
  return `<script>${code.replace(/<(?=\/script|!--)/gi, "\\x3c")}</script>`;
}

/** Every module that `entry` reaches, renamed `module-N`, with `entry` as number 0. */
function collectModules(entry: string): Record<string, string> {
  const files = [entry];
  const imports: Record<string, string> = {};
  for (const [index, file] of files.entries()) {
    const code = readFileSync(file, "utf8")
      .replace(PLOT_IMPORT, "const Plot = globalThis.Plot;")
      .replace(IMPORT, (_line, lead, specifier) => {
        const target = resolveFrom(file, specifier);
        if (!files.includes(target)) files.push(target);
        return `${lead}"module-${files.indexOf(target)}";`;
      });
    imports[`module-${index}`] = `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`;
  }
  return imports;
}
