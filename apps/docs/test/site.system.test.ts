import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { address, openPage, overflow, SITE } from "./browser.js";

test("every page loads on a phone with no error, no sideways scroll and no broken formula", async () => {
  const pages = readdirSync(join(SITE, "dist"), { recursive: true }).filter((path) =>
    /(?<!404)\.html$/.test(path),
  );
  expect(pages.length).toBeGreaterThan(30);
  const page = await openPage("", { width: 375 });
  for (const path of pages) {
    await page.goto(address(path));
    await page.waitForFunction(() => "__vue_app__" in document.querySelector("#app"));
    expect.soft(await overflow(page), path).toBeLessThanOrEqual(0);
    expect.soft(await page.locator('[data-mml-node="merror"]').count(), path).toBe(0);
  }
});

test("formulas are typeset", async () => {
  const page = await openPage("methods/projection.html");
  expect(await page.locator("mjx-container svg").count()).toBeGreaterThan(5);
  expect(await page.locator("main").innerText()).not.toContain("$$");
});

test("search finds an R function and an exported name", async () => {
  const page = await openPage("");
  await page.getByRole("button", { name: "Search" }).click();
  for (const [words, target] of [
    ["combine.locs", "/coming-from-r"],
    ["tensorDesign", "/api/quantreg"],
  ]) {
    await page.locator("#localsearch-input").fill(words);
    const result = page.locator(`#localsearch-list a[href^="${target}"]`).first();
    await result.waitFor();
    expect(await result.isVisible()).toBe(true);
  }
});
