// Reads the shard of any result that has no reader of its own, by its schema.
import { ArchiveError } from "../errors.js";
import type { StoredPart } from "../parts/stored-parts.js";
import { readByLocation } from "./blocks.js";
import type { Failure } from "./failures.js";
import { product, type Schema, slotsOf, type Table } from "./schema.js";
import { readStatus } from "./status.js";

/** Gives the arrays of each location of a shard, or why it has none. */
export function readShard(
  stored: StoredPart,
  schema: Schema,
  memory: number,
): (location: number) => Float64Array[] | Failure {
  const slots = slotsOf(schema);
  if ("file" in stored) {
    const failure = readStatus(stored.file);
    const names = slots.map(({ field }) => field.name);
    const read = readByLocation(stored.file, stored.file.variable("status").shape, names, memory);
    return (location) => failure(location) ?? read(location);
  }

  const { path, sidecar, isWhole, cells } = stored;
  const { rows, columns } = (schema.table as () => Table)();
  return (location) => {
    const { failure } = sidecar.locations[location];
    if (failure) return failure;
    const found = cells(location);
    if (!isWhole() || found.length !== rows)
      throw new ArchiveError("bad-shards", `${path} has been changed since it was written. Write it again.`);
    const arrays = slots.map(({ count }) => new Float64Array(product(count)).fill(Number.NaN));
    for (const column of columns) {
      if ("text" in column) continue;
      const cell = 1 + (sidecar.columns ?? []).indexOf(column.name);
      for (let row = 0; row < rows; row++)
        arrays[column.array(row)][column.index(row)] = Number.parseFloat(found[row][cell]);
    }
    return arrays;
  };
}
