import type { GroupOptions } from "@tauline/netcdf";
import { InvalidArgumentError } from "commander";
import { parseList } from "../shell/parsers.js";

/** Reads the value of `--by`. The model comes first, in whatever order they are given. */
export function parseGrouping(text: string): GroupOptions["by"] {
  const words = new Set(parseList(text));
  const by = (["model", "scenario"] as const).filter((field) => words.has(field));
  if (by.length === 0 || by.length < words.size)
    throw new InvalidArgumentError("Expected model, scenario or model,scenario.");
  return by;
}
