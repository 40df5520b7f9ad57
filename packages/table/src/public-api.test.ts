import { expect, test } from "vitest";
import * as api from "./index.js";

test("exported names", () => {
  expect(Object.keys(api).sort()).toEqual([
    "TableError",
    "columnKind",
    "dateColumn",
    "designMatrix",
    "modelFrame",
    "numberColumn",
    "readTable",
    "tableFromColumns",
    "textColumn",
  ]);
});
