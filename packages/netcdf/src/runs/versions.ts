import { basename } from "node:path";
import type { Survey } from "../dataset/survey.js";
import { listSome, naturalOrder, plural } from "../wording.js";
import { unversioned } from "./file-identity.js";

/** One file of a dataset that may have been published more than once. */
interface Edition {
  survey: Survey;
  /** Sorts from the oldest to the newest. */
  rank: string;
  /** The day numbers of its first and last records. */
  from: number;
  to: number;
}

function editionOf(survey: Survey): Edition {
  let [from, to] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const day of survey.times.days) {
    if (day < from) from = day;
    if (day > to) to = day;
  }
  // `v1.0` and `1.0` are one version, and the word `latest` sorts after any number.
  const rank = (survey.identity.version ?? "").toLowerCase().replace(/(?<![a-z])[vd](?=\d)/g, "");
  return { survey, rank, from, to };
}

/** Files are of one dataset if they are named alike; the folder may differ if the model and member are stated. */
function datasetKey({ storage, runs, identity, layout }: Survey): string {
  const identified = identity.model !== null && identity.member !== null;
  const name = unversioned(identified ? basename(storage.path) : storage.path);
  const places = layout.kind === "stations" ? [layout.names[0], layout.names.length] : null;
  return JSON.stringify([
    name,
    places,
    runs.map(({ model, member, experiment }) => [model, member, experiment]),
  ]);
}

/** Leaves out each file that shares dates with a newer version of its dataset. */
export function dropSuperseded(surveys: readonly Survey[], notes: string[]): Survey[] {
  if (new Set(surveys.map(({ identity }) => identity.version)).size === 1) return [...surveys];
  const datasets = new Map<string, Edition[]>();
  for (const survey of surveys) {
    const [key, edition] = [datasetKey(survey), editionOf(survey)];
    if (!datasets.get(key)?.push(edition)) datasets.set(key, [edition]);
  }
  const superseded = new Set<Survey>();
  const replacements = new Set<string>();
  for (const editions of datasets.values()) {
    editions.sort((a, b) => naturalOrder(b.rank, a.rank));
    for (const [i, { survey, rank, from, to }] of editions.entries()) {
      const newer = editions.find(
        (other, k) => k < i && other.rank !== rank && other.from <= to && from <= other.to,
      );
      if (!newer) continue;
      superseded.add(survey);
      replacements.add(`${survey.storage.path} (replaced by ${newer.survey.identity.version})`);
    }
  }
  if (replacements.size > 0) {
    notes.push(
      `The newest version is used. Passed over ${plural(replacements.size, "superseded file")}: ${listSome([...replacements], 2)}.`,
    );
  }
  return surveys.filter((survey) => !superseded.has(survey));
}
