import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import { type PreviewServer, preview } from "vite";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { ROOT } from "./pages.js";

export const SITE = join(ROOT, "apps/docs");
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
];

let browser: Browser;
let server: PreviewServer;

beforeAll(async () => {
  const executablePath =
    process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  server = await preview({
    root: SITE,
    configFile: false,
    appType: "mpa",
    preview: { host: "127.0.0.1", port: 0 },
  });
  browser = await chromium.launch({ executablePath, args: FLAGS });
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

export const address = (path: string) => server.resolvedUrls.local[0] + path;

/** A page of the built site. The test fails if the page logs an error or a warning, or calls another host. */
export async function openPage(
  path: string,
  { width = 1280, colorScheme = "light" as "light" | "dark" } = {},
) {
  const page = await browser.newPage({ viewport: { width, height: 900 }, colorScheme });
  page.setDefaultTimeout(120_000);
  const faults: string[] = [];
  page.on("console", (message) => {
    if (["error", "warning"].includes(message.type())) faults.push(`${page.url()}: ${message.text()}`);
  });
  page.on("pageerror", (error) => faults.push(`${page.url()}: ${error.message}`));
  page.on("request", (request) => {
    if (/^http/.test(request.url()) && !request.url().startsWith(address("")))
      faults.push(`asked for ${request.url()}`);
  });
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(address(path));
  return page;
}

/** Pictures for a person to look at, in apps/docs/screenshots. */
export async function screenshot(page, name: string) {
  mkdirSync(join(SITE, "screenshots"), { recursive: true });
  // A tall window, because a full-page capture resizes the page and so redraws the playground.
  const size = page.viewportSize();
  await page.setViewportSize({
    ...size,
    height: await page.evaluate(() => document.documentElement.scrollHeight),
  });
  await page.screenshot({
    path: join(SITE, "screenshots", `${name}.png`),

    animations: "disabled",
  });
  await page.setViewportSize(size);
}

export const overflow = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth);
