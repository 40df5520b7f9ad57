import { NetcdfError } from "../errors.js";
import { identityOf, type JoinedRun, scenariosOf } from "../runs/join-runs.js";
import { createComparer, overlapOf, repeatsDiffer, type Track } from "../runs/track.js";
import { listSome, plural } from "../wording.js";
import { countSteps, type Span, spansOf, unite } from "./spans.js";
import type { TimeAxis } from "./time-axis.js";
import type { Overlap, Period, Run } from "./types.js";

function periodOf(spans: readonly Span[], axis: TimeAxis): Period {
  return {
    from: axis.label(spans[0].from),
    to: axis.label(spans[spans.length - 1].to - 1),
    steps: countSteps(spans),
  };
}

/** Which dates a run has. Years that were not selected are not gaps. */
export function describeRun(run: JoinedRun, axis: TimeAxis, unselected: readonly Span[]): Run {
  const { name, tracks } = run;
  const spans = unite(tracks.flatMap(({ part }) => part.spans));
  const [first, end] = [spans[0].from, spans[spans.length - 1].to];
  const covered = unite([...spans, ...unselected.filter(({ from }) => from >= first && from < end)]);
  return {
    name,
    ...identityOf(run),
    scenarios: scenariosOf(tracks),
    files: [...new Set(tracks.map(({ part }) => part.source.path))],
    ...periodOf(spans, axis),
    gaps: covered.slice(1).map(({ from }, i) => periodOf([{ from: covered[i].to, to: from }], axis)),
  };
}

/** A few dates repeated with other values are a blemish at a seam. More are a second series in the same file. */
const MOST_CONFLICTS = 31;

/** The dates that runs have twice, in two files or in one. It throws if there is no telling which values are right. */
export async function findOverlaps(
  groups: readonly JoinedRun[],
  axis: TimeAxis,
  notes: string[],
): Promise<Overlap[]> {
  const compare = createComparer();
  const overlaps: Overlap[] = [];
  const reported = new Map<string, string>();
  const { unit } = axis;
  for (const { name, tracks } of groups) {
    let open: Track[] = [];
    for (const track of tracks) {
      const ignored = track.part.source.path;
      const datesOf = (spans: Span[]): string => {
        const { from, to, steps } = periodOf(spans, axis);
        return `${plural(steps, unit)} (${from} to ${to})`;
      };
      const add = (used: string, spans: Span[]): void => {
        overlaps.push({ run: name, used, ignored, ...periodOf(spans, axis) });
        const dates = datesOf(spans);
        const text =
          used === ignored
            ? `${used} repeats ${dates}; the first of each is used.`
            : `${used} and ${ignored} overlap by ${dates}; the first is used.`;
        reported.set(`${used}\0${ignored}`, text);
      };
      const repeats = spansOf(track.part.placement.repeats);
      if (countSteps(repeats) > (unit === "day" ? MOST_CONFLICTS : 1) && (await repeatsDiffer(track))) {
        throw new NetcdfError(
          "conflicting-values",
          `${ignored} repeats ${datesOf(repeats)} with different values. If it holds several runs or scenarios end to end, save each in a file of its own.`,
          { files: [ignored] },
        );
      }
      if (repeats.length > 0) add(ignored, repeats);
      open = open.filter(({ part: { spans } }) => spans[spans.length - 1].to > track.part.spans[0].from);
      for (const earlier of open) {
        const spans = overlapOf(earlier, track);
        const used = earlier.part.source.path;
        // Along a dimension of scenarios, each has all the dates, and values for its own.
        if (spans.length === 0 || used === ignored) continue;
        if (earlier.experiment === track.experiment && (await compare(earlier, track)) === "rivals") {
          throw new NetcdfError(
            "conflicting-values",
            `${used} and ${ignored} are of the same run, but have different values for ${datesOf(spans)}, and neither is named as a newer version. Leave one out; or, if they are different runs, give them different members in their names, such as r1i1p1f1 and r2i1p1f1.`,
            { files: [used, ignored] },
          );
        }
        add(used, spans);
      }
      open.push(track);
    }
  }
  notes.push(...[...reported.values()].slice(0, 5));
  if (reported.size > 5)
    notes.push(
      `There ${reported.size === 6 ? "is" : "are"} ${plural(reported.size - 5, "more overlap")}. No date is counted twice.`,
    );
  return overlaps;
}

/** Sentences on the dates that runs lack. `from` and `to` are the first and last dates of the dataset's years. */
export function coverageNotes(
  runs: readonly Run[],
  unit: string,
  { from, to }: Omit<Period, "steps">,
): string[] {
  const notes: string[] = [];
  const of = (run: Run): string => (runs.length > 1 ? ` of run ${run.name}` : "");
  const gaps = runs.flatMap((run) => run.gaps.map((gap) => ({ run, ...gap })));
  if (gaps.length > 0) {
    const missing = gaps.reduce((sum, { steps }) => sum + steps, 0);
    const listed = gaps.map((gap) => `${gap.from}${gap.steps > 1 ? ` to ${gap.to}` : ""}${of(gap.run)}`);
    notes.push(
      `${plural(missing, unit)} ${missing === 1 ? "is" : "are"} missing, in ${plural(gaps.length, "gap")}: ${listSome(listed, 3)}.`,
    );
  }
  const short = runs.filter((run) => run.from !== from || run.to !== to);
  if (
    short.length === runs.length &&
    short.every((run) => run.from === runs[0].from && run.to === runs[0].to)
  ) {
    notes.push(
      `The record runs from ${runs[0].from} to ${runs[0].to}; the rest of its first and last years counts as missing.`,
    );
  } else if (short.length > 0) {
    const listed = short.map((run) => `${run.name} (${run.from} to ${run.to})`);
    notes.push(`Not every run covers ${from} to ${to}; the rest counts as missing: ${listSome(listed, 3)}.`);
  }
  return notes;
}
