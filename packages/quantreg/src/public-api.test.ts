import { expect, test } from "vitest";
import * as api from "./index.js";
import * as inference from "./inference/index.js";

test("exported names", () => {
  expect(Object.keys(api).sort()).toEqual([
    "QuantregError",
    "countCrossings",
    "denseDesign",
    "groupResponse",
    "rearrange",
    "rq",
    "rqConstrained",
    "rqLasso",
    "rqPredict",
    "tensorDesign",
  ]);
  expect(Object.keys(inference).sort()).toEqual(["pseudoR1", "rqInference", "rqIntervals"]);
});
