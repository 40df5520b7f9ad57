// A large download nearly always has a broken file. It must stop its own model, and no other.
import type { GroupOptions, RunGroup } from "@tauline/netcdf";
import { identifyFile } from "@tauline/netcdf/internal/runs/file-identity";
import { modelKey } from "@tauline/netcdf/internal/runs/vocabulary";
import { isInputError } from "../errors.js";
import { findFiles } from "../finding/find-files.js";

/** A group of runs, and why it cannot be read, or null if nothing is known against it. */
export type CheckedGroup = RunGroup & { failure: string | null };

interface Broken {
  model: string;
  /** Null if every scenario of the model needs the file. */
  scenario: string | null;
  failure: string;
}

const FAULTS_OF_A_FILE = /^(unreadable-file|not-netcdf|truncated-file|corrupt-file|invalid-time)$/;

/**
 * Calls `list` with the files that can be read. Each of the others fails the groups that its name says it belongs to,
 * and is an error if its name does not say.
 */
export async function listSoundGroups(
  patterns: readonly string[],
  by: GroupOptions["by"],
  list: (files: readonly string[]) => Promise<RunGroup[]>,
): Promise<{ groups: CheckedGroup[]; files: readonly string[] }> {
  const broken: Broken[] = [];
  for (let files = patterns; ;) {
    try {
      return { groups: markGroups(await list(files), broken), files };
    } catch (error) {
      if (!isInputError(error) || !FAULTS_OF_A_FILE.test(error.code) || !by.includes("model")) throw error;
      const path = String(error.details.file);
      const { model, experiment } = identifyFile(path, {}, true);
      const all = broken.length > 0 ? files : await findFiles(files, []);
      if (model === null || all.length < 2 || !all.includes(path)) throw error;
      const scenario = by.includes("scenario") && experiment !== "historical" ? experiment : null;
      broken.push({ model, scenario, failure: error.message });
      files = all.filter((file) => file !== path);
    }
  }
}

function markGroups(found: readonly RunGroup[], broken: readonly Broken[]): CheckedGroup[] {
  const groups = found.map((group): CheckedGroup => ({ ...group, failure: null }));
  for (const { model, scenario, failure } of broken) {
    const ofModel = groups.filter((group) => modelKey(group.model ?? model) === modelKey(model));
    const own = ofModel.filter((group) => scenario === null || group.scenario === scenario);
    for (const group of own) group.failure ??= failure;
    if (own.length > 0) continue;
    const spelt = ofModel[0]?.model ?? model;
    groups.push({ name: [spelt, scenario].join(" ").trim(), model: spelt, scenario, files: [], failure });
  }
  return groups;
}
