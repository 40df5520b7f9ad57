import { expect, test } from "vitest";
import * as api from "./index.js";

test("exported names", () => {
  expect(Object.keys(api).sort()).toMatchInlineSnapshot(`
    [
      "PipelineError",
      "adjust",
      "changes",
      "extremes",
      "fit",
      "indices",
      "inspect",
      "merge",
      "project",
      "quantiles",
      "report",
      "run",
      "summary",
      "validate",
    ]
  `);
});
