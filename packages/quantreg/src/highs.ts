import type { Highs } from "highs";

let loading: Promise<Highs> | undefined;

/** HiGHS, loaded on first use. */
export function loadHighs(): Promise<Highs> {
  // The package's types describe CommonJS, which puts the default export one level too deep.
  loading ??= import("highs").then((module) => (module.default as unknown as () => Promise<Highs>)());
  return loading;
}
