import { openResult } from "@tauline/archive/internal/open-result";
import { barePart } from "@tauline/archive/internal/parts/manifest";
import { matchesPart, type Part } from "@tauline/archive/internal/parts/part";
import { storedParts } from "@tauline/archive/internal/parts/stored-parts";
import { checkOut } from "../../climate/check-out.js";
import { orderingTemperatures, writeAndSay } from "../../climate/parts.js";
import { memoryShare } from "../../jobs/memory.js";
import { runMerge } from "./merge.js";

/** `tauline merge`: shards of several parts are merged one part at a time. */
export async function mergeParts(
  paths: readonly string[],
  flags: Parameters<typeof runMerge>[1],
): Promise<void> {
  const lists: (Part[] | null)[] = [];
  for (const path of paths) lists.push((await storedParts(path))?.map(barePart) ?? null);
  const names = (list: Part[] | null): string => JSON.stringify(list?.map(({ name }) => name));
  const [first] = lists;
  // Where the shards differ in their parts, merging them as they are finds out why.
  if (!first || lists.some((list) => names(list) !== names(first))) return runMerge(paths, flags);

  const parts = first.map(
    (part) => lists.flat().find((own) => own && own.failure !== null && matchesPart(own, part)) ?? part,
  );
  const file = await openResult(paths[0]);
  file.close();
  const isFit = "settings" in file;
  checkOut(flags.out, paths, isFit);
  const memory = memoryShare(flags);
  const options = isFit ? { memory } : orderingTemperatures(memory);
  await writeAndSay(flags.out, parts, (part, out) => runMerge(paths, { ...flags, out, part }), options);
}
