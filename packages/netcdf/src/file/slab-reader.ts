import type { Box } from "./box.js";
import type { NumericArray } from "./types.js";

/** Boxes of a source's stored values. Each is lent until the next is read. */
export interface Slabs {
  read(box: Box): NumericArray | Promise<NumericArray>;
  close(): void;
}
