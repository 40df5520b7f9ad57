import type { Terms } from "./formula.js";

export type SampleName = "engel" | "airquality" | "temperatures";

export const SAMPLES: Record<SampleName, Terms & { label: string; credit: string }> = {
  airquality: {
    label: "Ozone and weather",
    credit: "New York, May to September 1973: the airquality data that come with R.",
    response: "Ozone",
    along: "Temp",
    df: 2,
  },
  engel: {
    label: "Food and income",
    credit: "Engel's budgets of Belgian households, as they come with R's quantreg.",
    response: "foodexp",
    along: "income",
    df: 1,
  },
  temperatures: {
    label: "Daily temperatures",
    credit: "One synthetic year, in °C.",
    response: "temperature",
    along: "day",
    df: 4,
  },
};
