import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { v1 } from "../../test/version-1.js";
import { openProjection } from "../index.js";

test("a stored version 2 projection, without diagnostics, has the values of the full one", async () => {
  const lean = await openProjection(
    fileURLToPath(new URL("../../test/fixtures/v2/lean-projection.nc", import.meta.url)),
  );
  const full = await openProjection(v1("projection.nc"));
  expect([lean.dates, lean.sourceDates, lean.locations]).toEqual([full.dates, full.sourceDates, 2]);
  for (const location of [0, 1]) expect(lean.read(location).values).toEqual(full.read(location).values);
  lean.close();
  full.close();
});
