import { syntheticObservations } from "@tauline/projection";
import airquality from "../../../../packages/quantreg/test/fixtures/airquality.csv?raw";
import engel from "../../../../packages/quantreg/test/fixtures/engel.csv?raw";
import type { SampleName } from "./sample-choices.js";

function temperatures(): string {
  const { values } = syntheticObservations({ yearRange: [2001, 2001], calendar: "noleap" });
  const rows = Array.from(values, (value, i) => `${i + 1},${value.toFixed(1)}`);
  return ["day,temperature", ...rows].join("\n");
}

/** The CSV text of each sample. */
export const SAMPLE_TEXT: Record<SampleName, () => string> = {
  engel: () => engel,
  airquality: () => airquality,
  temperatures,
};
