import { countCells, type Layout, selectCells } from "@tauline/netcdf";
import { ArchiveError } from "../errors.js";

/** The index of a location that is given by its index, from 0, or by its name or label. */
export function findLocation(layout: Layout, location: number | string): number {
  const total = countCells(layout);
  const found =
    typeof location === "string" ? selectCells(layout, { locations: [location] }).cells : [location];
  if (found.length === 1 && Number.isInteger(found[0]) && found[0] >= 0 && found[0] < total) return found[0];
  throw new ArchiveError(
    "invalid-option",
    `Expected the name of one location, or an index from 0 to ${total - 1}, received ${location}.`,
    { option: "location" },
  );
}
