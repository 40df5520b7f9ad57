// Drives reports in Chromium. Run it with .ci/checks/report.sh. Set SCREENSHOTS to a folder to keep pictures.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { inFolder, SMALL, writeGrid } from "../../../test/climate-files.js";
import { readPage, scaled, tileFit } from "../../../test/report-files.js";
import { SHARED, scratchFolder } from "../../../test/run-cli.js";

const cli = inFolder(scratchFolder());
const DATA = join(SHARED, "data");
const PERIODS = "--base-years 1981-2010 --years 2071-2100";
const range = (length, make) => Array.from({ length }, (_, i) => make(i));
let browser: Browser;

beforeAll(async () => {
  browser = await chromium.launch({
    executablePath: execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
    ],
  });
  cli.ok("demo --out demo");
  writeGrid(cli.path("grid.nc"));
});
afterAll(() => browser?.close());

/** Opens a report offline, and fails on any console message, script error or request besides the file's own. */
async function visit(name, { width = 1200, ...options }, use: (page: Page) => Promise<void>) {
  const context = await browser.newContext({ viewport: { width, height: 900 }, offline: true, ...options });
  const page = await context.newPage();
  const url = pathToFileURL(cli.path(name)).href;
  const faults: string[] = [];
  page.on("console", (message) => faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on(
    "request",
    (request) => request.url() === url || request.url().startsWith("data:") || faults.push(request.url()),
  );
  try {
    await page.goto(url);
    expect(faults).toEqual([]);
    if (options.javaScriptEnabled !== false) await page.waitForSelector("html.ready");
    await use(page);
    expect(faults).toEqual([]);
  } finally {
    await context.close();
  }
}

function looksRight(label, name) {
  const screens = [1200, 360].flatMap((width) =>
    ["light", "dark"].map((colorScheme) => ({ width, colorScheme })),
  );
  test.each(screens)(`${label} fits $width pixels, $colorScheme`, (screen) =>
    visit(name, screen, async (page) => {
      await page.$$eval("details", (folds) => folds.map((fold) => fold.toggleAttribute("open", true)));
      const found = await page.evaluate(() => ({
        width: document.documentElement.scrollWidth,
        paper: getComputedStyle(document.body).backgroundColor,
        figures: document.querySelectorAll("figure svg.tauline-plot").length,
        shrunk: [...document.querySelectorAll("svg.tauline-plot")].filter(
          (svg) => Math.abs(svg.getBoundingClientRect().width - Number(svg.getAttribute("width"))) > 1,
        ).length,
        clipped: [...document.querySelectorAll("svg.tauline-plot text")].flatMap((text) => {
          const [own, frame] = [text, text.closest("svg.tauline-plot")].map((node) =>
            node.getBoundingClientRect(),
          );
          const beyond = [frame.left - own.left, own.right - frame.right, own.bottom - frame.bottom];
          return Math.max(...beyond) > 1 ? [text.textContent] : [];
        }),
      }));
      const paper = screen.colorScheme === "dark" ? "rgb(20, 24, 31)" : "rgb(255, 255, 255)";
      expect(found).toMatchObject({ width: screen.width, paper, shrunk: 0, clipped: [] });
      expect(found.figures).toBeGreaterThanOrEqual(7);
      expect(await page.innerText("main")).not.toMatch(/NaN|undefined|\[object/);
      const folder = process.env.SCREENSHOTS;
      const path = folder && join(folder, `${label}-${screen.width}-${screen.colorScheme}.png`);
      if (path) await page.screenshot({ path, fullPage: true });
    }),
  );
}

describe("the demo", () => {
  looksRight("demo", "demo/report.html");

  test("the picker and the map both choose a location", () =>
    visit("demo/report.html", {}, async (page) => {
      const labels = await page.locator("#location option").allInnerTexts();
      await page.selectOption("#location", "2");
      expect(await page.innerText("h2.sentence")).toContain(labels[2]);
      const dot = page.locator('#map [data-id="1"]');
      await page.locator("#map").scrollIntoViewIfNeeded();
      const { x, y } = await dot.evaluate((node) => node.getBoundingClientRect().toJSON());
      await page.mouse.click(x + 5, y + 5);
      expect(await page.innerText("h2.sentence")).toContain(labels[1]);
      expect(await page.inputValue("#location")).toBe("1");
    }));

  test("after Back, the menus and the figures agree", () =>
    visit("demo/report.html", {}, async (page) => {
      const [, , label] = await page.locator("#location option").allInnerTexts();
      await page.selectOption("#location", "2");
      await page.selectOption("#season", "3");
      await page.goto("data:text/html,elsewhere");
      await page.goBack();
      await page.waitForSelector("html.ready");
      expect([await page.inputValue("#location"), await page.inputValue("#season")]).toEqual(["2", "3"]);
      expect(await page.innerText("h2.sentence")).toContain(label);
      expect(await page.innerText("#map h3")).toContain("Jun–Aug");
    }));

  test("the map follows its level and season, and figures follow the window", () =>
    visit("demo/report.html", {}, async (page) => {
      const before = await page.innerHTML("#map svg");
      await page.selectOption("#level", "0");
      await page.selectOption("#season", "1");
      expect(await page.innerText("#map h3")).toBe("Cold days, Dec–Feb");
      expect(await page.innerHTML("#map svg")).not.toBe(before);
      await page.setViewportSize({ width: 600, height: 900 });
      await page.click("#surfaces summary");
      await page.waitForSelector('#surfaces svg[width="560"]');
    }));

  test("a figure is saved as well-formed SVG", () =>
    visit("demo/report.html", {}, async (page) => {
      const [download] = await Promise.all([page.waitForEvent("download"), page.click("#change .save")]);
      expect(download.suggestedFilename()).toBe("tas-by-level-and-day-of-the-year.svg");
      const svg = readFileSync(await download.path(), "utf8");
      const root = await page.evaluate((text) => {
        const parsed = new DOMParser().parseFromString(text, "image/svg+xml");
        return [parsed.documentElement.namespaceURI, parsed.querySelector("parsererror")];
      }, svg);
      expect(root).toEqual(["http://www.w3.org/2000/svg", null]);
    }));

  test("without scripts, as in a mail preview, a phone still gets every figure", () =>
    visit("demo/report.html", { width: 390, javaScriptEnabled: false }, async (page) => {
      for (const fold of await page.locator("summary").all()) await fold.click();
      const figures = await page.locator("figure").count();
      expect(figures).toBeGreaterThanOrEqual(9);
      expect(await page.locator('svg[width="350"]:visible').count()).toBe(figures);
      expect(await page.locator("button:visible").count()).toBe(0);
    }));
});

if (!existsSync(DATA)) console.warn(`Skipping the reports on real data: ${DATA} is absent.`);
describe.skipIf(!existsSync(DATA))("real data", () => {
  beforeAll(() => {
    const [model, obs] = ["CanESM2_1950-2100.nc", "ahccd_1950-2013.nc"].map((name) => join(DATA, name));
    cli.ok(`run --var tasmax ${PERIODS} --out vancouver`, "--model", model, "--obs", obs);
    cli.ok("fit --out giss.nc", join(DATA, "tas.sresb1.giss_model_e_r.run1.atm.da.nc"));
    cli.ok("report giss.nc --out giss.html");
    const models = [
      "--model",
      join(DATA, "dordogne_cmip6_ssp585.nc"),
      "--obs",
      join(DATA, "dordogne_obs.nc"),
    ];
    cli.ok(
      `run --var tas,pr --by model --select model=CanESM5,NESM3 --method adaptive --base-years 1981-2010 --years 2070-2099 --out dordogne`,
      ...models,
    );
  });
  looksRight("dordogne", "dordogne/report.html");

  test("Kugluktuk is doubted, and Vancouver and the Dordogne are not", () => {
    const [canada, dordogne] = ["vancouver", "dordogne"].map(
      (name) => readPage(cli.path(`${name}/report.html`)).text,
    );
    expect(canada).toMatch(/does not represent Kugluktuk: .*? is 2\d °C too warm/);
    expect(canada).not.toContain("does not represent Vancouver");
    expect(dordogne).not.toContain("does not represent");
  });

  test("the picker chooses a model and variable", () =>
    visit("dordogne/report.html", {}, async (page) => {
      await page.selectOption("#part", { label: "NESM3, rain" });
      expect(await page.innerText("#chosen h2")).toMatch(/^In NESM3 under SSP5-8.5, .* drier/);
    }));

  test("the menus of the comparison give summer's hot days", () =>
    visit("dordogne/report.html", {}, async (page) => {
      await page.selectOption("#model-level-0", { label: "Hot days" });
      await page.selectOption("#model-season-0", { label: "Jun–Aug" });
      expect(await page.locator("#models .intervals").first().innerText()).toMatch(
        /^Hot days, Jun–Aug.*CanESM5\s+\+(9|10)\.\d/s,
      );
      expect(await page.innerText("main")).not.toMatch(/\bpr\b/);
    }));

  looksRight("vancouver", "vancouver/report.html");
  looksRight("giss", "giss.html");
});

test("markup in a station's name stays text after the page redraws it", async () => {
  const names = ["a", "<img src=x>", "</script><b>&amp;"];
  cli.ok(`fit grid.nc ${SMALL} --out small.nc`);
  await tileFit(
    cli.path("small.nc"),
    cli.path("named.nc"),
    { kind: "stations", names, lat: [1, 2, 3], lon: [1, 2, 3] },
    (_, fit) => fit,
  );
  cli.ok("report named.nc --out named.html");
  await visit("named.html", {}, async (page) => {
    for (const index of [1, 2]) {
      await page.selectOption("#location", `${index}`);
      expect(await page.innerText("h2.sentence")).toContain(`at ${names[index]},`);
      expect(await page.locator("img, b").count()).toBe(0);
    }
  });
});

describe("a one-degree globe, with 99 levels, long notes and values that take many digits", () => {
  beforeAll(async () => {
    const levels = range(99, (i) => (i + 1) / 100).join();
    cli.ok(`fit grid.nc ${SMALL} --q-bulk ${levels} --q-tail none --lat 40 --lon 10 --out levels.nc`);
    const layout = { kind: "grid", lat: range(180, (i) => i - 89.5), lon: range(360, (j) => j + 0.5) };
    const cell = (index, fit) =>
      index % 7 === 0
        ? { status: "no-values", reason: "It has no values." }
        : scaled(fit, 1e-5 * (2 + Math.sin(index * index)));
    await tileFit(
      cli.path("levels.nc"),
      cli.path("globe.nc"),
      layout,
      cell,
      range(5000, () => "A note. ".repeat(300)),
    );
    cli.ok("report globe.nc --base-years 2001 --years 2012 --out globe.html");
  });

  test("stays under 8 MB, and says what it leaves out", () => {
    expect(statSync(cli.path("globe.html")).size).toBeLessThan(8e6);
    const { text } = readPage(cli.path("globe.html"));
    expect(text).toContain("an even sample of 7,200 of the 64,800 cells");
    expect(text).toContain("150 of the 55,542 locations have figures of their own");
    expect(text).toMatch(/show \d\d of the 99 fitted levels/);
    expect(text).toContain("and 4950 more");
  });
  looksRight("globe", "globe.html");
});
