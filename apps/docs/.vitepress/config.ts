import { fileURLToPath } from "node:url";
import { slug } from "github-slugger";
import { defineConfig } from "vitepress";
import { brokenLinks } from "../src/site/broken-links.js";
import { NAV, SIDEBAR } from "./navigation.js";

const base = process.env.DOCS_BASE ?? "/";

export default defineConfig({
  title: "Tauline",
  description: "Quantile regression for TypeScript, and exact quantile surfaces for climate ensembles",
  lang: "en-GB",
  base,
  srcDir: "../../docs",
  outDir: "dist",
  head: [["link", { rel: "icon", type: "image/svg+xml", href: `${base}logo.svg` }]],
  markdown: {
    math: true,
    // GitHub's anchors, so that a link works both here and in the repository.
    anchor: { slugify: slug },
    config(markdown) {
      // Pages are plain Markdown: braces in them are neither attributes nor Vue's interpolation.
      markdown.disable("curly_attributes");
      markdown.core.ruler.push("code_and_cells", ({ tokens }) => {
        for (const code of tokens.flatMap((block) => block.children ?? [])) {
          if (code.type !== "code_inline") continue;
          code.attrSet("v-pre", "");
          if (code.content.length <= 28) code.attrJoin("class", "short");
        }
        for (const [i, cell] of tokens.entries()) {
          if (cell.type === "td_open" && tokens[i + 1].content.split(" ").length > 12)
            cell.attrJoin("class", "prose");
        }
      });
    },
  },
  themeConfig: {
    logo: { src: "/logo.svg", alt: "" },
    nav: NAV,
    sidebar: SIDEBAR,
    outline: [2, 3],
    search: { provider: "local" },
  },
  vite: {
    plugins: [
      {
        // The pages lie outside this package, where Vue would not be found.
        name: "vue-for-pages",
        resolveId(id, importer) {
          if (!/^vue(\/|$)/.test(id) || !importer?.includes(".md")) return null;
          return this.resolve(id, fileURLToPath(import.meta.url));
        },
      },
    ],
    worker: { format: "es" },
    build: { target: "es2022", chunkSizeWarningLimit: 2000 },
  },

  // VitePress's own check sees neither anchors nor the sidebar, so the built pages are checked instead.
  ignoreDeadLinks: true,
  buildEnd({ outDir }) {
    const faults = brokenLinks(outDir, base);
    if (faults.length > 0) throw new Error(`Broken links:\n${faults.join("\n")}`);
  },
});
