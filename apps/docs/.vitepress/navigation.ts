import type { DefaultTheme } from "vitepress";

const PACKAGES = [
  "pipeline",
  "projection",
  "archive",
  "report",
  "quantreg",
  "bayes",
  "splines",
  "table",
  "netcdf",
  "calendar",
  "plot",
];

function group(text: string, pages: Record<string, string>, collapsed = false): DefaultTheme.SidebarItem {
  return { text, collapsed, items: Object.entries(pages).map(([link, text]) => ({ link, text })) };
}

function eachPackage(link: (name: string) => string): Record<string, string> {
  return Object.fromEntries(PACKAGES.map((name) => [link(name), `@tauline/${name}`]));
}

export const NAV: DefaultTheme.NavItem[] = [
  { text: "Quick start", link: "/quick-start" },
  { text: "Playground", link: "/playground" },
  { text: "Coming from R", link: "/coming-from-r" },
  { text: "API", link: "/api/", activeMatch: "^/api/" },
];

export const SIDEBAR: DefaultTheme.SidebarItem[] = [
  group("Start", {
    "/quick-start": "Quick start",
    "/install": "Install",
    "/playground": "Playground",
    "/coming-from-r": "Coming from R",
    "/coming-from-python": "Coming from Python",
    "/glossary": "Glossary",
    "/limits": "Limits",
  }),
  group("Climate guides", {
    "/guide/walkthrough": "Walk-through on public data",
    "/guide/inputs": "Input files",
    "/guide/stations": "Station files",
    "/guide/precipitation": "Rain, wind and humidity",
    "/guide/models": "Several models and variables",
    "/guide/adjust": "Project or adjust?",
    "/guide/indices": "Climate indices",
    "/guide/questions": "A drainage study and a heat plan",
    "/guide/validate": "Choosing degrees of freedom",
    "/guide/report": "The report",
    "/guide/archives": "Whole archives",
    "/guide/clusters": "Clusters",
  }),
  group("Commands and files", {
    "/reference/cli-climate": "Climate commands",
    "/reference/cli-rq": "tauline rq",
    "/reference/cli-bayes": "tauline bayes",
    "/reference/files": "Output files",
  }),
  group(
    "Packages",
    eachPackage((name) => `/packages/${name}`),
  ),
  group("Methods and evidence", {
    "/methods/projection": "Surfaces and projection",
    "/methods/adaptive": "The adaptive method",
    "/methods/variables": "Precipitation and other variables",
    "/methods/extremes": "Return levels",
    "/methods/solver": "The solver",
    "/methods/inference": "Inference",
    "/methods/bayes": "The Bayesian model",
    "/study": "Accuracy study",
  }),
  group("Benchmarks", {
    "/benchmarks": "The climate fit",
    "/benchmarks/archives": "Grids and archives",
    "/benchmarks/regression": "Linear regression",
    "/benchmarks/bayes": "Bayesian regression",
  }),
  group("API reference", { "/api/": "Overview", ...eachPackage((name) => `/api/${name}`) }, true),
  group("Project", {
    "/cite": "How to cite",
    "/architecture": "Architecture",
    "/contributing": "Contributing",
  }),
];
