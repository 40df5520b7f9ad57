import { writeIndices } from "@tauline/archive/internal/indices/write-indices";
import type { NameOption } from "@tauline/archive/internal/wording";
import { checkOut } from "../../climate/check-out.js";
import { asFlags } from "../../climate/flag-names.js";
import type { InputFlags } from "../../climate/input-options.js";
import { readingOf } from "../../climate/load-dataset.js";
import { provenanceOf } from "../../climate/provenance.js";
import { memoryShare } from "../../jobs/memory.js";
import { note, say, warn } from "../../shell/notes.js";
import { parseList } from "../../shell/parsers.js";
import { type Progress, startProgress } from "../../shell/progress.js";
import { explainTableError } from "../../tables/table-errors.js";

export interface IndicesFlags extends InputFlags {
  index: string[];
  out: string;
  seasons?: boolean;
  compare?: boolean;
  years?: number[];
  baseYears?: number[];
  obs?: string[];
  maxMissing?: [number, number];
  memory?: number;
}

const FLAGS: Record<string, string> = { indices: "index", variables: "var", observations: "obs" };
const nameOption: NameOption = (option, value) => asFlags()(FLAGS[option] ?? option, value);

/** `tauline indices`. */
export async function runIndices(files: string[], flags: IndicesFlags): Promise<void> {
  const { out, seasons, compare, maxMissing } = flags;
  checkOut(out, [...files, ...(flags.obs ?? [])]);
  let progress: Progress | undefined;
  const { notes, warnings } = await writeIndices(out, files, {
    ...readingOf(flags, {}),
    ...{ seasons, compare, maxMissing, nameOption },
    indices: flags.index,
    variables: flags.var === undefined ? undefined : parseList(flags.var),
    years: flags.years && { list: flags.years },
    baseYears: flags.baseYears && { list: flags.baseYears },
    observations: flags.obs,
    memory: memoryShare(flags),
    provenance: (notes, history) => provenanceOf({ files, ...flags }, notes, history),
    onProgress({ done, total }): void {
      if (done === 1 && total > 1) progress = startProgress("Counting", total);
      progress?.reach(done);
      if (done === total) progress?.stop();
    },
  })
    .catch((error) => {
      throw explainTableError(error);
    })
    .finally(() => progress?.stop());
  for (const text of notes) note(text);
  for (const text of warnings) warn(text);
  if (out !== "-") say(`Wrote ${out}: ${flags.index.join(", ")}.`);
}
