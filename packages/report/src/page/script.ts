import { readFileSync } from "node:fs";
import { Html } from "../view/html.js";

/** The page redraws its figures with the code that drew them here. `bundle-page.js` bundles it at build time. */
export function pageScript(): Html {
  // This path holds from src as well as from dist.
  const code = readFileSync(new URL("../../dist/page/bundle.js", import.meta.url), "utf8");
  return new Html(`<script>${code}</script>`);
}
