import { basename } from "node:path";
import { NetcdfError } from "../errors.js";
import { listSome, naturalOrder } from "../wording.js";
import { stemOf } from "./file-identity.js";
import { namesLabel } from "./survey.js";
import { createComparer, type Part, type Relation, type Track } from "./track.js";

/** The tracks of one run, earliest first. */
export interface RunGroup {
  name: string;
  tracks: Track[];
}

type Compare = (a: Track, b: Track) => Promise<Relation>;

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups];
}

function varies(parts: readonly Part[], clueOf: (part: Part) => string | null): boolean {
  return new Set(parts.map(clueOf).filter((value) => value !== null)).size > 1;
}

/** Gives the function that names a track's run, from those clues that tell any of the files apart. */
function createNamer(parts: readonly Part[]): (track: Track) => string {
  const models = varies(parts, ({ survey }) => survey.identity.model);
  const members = varies(parts, ({ survey }) => survey.identity.member);
  const numbers = varies(parts, ({ survey }) => survey.identity.numbered);
  const labels =
    parts.some(({ survey }) => survey.runs.length > 1) || varies(parts, ({ survey }) => survey.runs[0]);
  return ({ part: { survey }, label }) => {
    const { model, member, numbered } = survey.identity;
    // A file of several runs inherits the member of whichever came first, which says nothing.
    const lone = survey.runs.length === 1;
    const name = !lone || labels ? (label ?? member) : members ? member : null;
    const own = lone && members && name !== member && label !== member ? member : null;
    return [
      models && model,
      own,
      name,
      lone && numbers && !members && !labels && numbered && `run${numbered}`,
    ]
      .filter(Boolean)
      .join(" ");
  };
}

/** Tracks that nothing names are one run if they follow or copy each other, and several if they are rivals. */
async function separate(tracks: Track[], compare: Compare): Promise<Track[][]> {
  const runs: Track[][] = [];
  const stem = ({ part: { source, placement } }: Track): string =>
    stemOf(source.path, placement.firstYear, placement.lastYear);
  for (const [, family] of groupBy(tracks, stem)) {
    let home: Track[] | undefined;
    for (const run of runs) {
      const relations = new Set<Relation>();
      for (let i = 0; i < family.length && !relations.has("rivals"); i++) {
        for (let j = 0; j < run.length && !relations.has("rivals"); j++) {
          if (mayOverlap(family[i], run[j])) relations.add(await compare(family[i], run[j]));
        }
      }
      if (relations.has("rivals")) continue;
      home = relations.has("copies") ? run : (home ?? run);
    }
    if (home) for (const track of family) home.push(track);
    else runs.push(family);
  }
  return runs.map((run) => tracks.filter(Set.prototype.has, new Set(run)));
}

function mayOverlap({ part: a }: Track, { part: b }: Track): boolean {
  const [p, q] = [a.source.cells, b.source.cells];
  const inTime =
    a.spans[0].from < b.spans[b.spans.length - 1].to && b.spans[0].from < a.spans[a.spans.length - 1].to;
  return inTime && p.first < q.first + q.positions.length && q.first < p.first + p.positions.length;
}

export function scenariosOf(tracks: readonly Track[]): string[] {
  return [...new Set(tracks.flatMap(({ part }) => part.survey.identity.experiment ?? []))];
}

async function checkScenarios({ name, tracks }: RunGroup, compare: Compare): Promise<void> {
  const of = (scenario: string): Track[] =>
    tracks.filter(({ part }) => part.survey.identity.experiment === scenario);
  let clash = scenariosOf(tracks).filter((scenario) => scenario !== "historical");
  if (clash.length === 1) {
    // An experiment that reruns the historical years, such as hist-nat, does not continue them.
    const rivals = await Promise.all(of("historical").map((past) => compare(past, of(clash[0])[0])));
    if (rivals.includes("rivals") && !/^(ssp|rcp|sres)/.test(clash[0])) clash = ["historical", clash[0]];
  }
  if (clash.length < 2) return;
  const examples = clash.map((scenario) => `${scenario} (${of(scenario)[0].part.source.path})`);
  throw new NetcdfError(
    "mixed-scenarios",
    `${name ? `Run ${name} has` : "The files are of"} different scenarios, which cannot be joined: ${listSome(examples)}.`,
    {
      option: "select",
      scenarios: clash,
    },
  );
}

/** Sorts the files' tracks into runs, and keeps the runs that `wanted` names. */
export async function groupRuns(
  parts: readonly Part[],
  wanted: readonly string[] | undefined,
  notes: string[],
): Promise<RunGroup[]> {
  const compare = createComparer();
  const tracks = parts.flatMap((part) => part.survey.runs.map((label, index) => ({ part, index, label })));
  // A label that a file repeats still stands for different runs.
  for (const track of tracks) {
    const { runs } = track.part.survey;
    const earlier = runs.slice(0, track.index).filter((label) => label === runs[track.index]).length;
    if (earlier > 0) track.label = `${track.label} (${earlier + 1})`;
  }

  let groups: RunGroup[] = [];
  const guessed: string[] = [];
  for (const [name, members] of groupBy(tracks, createNamer(parts))) {
    const named = members.every(
      ({ part: { survey } }) => survey.runs.length === 1 && survey.identity.member !== null,
    );
    const mixed = scenariosOf(members).filter((scenario) => scenario !== "historical").length > 1;
    const runs = named || mixed ? [members] : await separate(members, compare);
    for (const run of runs) groups.push({ name, tracks: run });
    if (runs.length > 1) guessed.push(...runs.map((run) => run[0].part.source.path));
  }
  // Where names are not enough, each run is called after its first file too.
  const short = new Set(parts.map(({ source }) => basename(source.path))).size === parts.length;
  for (const group of guessed.length > 0 ? groups : []) {
    const { path } = group.tracks[0].part.source;
    group.name = `${short ? basename(path) : path} ${group.name}`.trim();
  }
  if (guessed.length > 0) {
    notes.push(
      `These files have the same dates but different values, so they are taken for different runs: ${listSome([...new Set(guessed)])}.`,
    );
  }
  for (const group of groups)
    group.name ||= group.tracks[0].part.survey.identity.member ?? group.tracks[0].label ?? "";
  groups.sort((a, b) => naturalOrder(a.name, b.name));

  const chosen = (word: string, { name }: RunGroup, i: number): boolean =>
    namesLabel(word, name.replace(/^run(?=\d+$)/, "") || "1", i) || word === name;
  const unknown = wanted?.find((word) => !groups.some((group, i) => chosen(word, group, i)));
  if (unknown !== undefined) {
    throw new NetcdfError(
      "empty-selection",
      `There is no run "${unknown}". The runs are: ${listSome(
        groups.map(({ name }) => name || "1"),
        12,
      )}.`,
    );
  }
  if (wanted) groups = groups.filter((group, i) => wanted.some((word) => chosen(word, group, i)));
  for (const group of groups) await checkScenarios(group, compare);
  return groups.map(({ name, tracks: own }) => ({ name: name || "1", tracks: own }));
}
