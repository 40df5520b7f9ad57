import { expect, test } from "vitest";
import { openPage, overflow, screenshot } from "./browser.js";

async function openPlayground(options?) {
  const page = await openPage("playground.html", options);
  const [curves, surfaces] = ["Quantile curves", "Quantile surfaces"].map((name) =>
    page.getByRole("region", { name, exact: true }),
  );
  await curves.locator("svg").first().waitFor();
  return { page, curves, surfaces };
}

/** Waits until the panel has no work in hand, and returns how that ended. */
async function settled(panel) {
  await panel.and(panel.page().locator(':not([data-phase="working"])')).waitFor();
  return panel.getAttribute("data-phase");
}

async function coefficient(curves, level, column) {
  expect(await settled(curves)).toBe("done");
  const row = curves.locator("tbody tr", { has: curves.page().locator(`th:text-is("${level}")`) });
  return Number(await row.locator("td span").nth(column).textContent());
}

function choose(curves, name, content) {
  return curves
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(content) });
}

/** The median of y is 1 + 2x: at each x, one value lies on that line and two on each side. */
const LINE = Array.from({ length: 200 }, (_, i) => [
  i % 40,
  1 + 2 * (i % 40) + 0.5 * (Math.floor(i / 40) - 2),
]);

test("the Engel sample gives quantreg's coefficients, and a Bayesian fit near them", async () => {
  const { page, curves } = await openPlayground();
  await curves.getByLabel("Data").selectOption("engel");
  expect(await coefficient(curves, 0.5, 0)).toBe(81.48);
  expect(await coefficient(curves, 0.5, 1)).toBe(0.5602);
  expect(await coefficient(curves, 0.9, 1)).toBe(0.6863);

  await curves.getByLabel("Method").selectOption("bayesian");
  const slope = await coefficient(curves, 0.5, 1);
  expect(slope).not.toBe(0.5602);
  expect(Math.abs(slope - 0.56)).toBeLessThan(0.05);
  expect(page.workers()).toHaveLength(2);
  await curves.getByText("Coefficients").click();
  await screenshot(page, "playground-bayesian");
});

test("every sample fits by both methods, and is redrawn for a narrower window", async () => {
  const { curves } = await openPlayground();
  for (const sample of ["temperatures", "airquality"]) {
    for (const method of ["classical", "bayesian"]) {
      await curves.getByLabel("Method").selectOption(method);
      await curves.getByLabel("Data").selectOption(sample);
      expect(await settled(curves)).toBe("done");
    }
  }
  const figure = curves.locator(".figure > svg");
  const wide = await figure.getAttribute("width");
  await curves.page().setViewportSize({ width: 400, height: 900 });
  await curves.locator(`.figure > svg:not([width="${wide}"])`).waitFor();
  expect(Number(await figure.getAttribute("width"))).toBeLessThan(400);
});

test("the menus follow an edited formula", async () => {
  const { curves } = await openPlayground();
  const [formula, response, predictor] = ["Formula", "Response", "Predictor"].map((name) =>
    curves.getByLabel(name),
  );
  for (const left of ["Wind", "log(Wind)"]) {
    await formula.fill(`${left} ~ Solar.R`);
    expect(await settled(curves)).toBe("done");
    expect([await response.inputValue(), await predictor.inputValue()]).toEqual([left, "Solar.R"]);
  }
  await predictor.selectOption("Temp");
  expect(await formula.inputValue()).toBe("log(Wind) ~ ns(Temp, 2)");
});

test("levels that cross are put in order by HiGHS", async () => {
  const { page, curves } = await openPlayground();
  await curves.getByLabel("Formula").fill("Ozone ~ ns(Temp, 4)");
  await curves.getByLabel("Levels").fill("0.1, 0.15, 0.25, 0.3");
  expect(await settled(curves)).toBe("done");
  expect(await curves.locator(".notes").textContent()).toContain("each level is fitted alone");

  const loaded = page.context().waitForEvent("response", (response) => /highs.*\.wasm/.test(response.url()));
  await curves.getByLabel("Method").selectOption("noncrossing");
  await loaded;
  expect(await settled(curves)).toBe("done");
  expect(await curves.locator(".notes").textContent()).not.toContain("each level is fitted alone");
});

