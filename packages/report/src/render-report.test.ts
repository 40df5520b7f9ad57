import { openFit, openProjection } from "@tauline/archive";
import { afterAll, expect, test } from "vitest";
import { v1 } from "../../archive/test/version-1.js";
import { renderReport } from "./render-report.js";

const fit = await openFit(v1("fit.nc"));
afterAll(() => fit.close());

test("version 1 files give one page, from paths or from an open projection, which stays open", async () => {
  const validation = v1("validation.json");
  const projection = await openProjection(v1("projection.nc"));
  const page = await renderReport(fit, { projection, validation });
  for (const text of ['<details id="projection"', '<details id="validation"', "Shore"])
    expect(page).toContain(text);
  expect((await renderReport(fit, { projection: v1("projection.nc"), validation })) === page).toBe(true);
  expect(projection.read(0).values).toHaveLength(24);
  projection.close();
});

test("the page carries the licences of the libraries in its script", async () => {
  const page = await renderReport(fit, { locations: ["Hill"] });
  for (const name of ["@observablehq/plot", "d3-scale"]) expect(page).toContain(`${name}\n\nCopyright`);
});

test("messages name options, not flags", async () => {
  const messages = [];
  await renderReport(fit, {
    format: "svg",
    locations: ["Hill"],
    onMessage: (message) => messages.push(message),
  });
  expect(messages).toEqual([
    { kind: "note", text: expect.stringMatching(/2011-2020 with 2001-2010.*`baseYears`/) },
  ]);
  await expect(renderReport(fit, { format: "svg" })).rejects.toThrow("Choose one with `locations`");
  await expect(renderReport(fit, { years: [2071, 2100] })).rejects.toThrow("`years` asks for 2071-2100");
});
