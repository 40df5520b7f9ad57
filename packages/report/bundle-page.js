// Bundles the page's script, with all that it imports, into dist/page/bundle.js. It runs after the compiler.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const { outputFiles, metafile } = await build({
  entryPoints: ["dist/view/page-script.js"],
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
  metafile: true,
  write: false,
});

// Every report carries this code, so it carries the licences of the libraries in it too.
const [{ inputs }] = Object.values(metafile.outputs);
const libraries = new Map(
  Object.keys(inputs)
    .filter((path) => inputs[path].bytesInOutput > 0)
    .map((path) => /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path))
    .filter((match) => match !== null)
    .map(([folder, name]) => [name, folder]),
);
const licences = [...libraries].sort().map(([name, folder]) => {
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} is in the page's script, and has no licence file to go with it.`);
  return `${name}\n\n${readFileSync(join(folder, file), "utf8").trim()}`;
});

const script = `/*\n${licences.join("\n\n")}\n*/\n${outputFiles[0].text}`;
if (/<\/script|<!--/i.test(script))
  throw new Error("The page's script has text that would end its <script> element.");
writeFileSync("dist/page/bundle.js", script);
