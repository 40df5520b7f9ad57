import type { Layout } from "@tauline/netcdf";
import { joinLayouts } from "../parts/join-layouts.js";
import { type Failure, LEFT_OUT } from "./failures.js";
import type { Arrays, Result } from "./schema.js";

export interface JoinedResults extends Pick<Result, "failure"> {
  layout: Layout;
  /** Each result's arrays, or null if it has none there. */
  read(location: number): (Arrays | null)[];
}

/** Several results over the places of all. A place fails only if it does in every one. */
export function joinResults(results: readonly Result[]): JoinedResults {
  const headers = results.map(({ schema }) => schema.header);
  const { layout, cells } = joinLayouts(
    headers.map((header) => header.layout),
    headers[0].atCells ? "cells" : "stations",
  );
  const failures = (location: number): (Failure | null)[] =>
    results.map((result, k) => (cells[k][location] < 0 ? LEFT_OUT : result.failure(cells[k][location])));
  return {
    layout,
    failure: (location) => (failures(location).includes(null) ? null : failures(location)[0]),
    read: (location) =>
      failures(location).map((failure, k) => (failure ? null : results[k].read(cells[k][location]))),
  };
}