test("a dropped file is read as a spreadsheet saved it, and its names stay text", async () => {
  const { page, curves } = await openPlayground();
  const name = "<img src=x onerror=alert(1)>";
  const rows = LINE.map((row) => row.join(";").replaceAll(".", ","));
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], `${name}.csv`));
      return transfer;
    },
    [name, `\uFEFF${name};{{ 6 * 7 }}</text><b>y\r\n${rows.join("\r\n")}\r\nNA;3\r\n`],
  );
  await curves.dispatchEvent("drop", { dataTransfer });
  expect(await coefficient(curves, 0.5, 1)).toBe(2);
  expect(await curves.locator(".figure").textContent()).toContain(name);
  expect(await curves.locator(".figure").textContent()).toContain("{{ 6 * 7 }}</text><b>y");
  expect(await curves.getByRole("status").textContent()).toContain(`200 rows. ${name}.csv`);
  expect(await curves.locator("img, .result b").count()).toBe(0);
});

test("errors name their cause, and go once it is mended", async () => {
  const { page, curves } = await openPlayground();
  const error = async () => {
    expect(await settled(curves)).toBe("failed");
    return curves.getByRole("alert").textContent();
  };
  await curves.getByLabel("Formula").fill("Ozone ~ Tmep");
  expect(await error()).toContain("Tmep");
  await screenshot(page, "playground-error");
  await curves.getByLabel("Formula").fill("Ozone ~ Temp + factor(Month)");
  await curves.getByLabel("Levels").fill("50");
  expect(await error()).toContain("between 0 and 1");
  await curves.getByLabel("Levels").fill("0.5");
  expect(await settled(curves)).toBe("done");
  expect(await curves.locator(".figure").textContent()).toContain("Month = 9");

  await choose(curves, "empty.csv", "");
  expect(await error()).toContain("empty.csv");
  await choose(curves, "words.csv", "pet,name\ncat,Tom\ndog,Rex\n");
  expect(await error()).toContain("needs a column of numbers");

  const days = Array.from(
    { length: 36 },
    (_, i) => `0${1 + (i % 9)}/01/2024,${3 * (i % 9) + (i % 4 === 0 ? 1 : 0)}`,
  );
  await choose(curves, "dates.csv", `when,sales\n${days.join("\n")}\n`);
  expect(await error()).toContain("when");
  await curves.getByLabel("Date order").selectOption("dmy");
  expect(await coefficient(curves, 0.5, 1)).toBe(3);
});

test("long work can be stopped, and is replaced by newer work", async () => {
  const { page, curves } = await openPlayground();
  const rows = Array.from({ length: 100 }, () => LINE).flat();
  await choose(curves, "long.csv", `x,y\n${rows.join("\n")}\n`);
  expect(await settled(curves)).toBe("done");

  await curves.getByLabel("Method").selectOption("bayesian");
  await curves.locator("progress[value]").waitFor();
  await curves.getByRole("button", { name: "Stop" }).click();
  expect(await settled(curves)).toBe("stopped");

  await curves.getByRole("button", { name: "Fit again" }).click();
  await curves.locator("progress[value]").waitFor();
  const ended = Promise.any(page.workers().map((worker) => worker.waitForEvent("close")));
  await curves.getByLabel("Method").selectOption("classical");
  await ended;
  expect(await coefficient(curves, 0.9, 0)).toBe(2);
});

test("the surfaces refit as the degrees of freedom change", async () => {
  const { surfaces } = await openPlayground();
  const look = async () => {
    expect(await settled(surfaces)).toBe("done");
    const status = await surfaces.getByRole("status").textContent();
    return {
      status,
      error: Number(status.match(/([\d.]+) K/)[1]),
      picture: await surfaces.locator(".result").innerHTML(),
    };
  };
  const adaptive = await look();
  await surfaces.getByLabel("Method").selectOption("quantproj");
  expect((await look()).error).toBeGreaterThan(adaptive.error);
  await surfaces.getByLabel("Runs").fill("3");
  const before = await look();
  expect(before.status).toContain("19 coefficients");
  await surfaces.getByLabel("Trend df").fill("0");
  const after = await look();
  expect(after.status).toContain("7 coefficients");
  expect(after.error).toBeGreaterThan(3 * before.error);
  expect(after.picture).not.toBe(before.picture);

  // No position of a slider is refused.
  for (const df of ["0", "1", "2"]) {
    for (const label of ["Seasonal df", "Trend df", "Interaction df"])
      await surfaces.getByLabel(label).fill(df);
    await look();
  }
});

test.each([
  [1280, "light"],
  [1280, "dark"],
  [375, "light"],
  [375, "dark"],
] as const)("it fits a %i pixel %s window", async (width, colorScheme) => {
  const { page, curves, surfaces } = await openPlayground({ width, colorScheme });
  expect([await settled(curves), await settled(surfaces)]).toEqual(["done", "done"]);
  expect(await overflow(page)).toBeLessThanOrEqual(0);
  await screenshot(page, `playground-${width}-${colorScheme}`);
});
