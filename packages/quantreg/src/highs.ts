import type { Highs } from "highs";

let loading: Promise<Highs> | undefined;

/** HiGHS, loaded on first use. */
export function loadHighs(): Promise<Highs> {
  // The package's types describe CommonJS, which puts the default export one level too deep.
  loading ??= import("highs").then((module) => (module.default as unknown as () => Promise<Highs>)());
  return loading;
}

const MAX_COST = 1e4;

/** A cost drawn in to what HiGHS can hold beside costs near one. A far value counts only through its sign. */
export function toCost(value: number): number {
  return Math.max(-MAX_COST, Math.min(MAX_COST, value));
}
